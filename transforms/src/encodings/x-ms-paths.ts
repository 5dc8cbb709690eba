import {
  declarationOf,
  RECORDS,
  type Encoding,
  type Family,
  type PathItem,
  type Step,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { byKeyNote, notingKey, suffixOf, withSuffix } from '../keys/key-notes';
import { readQueryKeys, writeQueryKeys } from '../keys/query-key';

/** This record is `added` on a base path that was made only for AutoRest, and `absent` on an overload that had none. */
const BASE = RECORDS.base.key;
/** This record names the key that an item followed in `paths`. Without it, the item returns to the end of `paths`. */
const AFTER = RECORDS.after.key;

/** This record marks an item whose key in `x-ms-paths` had no leading slash. */
const SLASH = RECORDS.slash.key;

const isBase = (item: PathItem): boolean => item.section === 'paths' && suffixOf(item) === '';
const isAddedBase = (item: PathItem): boolean => tree.textAt(item.entry.value, BASE) === 'added';
/** A spelling leaves its records on every key of a path, so those on an added base say nothing of their own. */
const hasContent = ({ entry }: PathItem): boolean =>
  tree.keys(entry.value).some((key) => key !== BASE && declarationOf(key)?.reader !== 'spelling');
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
    !isAddedBase(item) ? item : hasContent(item) ? without(item, BASE) : [],
  );
  const bases = new Set(written.filter(isBase).map(({ entry }) => entry.key));
  let needsNote = !items.some(isBase);
  return readQueryKeys(written.map(withSlash), specification).map((item) => {
    if (item.section === 'paths') return item;
    const { key } = item.entry;
    const noted = needsNote ? model.withNode(item, tree.set(item.entry.value, BASE, 'absent')) : item;
    needsNote = false;
    // An `x-ms-paths` key without a query is recorded with an empty suffix, so that it returns to that section.
    return suffixOf(item) !== ''
      ? noted
      : notingKey(bases.has(key) ? model.rekeyed(noted, model.keyWith(key, 'x-ms-paths')) : noted, '');
  });
}

/** Reads all families at once. `keys` has the new key of each `x-ms-paths` item, by its index. */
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

/** Maps the index of each path item to the key that it would follow if the moved items returned without a record. */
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
    // If `repeated` has read this family first, its items are new objects and are not in the cache.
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
