import { tree } from '../packages/cli/src';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const methodsOf = (pathItem) => tree.keys(pathItem).filter((key) => METHODS.includes(key));
const variantsOf = (pathItem, method) => tree.dig(pathItem, [method, 'x-variants']);

/** `post: {x-variants: {label: operation}}`. It is careless: of the path items, it keeps only the first one's fields. */
export const variants = {
  name: 'variants',
  inKeys: true,
  exact: true,
  announces: ({ items }) =>
    items.some(({ entry }) => methodsOf(entry.value).some((method) => variantsOf(entry.value, method))),

  read: ({ items }) =>
    items.flatMap((item) => {
      const { key, value } = item.entry;
      const shared = methodsOf(value).reduce((rest, method) => tree.omit(rest, method), value);
      const byKey = new Map();
      for (const method of methodsOf(value)) {
        const labelled = variantsOf(value, method) ?? tree.nodeOf({ default: tree.get(value, method) });
        for (const label of tree.keys(labelled)) {
          const own = label === 'default' ? key : `${key}#${label}`;
          byKey.set(own, tree.set(byKey.get(own) ?? shared, method, tree.get(labelled, label)));
        }
      }
      return byKey.size > 0 ? [...byKey].map(([own, node]) => tree.pathItem(item, own, node)) : [item];
    }),

  write({ items }) {
    const [first] = items;
    let merged = methodsOf(first.entry.value).reduce((rest, key) => tree.omit(rest, key), first.entry.value);
    for (const { entry } of items) {
      const label = entry.key.split('#')[1] ?? 'default';
      for (const method of methodsOf(entry.value))
        merged = tree.updateAt(merged, [method, 'x-variants', label], () => tree.get(entry.value, method));
    }
    return [tree.pathItem(first, first.entry.key.split('#')[0], merged)];
  },
};

export const listAt = (method) => (tree.get(method, 'x-variants') ? ['x-variants'] : undefined);
