import { isRecordKey, type Entry, type Node, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../infer/narrow';
import { usualItem } from '../path-items/item-outline';

/** Puts the overloads of split operations under their keys. */

export interface Placed {
  readonly fragment: string | undefined;
  readonly operation: Node;
}

/** Returns the fields that the operations of a path item inherit, and its own texts. */
export const sharedFieldsOf = (pathItem: Node): Node =>
  tree.mappingOf(
    tree.fields(pathItem).filter((entry) => !openapi.holdsOperations(entry) && !isRecordKey(entry.key)),
  );

/** A copy of a path item refers to the schemas that have an `$id` or `$anchor`, and still counts as the same. */
export function shareFields(one: PathItem, other: PathItem, specification: Specification): boolean {
  const [ours, theirs] = [one, other].map(({ entry }) =>
    openapi.referringToIdentified(sharedFieldsOf(entry.value), specification),
  );
  return tree.sameData(ours, theirs);
}

const hasMethod = ({ entry }: PathItem, method: string): boolean =>
  openapi.operationsOf(entry.value).some(({ key }) => key === method);

/** Returns the overloads by key. A key that is taken gets a number: `#csv-2`, or `#kind=a&2` after a value. */
function byKey(
  host: PathItem,
  splits: ReadonlyMap<string, readonly Placed[]>,
  others: ReadonlyMap<string, PathItem>,
  specification: Specification,
) {
  const { path } = openapi.splitKey(host.entry.key);
  const keys = new Map<string, Map<string, Placed & { isFirst: boolean }>>();
  const isFree = (key: string, method: string): boolean => {
    const other = others.get(key);
    if (keys.get(key)?.has(method)) return false;
    return !other || (!hasMethod(other, method) && shareFields(other, host, specification));
  };
  for (const [method, overloads] of splits) {
    overloads.forEach((overload, index) => {
      const { fragment = '' } = overload;
      let key = model.keyWith(path, overload.fragment);
      for (let number = 2; !isFree(key, method); number++)
        key = model.keyWith(path, `${fragment}${/=[^&]*$/.test(fragment) ? '&' : '-'}${number}`);
      keys.set(
        key,
        (keys.get(key) ?? new Map<string, never>()).set(method, { ...overload, isFirst: index === 0 }),
      );
    });
  }
  return keys;
}

/**
 * Returns the items of a family with some operations of `host` replaced by their overloads. The new keys follow the
 * host's key. If no operation stays under that key, the first new one takes its position and its comments.
 */
export function withOverloads(
  items: readonly PathItem[],
  host: PathItem,
  splits: ReadonlyMap<string, readonly Placed[]>,
  specification: Specification,
): PathItem[] {
  const others = new Map(items.filter((item) => item !== host).map((item) => [item.entry.key, item]));
  const keys = byKey(host, splits, others, specification);
  const methods = openapi.operationsOf(host.entry.value);
  const stays = keys.has(host.entry.key) || methods.some(({ key }) => !splits.has(key));
  const homeKey = stays ? host.entry.key : [...keys.keys()].find((key) => !others.has(key));
  const copy = mapField(tree.omit(host.entry.value, isRecordKey), 'parameters', (list) =>
    openapi.referringToIdentified(list, specification),
  );

  const itemFor = (key: string, isHome: boolean): Node => {
    const operations = methods.flatMap((entry) => {
      const own = keys.get(key)?.get(entry.key);
      if (own)
        return [[entry.key, { operation: own.operation, lead: own.isFirst ? entry : undefined }] as const];
      return isHome && !splits.has(entry.key)
        ? [[entry.key, { operation: entry.value, lead: entry }] as const]
        : [];
    });
    return usualItem(isHome ? host.entry.value : copy, new Map(operations), isHome);
  };
  const home = model.withNode(
    model.rekeyed(host, homeKey ?? host.entry.key),
    itemFor(homeKey ?? host.entry.key, true),
  );
  const added = [...keys.keys()]
    .filter((key) => key !== homeKey && !others.has(key))
    .map((key): PathItem => {
      const spelling = tree.keySpelling(tree.withKey(host.entry, key));
      return { ...host, entry: tree.newEntry(key, itemFor(key, false), undefined, spelling) };
    });
  const joined = (item: PathItem): PathItem =>
    model.withNode(
      item,
      openapi
        .operationsOf(keys.has(item.entry.key) ? itemFor(item.entry.key, false) : undefined)
        .reduce((node, entry) => withMethod(node, entry), item.entry.value),
    );
  return items.flatMap((item) => (item === host ? [home, ...added] : joined(item)));
}

/** Adds an operation with the comments above its method, before the field `before` or else last. */
export function withMethod(pathItem: Node, entry: Entry, before: readonly string[] = []): Node {
  const isAdditional = tree.has(
    openapi.setOperation(tree.mapping({}), entry.key, entry.value),
    openapi.ADDITIONAL,
  );
  if (!isAdditional) return tree.put(pathItem, entry, before);
  return tree.set(
    pathItem,
    openapi.ADDITIONAL,
    tree.put(tree.get(pathItem, openapi.ADDITIONAL), entry, before),
    before,
  );
}
