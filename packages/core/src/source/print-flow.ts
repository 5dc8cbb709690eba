import {
  baseIndentation,
  blockHeader,
  commentsAround,
  flowLineComment,
  inBlockContext,
  isBarePair,
  isBlockCollection,
  leadOf,
  shellOf,
  withAnchorOf,
} from './layout';
import { isCollection, isPristine, type Collection, type Entry, type Node, type Scalar } from './node';
import type { Origin } from './origin';
import { isUnsafeInFlow, spell } from './quoting';
import type { Style } from './style';
import type { TextBuilder } from './text-builder';
import { commentsIn, reindent, reindentGap } from './trivia';

/** Where a value is being written. */
export interface Place {
  readonly style: Style;
  /** Of the line that the value starts on. */
  readonly indentation: string;
  readonly inFlow: boolean;
  /** Whether it is an item of a flow sequence. */
  readonly isItem?: boolean;
  /** Whether a new collection here gets a line for each entry. */
  readonly spread: boolean;
}

/** A scalar, an alias or a flow collection: all of JSON, and the part of YAML that does not go by indentation. */
export function writeInline(node: Node, place: Place, output: TextBuilder): void {
  const copy = isPristine(node) ? copyOf(node, place) : undefined;
  if (copy !== undefined) output.add(copy);
  else if (node.kind === 'alias') output.add(`*${node.name}`);
  else if (isCollection(node)) writeCollection(node, place, output);
  else output.add(properties(node) + printScalar(node, place));
}

/** The text of an unchanged node, if it means the same here. */
function copyOf(node: Node & { origin: Origin }, place: Place): string | undefined {
  if (isBlockCollection(node) || (!place.isItem && isBarePair(node))) return undefined;
  const { source, start, end } = node.origin;
  const text = source.text.slice(start, end);
  const entersFlow = place.inFlow && node.kind === 'scalar' && inBlockContext(node.origin);
  if (entersFlow && (text === '' || blockHeader(node) !== undefined || isUnsafeInFlow(text)))
    return undefined;
  return text.includes('\n')
    ? reindent(text, baseIndentation(node.origin, place.style), place.indentation)
    : text;
}

export const properties = ({ anchor, tag }: Node): string =>
  (anchor === undefined ? '' : `&${anchor} `) + (tag === undefined ? '' : `${tag} `);

const printScalar = ({ type, text, spelling }: Scalar, { style, inFlow }: Place): string =>
  type === 'string' ? spell(text, style, inFlow, spelling) : text || 'null';

/** The key as it was written, unless it has changed or cannot stand here. */
export function printKey({ key, origin, spelling }: Entry, style: Style, inFlow: boolean): string {
  const kept = spelling ?? (origin?.key === key ? writtenKey(origin) : undefined);
  return spell(key, style, inFlow, kept);
}

export function writtenKey({ source, head, keyEnd }: Origin): string | undefined {
  const written = source.text.slice(head, keyEnd);
  return written === '' || /^\?\s|\n/.test(written) ? undefined : written;
}

/** The white space of a flow collection: after its opening bracket, after each comma, and before its closing one. */
interface Spacing {
  open: string;
  between: string;
  close: string;
}

function newSpacing(node: Collection, { style, indentation, spread }: Place): Spacing {
  if (spread && !(node.style === 'short' && style.shortFlow)) {
    const line = `\n${indentation}${style.indent}`;
    return { open: line, between: line, close: `\n${indentation}` };
  }
  const padding = node.kind === 'mapping' ? style.padding : '';
  return { open: padding, between: style.space, close: padding };
}

function keptSpacing(shell: Collection & { origin: Origin }, place: Place, from: string): Spacing {
  const { source, end } = shell.origin;
  const [first, second] = shell.entries;
  const whiteSpace = (start = 0, stop = 0): string => {
    const gap = source.text.slice(start, stop);
    const line = gap.lastIndexOf('\n');
    if (line < 0) return gap.slice(gap.indexOf(',') + 1);
    return reindentGap(gap.slice(line).replace(/,.*/, ''), from, place.indentation);
  };
  const open = whiteSpace(first?.origin?.lead, first?.origin?.head);
  const between = second
    ? whiteSpace(second.origin?.lead, second.origin?.head)
    : open.includes('\n')
      ? open
      : place.style.space;
  return { open, between, close: whiteSpace(shell.entries.at(-1)?.origin?.end, end - 1) };
}

