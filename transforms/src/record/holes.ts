import {
  editable,
  isCollection,
  isMergeKey,
  mapValues,
  nodeOf,
  stringOf,
  unalias,
  withEntries,
  withValue,
  type Node,
} from '@oas-xform/core';

/**
 * A record keeps the outline of what was there: its keys, their order, its comments. Wherever the document
 * still says the same thing in the same bytes, the outline has a hole instead of a copy.
 */

export const SAME = '(same)';

/** A shorter scalar is easier to read than a hole. */
export const SHORTEST_ELIDED = 40;

export const hole = (text: string = SAME): Node => nodeOf(text);

export const isSame = (node: Node | undefined): boolean => stringOf(node) === SAME;

/** As `mapValues`, but leaves alone what `<<` brings in: that is said by the alias, which stays. */
export function mapOwn(
  node: Node,
  change: (value: Node, key: string, index: number) => Node | undefined,
): Node {
  const meant = unalias(node);
  if (!isCollection(meant) || !meant.entries.some(isMergeKey)) return mapValues(node, change);
  const holder = editable(node);
  const entries = holder.entries.flatMap((entry, index) => {
    const value = isMergeKey(entry) ? entry.value : change(entry.value, entry.key, index);
    return value ? withValue(entry, value) : [];
  });
  return entries.every((entry, index) => entry === holder.entries[index]) &&
    entries.length === holder.entries.length
    ? node
    : withEntries(holder, entries);
}
