import {
  model,
  openapi,
  RECORDS,
  tree,
  type Encoding,
  type Family,
  type PathItem,
  type Step,
} from '@oas-xform/core';
import { byKeyNote, notingKey, suffixOf, withSuffix } from '../keys/key-notes';
import { readQueryKeys, writeQueryKeys } from '../keys/query-key';

/** `added` on a base path that is there for AutoRest alone; `absent` on an overload whose base path was not there. */
const BASE = RECORDS.base.key;
/** On an item in `x-ms-paths`: the key that it followed in `paths`. Without it, it goes to the end. */
const AFTER = RECORDS.after.key;

/** On an item whose key in `x-ms-paths` had no first slash. */
const SLASH = RECORDS.slash.key;

const isBase = (item: PathItem): boolean => item.section === 'paths' && suffixOf(item) === '';
const isAddedBase = (item: PathItem): boolean => tree.textAt(item.entry.value, BASE) === 'added';
const without = (item: PathItem, key: string): PathItem =>
  model.withNode(item, tree.omit(item.entry.value, key));

function withSlash(item: PathItem): PathItem {
  const { key, value } = item.entry;
  return key.startsWith('/')
    ? item
    : model.rekeyed(model.withNode(item, tree.set(value, SLASH, 'absent')), `/${key}`);
}

const withSlashAsRead = (item: PathItem): PathItem =>
  item.section === 'x-ms-paths' && tree.has(item.entry.value, SLASH)
    ? model.rekeyed(without(item, SLASH), item.entry.key.slice(1))
    : item;

/** Computes something once for all the families of a step. */
function perStep<T>(compute: (step: Step) => T): (step: Step) => T {
  const known = new WeakMap<Step, T>();
  return (step) => (known.has(step) ? known : known.set(step, compute(step))).get(step) as T;
}

function readKeys({ items }: Family, { specification }: Step): PathItem[] {
  const written = items.flatMap((item) =>
    !isAddedBase(item) ? item : tree.fields(item.entry.value).length > 1 ? without(item, BASE) : [],
  );
  const bases = new Set(written.filter(isBase).map(({ entry }) => entry.key));
  let needsNote = !items.some(isBase);
  return readQueryKeys(written.map(withSlash), specification).map((item) => {
    if (item.section === 'paths') return item;
    const { key } = item.entry;
    const noted = needsNote ? model.withNode(item, tree.set(item.entry.value, BASE, 'absent')) : item;
    needsNote = false;
    // A key without a query is noted as one whose suffix was empty.
    return suffixOf(item) !== ''
      ? noted
      : notingKey(bases.has(key) ? model.rekeyed(noted, model.keyWith(key, 'x-ms-paths')) : noted, '');
  });
}

/** For the items of each family, what they are read as; and by position, the new keys. */
const readAll = perStep((step) => {
  const families = new Map(step.families.map((family) => [family.items, readKeys(family, step)]));
  const keys = new Map(
    [...families.values()]
      .flat()
      .flatMap(({ section, index, entry }): [number, string][] =>
        section === 'paths' ? [] : [[index, entry.key]],
      ),
  );
  return { families, keys };
});

const moves = (item: PathItem): boolean =>
  model.fragmentOf(item.entry.key) !== undefined || byKeyNote(item, (suffix) => suffix === '') !== undefined;

/** For each item that moves, the key that it would follow if it came back with no note. */
const usualLeaders = perStep((step) => {
  const moving = new Set(step.families.flatMap(({ items }) => items.filter(moves).map(({ index }) => index)));
  const all = model.writtenItems(step.specification.root).filter(({ section }) => section === 'paths');
  const order = [
    ...all.filter(({ index }) => !moving.has(index)),
    ...all.filter(({ index }) => moving.has(index)),
  ];
  return new Map(order.map(({ index }, position) => [index, order[position - 1]?.entry.key ?? null]));
});

/** Azure's sibling of `paths`, whose keys may have a query. */
export const xMsPaths: Encoding = {
  name: 'x-ms-paths',
  inKeys: true,
  announces: ({ items }) => items.some(({ section }) => section === 'x-ms-paths'),

  read(family, step) {
    const { families, keys } = readAll(step);
    // Repeated keys have been read before this, and are other items by now.
    return (families.get(family.items) ?? readKeys(family, step)).map((item) => {
      if (item.section === 'paths') return item;
      const after = tree.has(item.entry.value, AFTER)
        ? (tree.stringOf(tree.get(item.entry.value, AFTER)) ?? null)
        : keys.get(item.index - 1);
      return { ...without(item, AFTER), section: 'paths', after };
    });
  },

  write({ items }, step) {
    const leaders = usualLeaders(step);
    const bare = items.map((item) => {
      const noted = byKeyNote(item, (suffix) => suffix === '');
      return noted ? { ...withSuffix(noted.item, ''), section: 'x-ms-paths' as const } : item;
    });
    const written = writeQueryKeys(
      bare.map((item) => without(item, BASE)),
      'x-ms-paths',
      step.specification,
    )
      .map(withSlashAsRead)
      .map((item) =>
        item.section === 'paths' || item.previous === leaders.get(item.index)
          ? item
          : model.withNode(item, tree.set(item.entry.value, AFTER, item.previous)),
      );
    const [first] = items;
    if (
      !first ||
      written.some(isBase) ||
      items.some(({ entry }) => tree.textAt(entry.value, BASE) === 'absent')
    )
      return written;
    const { key, spelling } = tree.withKey(first.entry, openapi.splitKey(first.entry.key).path);
    return [{ ...first, entry: { key, spelling, value: tree.mapping({ [BASE]: 'added' }) } }, ...written];
  },
};
