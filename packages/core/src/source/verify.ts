import { groupBy } from '../group-by';
import { withEntries, withValue } from './tree/build';
import {
  isCollection,
  newCollection,
  type Collection,
  type Entry,
  type Node,
  type Origin,
} from './tree/node';

/** Adjacent entries in the middle of a block collection, and their offsets in the output. */
export interface Run {
  readonly holder: Collection;
  readonly entries: readonly Entry[];
  readonly start: number;
  readonly end: number;
  /** Whether they are unedited and have the same neighbours as in the source, and so need no check. */
  readonly untouched: boolean;
}

/**
 * The parts of the output that can be checked apart, because a run means the same alone as in its place. This saves
 * parsing most of a large file again, and the rest is parsed in small pieces that are soon freed.
 */
export interface Runs {
  /** The runs, in the order of the text. They do not overlap. */
  readonly list: Run[];
  /** The collections that were printed entry by entry, instead of being copied whole. */
  readonly entered: Set<Node>;
}

/** Whether an unedited node is large enough to print entry by entry, so that the check can skip most of it. */
export const isWorthEntering = ({ origin }: Node & { origin: Origin }): boolean =>
  !origin.source.hasAnchors && origin.end - origin.start > 20_000;

/** Tests whether a text parses to the data of a node. */
type Means = (text: string, node: Node) => boolean;

function readsBackInPieces(root: Node, text: string, { list, entered }: Runs, means: Means): boolean {
  // Overloads that were split from one operation share entries, which may be in a run in only one of them.
  const runsIn = groupBy(list, ({ holder }) => holder);
  const without = (node: Node): Node => {
    if (!isCollection(node) || !entered.has(node)) return node;
    const taken = new Set(runsIn.get(node)?.flatMap(({ entries }) => entries));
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
      ({ holder, entries, start, end, untouched }) =>
        untouched || means(text.slice(start, end), newCollection(holder.kind, entries, 'block')),
    )
  );
}

/**
 * Whether a text parses back to its tree. A node that occurs twice can fail the check in pieces, so the whole decides.
 */
export const readsBack = (root: Node, text: string, runs: Runs | undefined, means: Means): boolean =>
  (runs !== undefined && runs.list.length > 0 && readsBackInPieces(root, text, runs, means)) ||
  means(text, root);
