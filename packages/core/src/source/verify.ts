import { withEntries, withValue } from './build';

import { sameData } from './compare';
import { isCollection, type Entry, type Node } from './node';
import type { Origin } from './origin';

/**
 * An entry of a block collection that stands as it stood, between the neighbours that it had, reads as it
 * read. Leaving such entries out of the check spares parsing most of a large file a second time.
 */
export interface Untouched {
  readonly entries: Set<Entry>;
  /** The collections that were printed entry by entry. */
  readonly entered: Set<Node>;
  /** Where they are in the output, in order. */
  readonly spans: [start: number, end: number][];
}

/** Whether an unchanged node is large enough to print entry by entry, so that the check can pass over most of it. */
export const isWorthEntering = ({ origin }: Node & { origin: Origin }): boolean =>
  !origin.source.hasAnchors && origin.end - origin.start > 20_000;

function textWithout(text: string, { spans }: Untouched): string {
  return (
    spans.map(([start], index) => text.slice(spans[index - 1]?.[1], start)).join('') +
    text.slice(spans.at(-1)?.[1])
  );
}

function treeWithout(node: Node, untouched: Untouched): Node {
  if (!isCollection(node) || !untouched.entered.has(node)) return node;
  const entries = node.entries.filter((entry) => !untouched.entries.has(entry));
  return withEntries(
    node,
    entries.map((entry) => withValue(entry, treeWithout(entry.value, untouched))),
  );
}

/** Whether `read` gives the tree back from its text. A node that stands twice can mislead the short way, so it only ever says yes. */
export function readsBack(
  root: Node,
  text: string,
  untouched: Untouched | undefined,
  read: (text: string) => Node | undefined,
): boolean {
  if (untouched?.spans.length && sameData(treeWithout(root, untouched), read(textWithout(text, untouched))))
    return true;
  return sameData(root, read(text));
}
