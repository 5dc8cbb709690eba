import { defineConfig, tree } from 'oas-xform';

/** A transform: removes the operations that are marked `x-internal: true`. */
const dropInternal = {
  name: 'drop-internal',
  apply(specification) {
    const isInternal = (operation) => tree.toData(tree.get(operation, 'x-internal')) === true;
    const root = tree.updateAt(specification.root, ['paths'], (paths = tree.nodeOf({})) =>
      tree.mapValues(paths, (item) =>
        tree.mapValues(item, (value) => (isInternal(value) ? undefined : value)),
      ),
    );
    return specification.with(root);
  },
};

/** An encoding: `/pets#cat` is written as `/pets`, with the path item under `x-actions.cat`. */
const actions = {
  name: 'actions',
  inKeys: true,
  exact: true,
  announces: ({ items }) => items.some(({ entry }) => tree.get(entry.value, 'x-actions')),

  read: ({ items }) =>
    items.flatMap((item) => {
      const { key, value } = item.entry;
      const labelled = tree.get(value, 'x-actions');
      if (!labelled) return [item];
      const bare = tree.omit(value, 'x-actions');
      return [
        ...(tree.keys(bare).length > 0 ? [tree.pathItem(item, key, bare)] : []),
        ...tree
          .keys(labelled)
          .map((label) => tree.pathItem(item, `${key}#${label}`, tree.get(labelled, label))),
      ];
    }),

  write({ items }) {
    // Keys whose parameters have different names stay as they are.
    if (new Set(items.map(({ entry }) => entry.key.split('#')[0])).size > 1) return items;
    const bare = items.find(({ entry }) => !entry.key.includes('#'));
    let merged = bare?.entry.value;
    for (const { entry } of items.filter((item) => item !== bare))
      merged = tree.updateAt(merged, ['x-actions', entry.key.split('#')[1]], () => entry.value);
    const first = bare ?? items[0];
    return [tree.pathItem(first, first.entry.key.split('#')[0], merged)];
  },
};

export default defineConfig({
  encodings: [actions],
  to: 'discriminator',
  overrides: [{ files: 'public/**', to: [dropInternal, 'discriminator'] }],
});
