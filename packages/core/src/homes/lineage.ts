import { groupBy } from '../group-by';
import { isPathKey, writtenItems, type PathItem } from '../model/path-item';
import { shapeOf } from '../openapi/template';
import { fields } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';
import { allHomes, eachOperationOf, partsOf, placeOf } from './home';
import type { Inlined } from './inline';

/** Finds out which path items of the result came from which family. */

export interface Lineage {
  readonly family: Inlined;
  readonly results: readonly PathItem[];
}

/** Where the key, and the fields of its operations, were read. A step keeps some of that whatever it does. */
const originsOf = ({ origin, value }: Entry): object[] =>
  [origin, ...eachOperationOf(value).flatMap(({ node }) => fields(node).map((each) => each.origin))].filter(
    (each) => each !== undefined,
  );

function asOne(families: readonly Inlined[]): Inlined {
  const keys = families
    .flatMap(({ written, entries }) => written.map((item, at) => ({ item, entry: entries[at] as Entry })))
    .sort((a, b) => a.item.index - b.item.index);
  return {
    written: keys.map(({ item }) => item),
    entries: keys.map(({ entry }) => entry),
    current: allHomes(families.map(({ current }) => current)),
    recorded: allHomes(families.map(({ recorded }) => recorded)),
    hasRecord: families.some(({ hasRecord }) => hasRecord),
  };
}

/** A spelling changes the shape of a key, and may move an operation to another. Families that it mixes count as one. */
export function lineagesIn(root: Node, families: readonly Inlined[]): Lineage[] {
  const by = <Key>(keysOf: (family: Inlined) => readonly Key[]): Map<Key, Inlined> =>
    new Map(families.flatMap((family) => keysOf(family).map((key) => [key, family] as const)));
  const byEntry = by(({ entries }) => entries);
  const byRecord = by(({ recorded }) => recorded.items.map(({ key }) => key));
  const byOrigin = by(({ entries }) => entries.flatMap(originsOf));
  const byShape = by(({ entries }) => entries.map(({ key }) => shapeOf(key)));
  const byPlace = by(({ current }) => partsOf(current).map(placeOf));

  const leaders = new Map<Inlined, Inlined>();
  const leaderOf = (family: Inlined): Inlined => {
    const next = leaders.get(family);
    return next ? leaderOf(next) : family;
  };
  /** Returns one of the families, which all have the same leader from now on. */
  function unite(related: readonly (Inlined | undefined)[]): Inlined | undefined {
    const [first, ...others] = new Set(related.flatMap((family) => (family ? leaderOf(family) : [])));
    for (const other of others) leaders.set(other, first as Inlined);
    return first;
  }
  function sourceOf({ entry }: PathItem): Inlined | undefined {
    const related = (): (Inlined | undefined)[] => [
      byRecord.get(entry.key),
      ...originsOf(entry).map((origin) => byOrigin.get(origin)),
    ];
    return byEntry.get(entry) ?? unite(related()) ?? byShape.get(shapeOf(entry.key));
  }

  for (const family of families)
    unite([family, ...partsOf(family.recorded).map((part) => byPlace.get(placeOf(part)))]);
  const sources = writtenItems(root)
    .filter(isPathKey)
    .map((item) => ({ item, source: sourceOf(item) }));
  const results = groupBy(
    sources,
    ({ source }) => source && leaderOf(source),
    ({ item }) => item,
  );
  return [...groupBy(families, leaderOf)].map(([leader, members]) => ({
    family: asOne(members),
    results: results.get(leader) ?? [],
  }));
}
