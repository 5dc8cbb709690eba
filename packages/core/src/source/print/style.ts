import { isCollection, type Node, type Format, type Source } from '../tree/node';
import { indentationAt } from '../tree/trivia';

/** How a file writes things, for new nodes to copy. */
export interface Style {
  readonly format: Format;
  /** One level of indentation. It is empty for JSON that is written on one line. */
  readonly indent: string;
  /** The number of columns from a key to the dashes of its sequence. */
  readonly dashOffset: number;
  /** The number of columns from a dash to the keys of its mapping. */
  readonly dashWidth: number;
  readonly quote: '"' | "'";
  /** Whether short collections are written on one line. */
  readonly shortFlow: boolean;
  /**
   * Some files write a list of objects as `[ {`, `}, {` and `} ]`, with only the fields on their own lines. For those,
   * this is the text between the bracket and the brace.
   */
  readonly huggingSpace: string | undefined;
  /** The text between a key and its value in a flow mapping. Jackson, for example, writes ` : `. */
  readonly colon: string;
  /** The text after a comma within a line. */
  readonly space: string;
  /** The text just inside the braces of a one-line mapping. */
  readonly padding: string;
}

export const defaultStyle = (format: Format): Style => ({
  format,
  indent: '  ',
  dashOffset: 2,
  dashWidth: 2,
  quote: format === 'json' ? '"' : "'",
  shortFlow: false,
  huggingSpace: undefined,
  colon: ': ',
  space: ' ',
  padding: ' ',
});

const SAMPLE = 200_000;

export function detectStyle(source: Source, root: Node): Style {
  const sample = source.text.slice(0, SAMPLE);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const style = defaultStyle(source.format);
  if (!isCollection(root)) return style;

  if (root.style === 'flow') {
    const first = root.entries[0]?.origin;
    const multiline = first !== undefined && source.text.slice(first.lead, first.head).includes('\n');
    const space = first && first.start === first.slot ? '' : ' ';
    const beforeColon = first && source.text.startsWith(' :', first.keyEnd) ? ' ' : '';
    const spread = {
      colon: source.format === 'json' ? `${beforeColon}:${space}` : style.colon,
      indent: multiline ? indentationAt(source.text, first.head) : '',
      space,
      quote: '"',
    } as const;
    if (!multiline) return { ...style, ...spread, padding: first && first.head > first.lead ? ' ' : '' };
    return {
      ...style,
      ...spread,
      shortFlow: count(/": ?\["/g) > count(/": ?\[\r?\n\s*"/g),
      huggingSpace: ['', ' '].find(
        (gap) => count(new RegExp(`\\[${gap}\\{\\r?\\n`, 'g')) > count(/\[\r?\n\s*\{/g),
      ),
      padding: count(/: \{"/g) > count(/: \{ "/g) ? '' : ' ',
    };
  }

  const nested = root.entries.find(({ value }) => value.kind === 'mapping' && value.style === 'block');
  const inner = isCollection(nested?.value) ? nested.value.entries[0]?.origin : undefined;
  const step = inner ? inner.column - (nested?.origin?.column ?? 0) : 2;
  const blockLists = count(/(?:enum|required|tags):\r?\n *- /g);
  const list = /^( *)[^\s#-][^\n]*:(?: +[#&].*)?\r?\n(?: *#.*\r?\n)*\1( *)- /m.exec(sample);
  return {
    ...style,
    indent: ' '.repeat(step),
    dashOffset: list?.[2]?.length ?? step,
    dashWidth: /^ *(- +)[\w$]+:\s/m.exec(sample)?.[1]?.length ?? 2,
    quote: count(/(?:\$ref: |^ +)"[#\d]/gm) > count(/(?:\$ref: |^ +)'[#\d]/gm) ? '"' : "'",
    shortFlow: count(blockLists > 0 ? /: \[ ?[^\s\]]/g : /[:-] [[{] ?[^\s\]}]/g) > blockLists,
    padding: count(/[:-] \{[^\s}]/g) > count(/[:-] \{ /g) ? '' : ' ',
  };
}
