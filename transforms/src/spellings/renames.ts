import type { Node, PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { checksumOf, COPY } from './copies';
import type { Renames } from './paths';
import { allParameters, itemsOf } from './spans';

/** Makes the links that set a path parameter follow when a spelling renames it, as from `path` to `path1`. */

/** A path item under its new key, with the new name of each parameter. */
export interface Renamed {
  readonly item: PathItem;
  readonly renames: Renames;
}

function withKeysRenamed(parameters: Node, { item, renames }: Renamed, specification: Specification): Node {
  const others = allParameters(item.entry.value, specification).filter(({ place }) => place !== 'path');
  const renamedKey = (key: string): string => {
    const { place, name } = openapi.parseLinkKey(key);
    const isInPath = place === undefined ? !others.some((other) => other.name === name) : place === 'path';
    return isInPath ? key.slice(0, -name.length) + (renames.get(name) ?? name) : key;
  };
  return openapi.mapKeys(parameters, renamedKey);
}

/** A link may stand in a copy. Following it is no edit, so a copy that was unedited gets a new checksum. */
function withCopiesSealed(before: Specification, after: Specification): Specification {
  const earlier = new Map(itemsOf(before).map(({ index, entry }) => [index, entry.value]));
  return itemsOf(after).reduce((result, { index, section, entry: { key, value } }) => {
    const [was, stored] = [earlier.get(index), tree.textAt(tree.get(value, COPY), 'checksum')];
    if (!was || was === value || stored === undefined || stored !== checksumOf(was, before)) return result;
    const checksum = tree.nodeOf(checksumOf(value, after));
    return result.with(tree.updateAt(result.root, [section, key, COPY, 'checksum'], () => checksum));
  }, after);
}

/** Renames the keys in the `parameters` of each link that leads to an operation of these path items. */
export function followInLinks(specification: Specification, all: readonly Renamed[]): Specification {
  const renamed = all.filter(({ renames }) => renames.size > 0);
  if (renamed.length === 0) return specification;
  const byKey = new Map(renamed.map((each) => [each.item.entry.key, each]));
  const byId = new Map(
    renamed.flatMap((each) =>
      openapi
        .listedOperations(each.item.entry.value, specification)
        .map(({ operation }) => [tree.textAt(operation, 'operationId'), each]),
    ),
  );
  const followed = openapi.linksOf(specification).reduce((result, { id, place, file, path }) => {
    const target = id === undefined ? byKey.get(place?.[1] ?? '') : byId.get(id);
    if (!target) return result;
    const root = tree.updateAt(result.rootOf(file), [...path, 'parameters'], (parameters) =>
      withKeysRenamed(parameters as Node, target, specification),
    );
    return root === result.rootOf(file) ? result : result.with(root, file);
  }, specification);
  return followed === specification ? specification : withCopiesSealed(specification, followed);
}
