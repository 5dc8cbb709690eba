import { isCollection, type Entry, type Node } from './node';

/** Finds the last entry that begins at or before an offset. An entry begins with the comments above it. */
function entryAt(entries: readonly Entry[], offset: number): Entry | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle]?.origin?.lead ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return entries[low - 1];
}

/** Returns the entries that lead from the root of an unedited tree to an offset in its text. */
export function trailTo(root: Node, offset: number): Entry[] {
  const trail: Entry[] = [];
  for (let node = root; isCollection(node);) {
    const entry = entryAt(node.entries, offset);
    if (!entry) break;
    trail.push(entry);
    node = entry.value;
  }
  return trail;
}