function writeCollection(node: Collection, place: Place, output: TextBuilder): void {
  const [open, close] = node.kind === 'mapping' ? '{}' : '[]';
  const { entries } = node;
  if (entries.length === 0) return output.add(`${properties(node)}${open}${close}`);
  const shell = node.style === 'flow' ? shellOf(node) : undefined;
  if (!shell && entries.every(isNew)) return writeNew(node, place, output);
  const text = shell?.origin.source.text ?? '';
  const from = shell ? baseIndentation(shell.origin, place.style) : '';
  let known: Spacing | undefined;
  const spacing = (): Spacing =>
    (known ??= shell ? keptSpacing(shell, place, from) : newSpacing(node, place));

  const copy = (start: number, end: number): string =>
    reindentGap(text.slice(start, end), from, place.indentation);

  output.add(
    shell
      ? withAnchorOf(node, shell, copy(shell.origin.start, shell.origin.body + 1))
      : `${properties(node)}${open}`,
  );
  let indentation = place.indentation;
  /** Where the last entry ended in the text, while the entries still follow each other as they did there. */
  let resume = shell ? shell.origin.body + 1 : -1;
  let previous: Entry | undefined;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    const { origin } = entry;
    const here = shell !== undefined && origin?.parent === shell.origin;
    const follows =
      here && origin.lead === resume && (previous !== undefined) === (resume !== shell.origin.body + 1);
    let gap: string;
    if (follows) gap = copy(resume, origin.head);
    else {
      const lineEnd = previous ? flowLineComment(previous) : openingComment(shell);
      gap =
        (previous ? ',' : '') + newGap(entry, lineEnd, previous ? spacing().between : spacing().open, place);
    }
    const line = gap.lastIndexOf('\n');
    if (line >= 0) indentation = gap.slice(line + 1).replace(/,.*/, '');
    if (follows && isUntouchedJson(entry)) {
      index = lastOfRun(entries, index);
      previous = entries[index] as Entry;
      resume = (previous.origin as Origin).end;
      output.add(gap + reindent(text.slice(origin.head, resume), from, place.indentation));
      continue;
    }
    const inner = {
      style: place.style,
      indentation,
      inFlow: true,
      isItem: node.kind === 'sequence',
      spread: line >= 0,
    };
    output.add(node.kind === 'mapping' ? gap + printHead(entry, inner) : gap);
    writeInline(entry.value, inner, output);
    resume = here ? origin.end : -1;
    previous = entry;
  }

  const last = shell?.entries.at(-1)?.origin;
  if (shell && last?.end === resume) return output.add(copy(resume, shell.origin.end - 1) + close);
  if (!shell && previous?.origin === undefined) return output.add(spacing().close + close);
  const tail = shell && last ? text.slice(last.end, shell.origin.end - 1) : '';
  const comments = commentsIn(tail.replace(/^[^\n]*/, '')).map((comment) => `\n${indentation}${comment}`);
  const ending =
    (/^\s*,/.test(tail) ? ',' : '') + (previous ? flowLineComment(previous) : '') + comments.join('');
  output.add(
    ending +
      (ending.includes('#') && !spacing().close.includes('\n')
        ? `\n${place.indentation} `
        : spacing().close) +
      close,
  );
}

const isUntouchedJson = ({ key, value, origin, spelling }: Entry): boolean =>
  origin?.node === value && origin.key === key && spelling === undefined && origin.source.format === 'json';

/** The last of the untouched entries that follow each other as they did in the text. They are copied as one. */
function lastOfRun(entries: readonly Entry[], first: number): number {
  for (let last = first; ; last++) {
    const [{ parent, end }, next] = [entries[last]?.origin as Origin, entries[last + 1]];
    if (!next || !isUntouchedJson(next) || next.origin?.parent !== parent || next.origin?.lead !== end)
      return last;
  }
}

const isNew = ({ origin, value }: Entry): boolean =>
  origin === undefined && (value.origin === undefined || value.origin.context === 'flow');

/** The common case of `writeCollection`, with no spacing or comments to keep. */
function writeNew(node: Collection, place: Place, output: TextBuilder): void {
  const { open, between, close } = newSpacing(node, place);
  const spread = open.startsWith('\n');
  const inner = {
    style: place.style,
    indentation: spread ? open.slice(1) : place.indentation,
    inFlow: true,
    isItem: node.kind === 'sequence',
    spread,
  };
  const isMapping = node.kind === 'mapping';
  const comma = `,${between}`;
  let gap = properties(node) + (isMapping ? '{' : '[') + open;
  for (const entry of node.entries) {
    output.add(isMapping ? gap + printHead(entry, inner) : gap);
    writeInline(entry.value, inner, output);
    gap = comma;
  }
  output.add(close + (isMapping ? '}' : ']'));
}

function openingComment(shell: Collection | undefined): string {
  const first = shell?.entries[0]?.origin;
  return (first && /^[ \t]+#[^\r\n]*/.exec(first.source.text.slice(first.lead, first.head))?.[0]) ?? '';
}

/** What goes before an entry in a new position: its own comments and blank lines, then the usual white space. */
function newGap(entry: Entry, lineEnd: string, usual: string, place: Place): string {
  const lead = leadOf(entry);
  const comments = place.style.format === 'json' ? [] : commentsAround(entry.value);
  const onOwnLine = usual.includes('\n');
  if (lineEnd === '' && comments.length === 0 && !(onOwnLine ? lead.lines : lead.lines.includes('#')))
    return usual;
  const indentation = onOwnLine ? usual.slice(1) : place.indentation + (place.style.indent || ' ');
  const lines = reindent(`\n${lead.lines}`, lead.indentation, indentation);
  return `${lineEnd}${lines}${comments.map((comment) => `${indentation}${comment}\n`).join('')}${indentation}`;
}

function printHead(entry: Entry, place: Place): string {
  const { origin } = entry;
  const key = printKey(entry, place.style, true);
  const colon = origin?.context === 'flow' ? origin.source.text.slice(origin.keyEnd, origin.start) : '';
  if (colon === ': ' || (colon === '' && place.style.space === ' ')) return `${key}: `;
  const usable = /^\s*:\s/.test(colon) || (/^\s*:$/.test(colon) && /["']$/.test(key));
  if (usable && origin && colon.includes('\n')) {
    return key + reindentGap(colon, leadingSpace(origin), place.indentation);
  }
  return key + (usable ? colon : place.style.format === 'json' ? `:${place.style.space}` : ': ');
}

const leadingSpace = ({ source, lead, head }: Origin): string =>
  /[ \t]*$/.exec(source.text.slice(lead, head))?.[0] ?? '';
