import { withEntries, withValue } from './build';
import { isBlockCollection } from './layout';
import { isPristine, type Entry, type Node } from './node';

/**
 * An entry of a block collection that stands as it stood, between the neighbours that it had, reads as it
 * read. Leaving such entries out of the check spares parsing most of a large file a second time.
 */
export interface Untouched {
  readonly entries: Set<Entry>;
  /** Where they are in the output, in order. */
  readonly spans: [start: number, end: number][];
}

export function textWithout(text: string, { spans }: Untouched): string {
  return (
    spans.map(([start], index) => text.slice(spans[index - 1]?.[1], start)).join('') +
    text.slice(spans.at(-1)?.[1])
  );
}

export function treeWithout(node: Node, untouched: Untouched): Node {
  if (isPristine(node) || !isBlockCollection(node)) return node;
  const entries = node.entries.filter((entry) => !untouched.entries.has(entry));
  return withEntries(
    node,
    entries.map((entry) => withValue(entry, treeWithout(entry.value, untouched))),
  );
}
