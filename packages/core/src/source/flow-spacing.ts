import { commentsAround, leadOf } from './layout';
import type { Collection, Entry } from './node';
import type { Origin } from './origin';
import type { Style } from './style';
import { deeper, indentationFrom, lastLineFeed, reindent, reindentGap } from './trivia';

/** The white space and comments between the entries of a flow collection. */

/** A collection as it was read. */
export type Shell = Collection & { origin: Origin };

/** Where a value is being written. */
export interface Place {
  readonly style: Style;
  /** Of the line that the value starts on. */
  readonly indentation: string;
  readonly inFlow: boolean;
  /** Whether it is an item of a flow sequence. */
  readonly isItem: boolean;
  /** Whether a new collection here gets a line for each entry. */
  readonly spread: boolean;
}

/** The white space of a flow collection: after its opening bracket, after each comma, and before its closing one. */
export interface Spacing {
  open: string;
  between: string;
  close: string;
}

export const isSpread = (node: Collection, { style, spread }: Place): boolean =>
  spread && !(node.style === 'short' && style.shortFlow);

export function newSpacing(node: Collection, place: Place): Spacing {
  const { style, indentation } = place;
  if (isSpread(node, place)) {
    const line = `\n${deeper(indentation, style.indent)}`;
    return { open: line, between: line, close: `\n${indentation}` };
  }
  const padding = node.kind === 'mapping' ? style.padding : '';
  return { open: padding, between: style.space, close: padding };
}

export function keptSpacing(shell: Shell, place: Place, from: string): Spacing {
  const { source, end } = shell.origin;
  const { entries } = shell;
  const whiteSpace = (start: number, stop: number): string => {
    const gap = source.text.slice(start, stop);
    const line = lastLineFeed(gap);
    if (line < 0) return gap.slice(gap.indexOf(',') + 1);
    return reindentGap(`\n${indentationOfGap(gap, line + 1)}`, from, place.indentation);
  };
  const before = ({ origin }: Entry): string => whiteSpace(origin?.lead ?? 0, origin?.head ?? 0);
  const open = before(entries[0] as Entry);
  const between =
    entries.length > 1 ? before(entries[1] as Entry) : open.includes('\n') ? open : place.style.space;
  return { open, between, close: whiteSpace(entries.at(-1)?.origin?.end ?? 0, end - 1) };
}

/** Of the last line of a gap, which starts at `line`, and may have the comma. */
export function indentationOfGap(gap: string, line: number): string {
  const indentation = indentationFrom(gap, line);
  return line + indentation.length === gap.length ? indentation : gap.slice(line).replace(/,.*/, '');
}

export function openingComment(shell: Shell | undefined): string {
  const first = shell?.origin.source.format === 'yaml' ? shell.entries[0]?.origin : undefined;
  return (first && /^[ \t]+#[^\r\n]*/.exec(first.source.text.slice(first.lead, first.head))?.[0]) ?? '';
}

/** What goes before an entry in a new position: its own comments and blank lines, then the usual white space. */
export function newGap(entry: Entry, lineEnd: string, usual: string, place: Place): string {
  if (lineEnd === '' && entry.origin === undefined && entry.value.origin === undefined) return usual;
  const lead = leadOf(entry);
  const comments = place.style.format === 'json' ? [] : commentsAround(entry.value);
  const onOwnLine = usual.includes('\n');
  if (lineEnd === '' && comments.length === 0 && !(onOwnLine ? lead.lines : lead.lines.includes('#')))
    return usual;
  const indentation = onOwnLine ? usual.slice(1) : place.indentation + (place.style.indent || ' ');
  const lines = reindent(`\n${lead.lines}`, lead.indentation, indentation);
  return `${lineEnd}${lines}${comments.map((comment) => `${indentation}${comment}\n`).join('')}${indentation}`;
}
