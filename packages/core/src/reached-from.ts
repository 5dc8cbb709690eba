/** Returns the starting points and all that `next` leads to from them, the nearest first. Cycles are allowed. */
export function reachedFrom<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts);
  // A loop over a set also visits the items that are added during it.
  for (const item of reached) for (const other of next(item)) reached.add(other);
  return reached;
}
