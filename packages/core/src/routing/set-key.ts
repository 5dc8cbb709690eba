/** Returns a key that is equal for lists with the same items in any order. */
export const setKey = (list: readonly unknown[] = []): string =>
  list
    .map((item) => JSON.stringify(item))
    .sort()
    .join();
