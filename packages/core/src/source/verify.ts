import { withEntries, withValue } from './build';
import { isCollection, newCollection, type Collection, type Entry, type Node } from './node';
import type { Origin } from './origin';

/** Neighbours in the middle of a block collection, and where they are in the output. */
export interface Run {
  readonly kind: Collection['kind'];
  readonly entries: readonly Entry[];
  readonly start: number;
  readonly end: number;
  /** Whether they stand as they stood, between the neighbours that they had, and so read as they read. */
  readonly untouched: boolean;
}

/**
 * What the check can take out of the text: a run means by itself what it means in its place. That spares
 * parsing most of a large file a second time, and the rest is parsed in pieces that are soon garbage.
 */
export interface Runs {
  /** In order, and none inside another. */
  readonly list: Run[];
  /** The collections that were printed entry by entry. */
  readonly entered: Set<Node>;
}

/** Whether an unchanged node is large enough to print entry by entry, so that the check can pass over most of it. */
export const isWorthEntering = ({ origin }: Node & { origin: Origin }): boolean =>
  !origin.source.hasAnchors && origin.end - origin.start > 20_000;

/** Whether a text reads as the node. */
type Means = (text: string, node: Node) => boolean;

function readsBackInPieces(root: Node, text: string, { list, entered }: Runs, means: Means): boolean {
  const taken = new Set(list.flatMap(({ entries }) => entries));
  const without = (node: Node): Node => {
    if (!isCollection(node) || !entered.has(node)) return node;
    const left = node.entries.filter((entry) => !taken.has(entry));
    return withEntries(
      node,
      left.map((entry) => withValue(entry, without(entry.value))),
    );
  };
  const gaps = list.map(({ start }, index) => text.slice(list[index - 1]?.end, start));
  return (
    means(gaps.join('') + text.slice(list.at(-1)?.end), without(root)) &&
    list.every(
      ({ kind, entries, start, end, untouched }) =>
        untouched || means(text.slice(start, end), newCollection(kind, entries, 'block')),
    )
  );
}

/** Whether the text gives the tree back. A node that stands twice can mislead the short way, so it only ever says yes. */
export const readsBack = (root: Node, text: string, runs: Runs | undefined, means: Means): boolean =>
  (runs !== undefined && runs.list.length > 0 && readsBackInPieces(root, text, runs, means)) ||
  means(text, root);
