type Groups<Key, Value> = Map<Key, [Value, ...Value[]]>;

/** Like `Map.groupBy`, which Node 20 lacks. The groups are in the order in which their keys first appear. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Groups<Key, Item>;
/** The same, with `valueOf(item)` in the place of each item. */
export function groupBy<Item, Key, Value>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  valueOf: (item: Item) => Value,
): Groups<Key, Value>;
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  valueOf: (item: Item) => unknown = (item) => item,
): Groups<Key, unknown> {
  const groups: Groups<Key, unknown> = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(valueOf(item));
    else groups.set(key, [valueOf(item)]);
  }
  return groups;
}

/** The groups of `groupBy`, for a caller that has no use for their keys. */
export const partition = <Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown,
): [Item, ...Item[]][] => [...groupBy(items, keyOf).values()];
