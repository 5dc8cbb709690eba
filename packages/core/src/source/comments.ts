import { isCollection, type Entry, type Node } from './node';
import { blockHeader } from './layout';
import { SCALAR_GUARD } from './trivia';

interface Comment {
  readonly text: string;
  /** The keys that lead to the entry that it is in or above. */
  readonly path: readonly string[];
}

/** A `#` that may start a comment, and the rest of its line. */
const CANDIDATE = /#(?<=(?:^|\s)#)(?=([^\r\n]*))/g;

function entryAt(entries: readonly Entry[], offset: number): Entry | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle]?.origin?.lead ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return entries[low - 1];
}

/** Undefined inside a scalar, where a `#` is text. */
function pathAt(root: Node, offset: number): string[] | undefined {
  const path: string[] = [];
  for (let node = root; isCollection(node);) {
    const entry = entryAt(node.entries, offset);
    const origin = entry?.origin;
    if (!entry || !origin) break;
    path.push(entry.key);
    node = entry.value;
    const start =
      blockHeader(node) === undefined ? origin.start : origin.source.text.indexOf('\n', origin.start);
    if (
      (offset >= origin.head && offset < origin.keyEnd) ||
      (node.kind === 'scalar' && offset >= start && offset < origin.end)
    )
      return undefined;
  }
  return path;
}

/** The comments of a YAML tree as it was read that `text` does not have. */
export function commentsMissingFrom(text: string, root: Node): Comment[] {
  const candidates = [...(root.origin?.source.text.matchAll(CANDIDATE) ?? [])];
  if (candidates.length === 0) return [];
  const present = new Set(Array.from(text.matchAll(CANDIDATE), ([, rest = '']) => `#${rest}`.trimEnd())).add(
    SCALAR_GUARD,
  );
  const missing: Comment[] = [];
  let lineEnd = 0;
  for (const { index, 1: rest = '' } of candidates) {
    const comment = `#${rest}`.trimEnd();
    const path = index < lineEnd || present.has(comment) ? undefined : pathAt(root, index);
    if (!path) continue;
    missing.push({ text: comment, path });
    lineEnd = index + rest.length + 1;
  }
  return missing;
}
