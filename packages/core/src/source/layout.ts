import { isCollection, isPristine, type Collection, type Entry, type Node } from './node';
import type { Origin } from './origin';
import { commentsIn, indentationAt, skipGuard, spaces } from './trivia';

/** Questions about how nodes were written. */

export const inBlockContext = (origin: Origin): boolean =>
  origin.context === 'mapping' || origin.context === 'sequence';

export const isBlockCollection = (node: Node): node is Collection =>
  isCollection(node) && node.style === 'block';

const BLOCK_HEADER = /(?:[&!]\S*\s+)*([|>][-+\d]*)/y;

/** The header (`|+`, `>-`) of a block scalar that was read. */
export function blockHeader(node: Node): string | undefined {
  if (node.kind !== 'scalar' || !isPristine(node) || !inBlockContext(node.origin)) return undefined;
  const { source, start, end } = node.origin;
  if (source.text[end - 1] !== '\n') return undefined;
  BLOCK_HEADER.lastIndex = start;
  return BLOCK_HEADER.exec(source.text)?.[1];
}

/** The indentation that the lines of a node are measured from. */
export function baseIndentation(origin: Origin, style: { indent: string }): string {
  if (inBlockContext(origin)) return spaces(origin.column);
  // A minified file is one long line, whose start is not worth looking for.
  return style.indent === '' || origin.context === 'root'
    ? ''
    : indentationAt(origin.source.text, origin.start);
}

/** Whether a mapping was read without braces, as the one in `[a: 1]`. Only a flow sequence can hold it so. */
export const isBarePair = (node: Node & { origin: Origin }): boolean =>
  node.kind === 'mapping' &&
  node.origin.context === 'flow' &&
  node.origin.source.format === 'yaml' &&
  node.entries[0]?.origin?.head === node.origin.body;

/** The collection as it was read, if `node` can still use its brackets, indentation and anchor. */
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

/** The text before the entries of a shell, with the anchor that `node` has now. */
export const withAnchorOf = (node: Node, shell: Node, text: string): string =>
  node.anchor === shell.anchor ? text : text.replace(`&${shell.anchor ?? ''}`, () => `&${node.anchor ?? ''}`);

/** The comments and blank lines above an entry, each line with its line feed, and the indentation they go by. */
export function leadOf({ origin }: Entry): { lines: string; indentation: string } {
  // Without a line of its own, all that lies before the entry is its indentation.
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

/** The comment that ends the line of an entry of a flow collection, with the spaces before it. */
export function flowLineComment({ origin }: Entry): string {
  if (origin?.context !== 'flow' || origin.source.format === 'json') return '';
  FLOW_LINE_COMMENT.lastIndex = origin.end;
  return FLOW_LINE_COMMENT.exec(origin.source.text)?.[1] ?? '';
}

const FLOW_LINE_COMMENT = /(?:[ \t]*,)?([ \t]+#[^\r\n]*)/y;

/** What stands between a block value's colon or dash and its content, and what follows the content. */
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

/** The comments that a value owns outside its content. */
export const commentsAround = (node: Node): string[] => commentsIn(triviaAround(node));

/** The same, to end a line with. */
export function commentsForLineEnd(node: Node): string {
  const trivia = triviaAround(node);
  return trivia.includes('#') ? (trivia.match(/[ \t]+#[^\r\n]*/g)?.join('') ?? '') : '';
}

/** Errs towards yes: in a flow collection, a `#` after a space inside a scalar counts. */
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

/** Whether a node keeps its text inside a flow collection. */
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
