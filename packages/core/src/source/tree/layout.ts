import { isCollection, isPristine, type Collection, type Entry, type Node, type Origin } from './node';
import { commentsIn, indentationAt, skipGuard, spaces } from './trivia';

/** Answers questions about how nodes were written in the source. */

export const inBlockContext = (origin: Origin): boolean =>
  origin.context === 'mapping' || origin.context === 'sequence';

export const isBlockCollection = (node: Node): node is Collection =>
  isCollection(node) && node.style === 'block';

const BLOCK_HEADER = /(?:[&!]\S*\s+)*([|>][-+\d]*)/y;

/** Returns the header of an unedited block scalar, such as `|+` or `>-`. */
export function blockHeader(node: Node): string | undefined {
  if (node.kind !== 'scalar' || !isPristine(node) || !inBlockContext(node.origin)) return undefined;
  const { source, start, end } = node.origin;
  if (source.text[end - 1] !== '\n') return undefined;
  BLOCK_HEADER.lastIndex = start;
  return BLOCK_HEADER.exec(source.text)?.[1];
}

/** Returns the indentation that a node's lines are relative to. */
export function baseIndentation(origin: Origin, style: { indent: string }): string {
  if (inBlockContext(origin)) return spaces(origin.column);
  // A minified file is one long line, and searching back for its start would be slow.
  return style.indent === '' || origin.context === 'root'
    ? ''
    : indentationAt(origin.source.text, origin.start);
}

/** Whether a mapping was written without braces, as in `[a: 1]`. That is valid only inside a flow sequence. */
export const isBarePair = (node: Node & { origin: Origin }): boolean =>
  node.kind === 'mapping' &&
  node.origin.context === 'flow' &&
  node.origin.source.format === 'yaml' &&
  node.entries[0]?.origin?.head === node.origin.body;

/** Returns the original of an edited collection, if its brackets, indentation and anchor can still be reused. */
export function shellOf(node: Collection): (Collection & { origin: Origin }) | undefined {
  const read = node.origin?.node;
  if (!isCollection(read) || !isPristine(read) || read.kind !== node.kind) return undefined;
  if (
    (read.anchor === undefined) !== (node.anchor === undefined) ||
    read.style !== node.style ||
    read.entries.length === 0
  )
    return undefined;
  return isBarePair(read) ? undefined : read;
}

/** Replaces the original's anchor in `text` with the anchor that `node` has now. */
export const withAnchorOf = (node: Node, shell: Node, text: string): string =>
  node.anchor === shell.anchor ? text : text.replace(`&${shell.anchor ?? ''}`, () => `&${node.anchor ?? ''}`);

/** Returns the comments and blank lines above an entry, and the indentation that they are relative to. */
export function leadOf({ origin }: Entry): { lines: string; indentation: string } {
  // A gap no longer than the entry's indentation cannot hold a line.
  if (!origin || origin.head - origin.lead <= Math.max(0, origin.column)) return NO_LEAD;

  const gap = origin.source.text.slice(origin.lead, origin.head);
  const start = origin.context === 'flow' ? gap.indexOf('\n') + 1 : 0;
  const end = gap.lastIndexOf('\n') + 1;
  if (end <= start) return NO_LEAD;
  const lines = gap.slice(start, end);
  if (origin.context !== 'flow') return { lines, indentation: gap.slice(end) };
  return {
    lines: lines.replace(/^[ \t]*,[ \t]*(\r?\n)?/m, ''),
    indentation: /^[ \t]*/.exec(gap.slice(end))?.[0] ?? '',
  };
}

const NO_LEAD = { lines: '', indentation: '' };

/** Returns the comment at the end of a flow entry's line, with the spaces before it. */
export function flowLineComment({ origin }: Entry): string {
  if (origin?.context !== 'flow' || origin.source.format === 'json') return '';
  FLOW_LINE_COMMENT.lastIndex = origin.end;
  return FLOW_LINE_COMMENT.exec(origin.source.text)?.[1] ?? '';
}

const FLOW_LINE_COMMENT = /(?:[ \t]*,)?([ \t]+#[^\r\n]*)/y;

/** Returns the text between a block value's colon or dash and its content, and the text after its content. */
export function surroundings(origin: Origin): { before: string; after: string } {
  const { source, slot, start, body, end, stop, node } = origin;
  const { text } = source;
  return {
    before: text.slice(slot, isBlockCollection(node) ? body : start),
    after: text.slice(Math.min(stop, text[end - 1] === '\n' ? skipGuard(text, end) : end), stop),
  };
}

function triviaAround({ origin }: Node): string {
  if (!origin || !inBlockContext(origin)) return '';
  const { before, after } = surroundings(origin);
  const header =
    blockHeader(origin.node) === undefined
      ? ''
      : /[^\n]*/.exec(origin.source.text.slice(origin.start, origin.end))?.[0];
  return `${before}\n${header ?? ''}\n${after}`;
}

/** Returns the comments that belong to a value but lie outside its content. */
export const commentsAround = (node: Node): string[] => commentsIn(triviaAround(node));

/** Returns the same comments as `commentsAround`, joined for the end of a line. */
export function commentsForLineEnd(node: Node): string {
  const trivia = triviaAround(node);
  return trivia.includes('#') ? (trivia.match(/[ \t]+#[^\r\n]*/g)?.join('') ?? '') : '';
}

/** Whether a node contains comments. In a flow collection, ` #` inside a quoted string is a false positive. */
export function hasComments(node: Node): boolean {
  if (node.origin?.source.format === 'json') return false;
  if (isPristine(node)) {
    const text = node.origin.source.text.slice(node.origin.slot, node.origin.stop);
    if (!text.includes('#') || !/(?:^|\s)#/.test(text)) return false;
    if (!inBlockContext(node.origin) || (isCollection(node) && node.style === 'flow')) return true;
  }
  if (commentsAround(node).length > 0) return true;
  return (
    isCollection(node) &&
    node.entries.some((entry) => leadOf(entry).lines.includes('#') || hasComments(entry.value))
  );
}

/** Whether a node can be printed inside a flow collection without changing its text. */
export function fitsInFlow(node: Node): boolean {
  const { origin } = node;
  if (origin && inBlockContext(origin)) {
    if (isBlockCollection(node)) return false;
    const { before, after } = surroundings(origin);
    if (before !== ' ' || after !== '\n') return false;
    if (node.kind === 'scalar')
      return /^(?:['"].*|[^,[\]{}\n]+)$/.test(origin.source.text.slice(origin.start, origin.end));
  }
  return isPristine(node) || !isCollection(node) || node.entries.every(({ value }) => fitsInFlow(value));
}
