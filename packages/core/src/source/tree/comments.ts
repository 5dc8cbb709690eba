import type { Entry, Node } from './node';
import { blockHeader } from './layout';
import { trailTo } from './trail';
import { SCALAR_GUARD } from './trivia';

interface Comment {
  readonly text: string;
  /** The keys that lead to the entry that the comment is in or above. */
  readonly path: readonly string[];
}

/** Matches a `#` that may start a comment, and captures the rest of its line. */
const CANDIDATE = /#(?<=(?:^|\s)#)(?=([^\r\n]*))/g;

/** Whether an offset is inside an entry's key or scalar value, where `#` does not start a comment. */
function isInScalar({ value, origin }: Entry, offset: number): boolean {
  if (!origin) return false;
  if (offset >= origin.head && offset < origin.keyEnd) return true;
  const start =
    blockHeader(value) === undefined ? origin.start : origin.source.text.indexOf('\n', origin.start);
  return value.kind === 'scalar' && offset >= start && offset < origin.end;
}

function pathAt(root: Node, offset: number): string[] | undefined {
  const trail = trailTo(root, offset);
  return trail.some((entry) => isInScalar(entry, offset)) ? undefined : trail.map(({ key }) => key);
}

/** Returns the comments of the YAML file that `root` was read from which `text` does not contain. */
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
