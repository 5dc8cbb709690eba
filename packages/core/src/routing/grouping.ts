/** Groups items by key, in the order in which the keys first appear. */
export function groupBy<T>(list: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of list) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Returns a key that is equal for lists with the same items in any order. */
export const setKey = (list: readonly unknown[] = []): string =>
  list
    .map((item) => JSON.stringify(item))
    .sort()
    .join();
