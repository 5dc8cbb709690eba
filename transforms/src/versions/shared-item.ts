import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { pushDown, sharedField } from '../path-items/inheritance';

/**
 * Combines path items that have no method in common. The result keeps the parameters and servers that hold for all, and
 * the others move into the operations that had them.
 */
export function sharedItem(pathItems: readonly [Node, ...Node[]], specification: Specification): Node {
  const [first, ...others] = pathItems;
  if (others.length === 0) return first;
  const sharing = { pathItems, bare: first, exploded: new Set<string>(), specification };
  let host = tree.mapValues(first, (value, key) =>
    key === 'parameters' || key === 'servers' ? sharedField(key, sharing)?.value : value,
  );
  const inheritingFrom = (pathItem: Node): Node =>
    openapi.mapOperations(
      pathItem,
      (operation) => pushDown(operation, pathItem, host, specification).operation,
    );
  const [own, ...added] = pathItems.map(inheritingFrom);
  host = tree.mapValues(host, (value, key) =>
    openapi.holdsOperations({ key, value }) ? tree.get(own, key) : value,
  );
  for (const entry of added.flatMap(tree.fields)) {
    if (entry.key === openapi.ADDITIONAL) {
      for (const { key, value } of tree.fields(entry.value)) host = openapi.setOperation(host, key, value);
    } else if (!tree.has(host, entry.key) && entry.key !== 'parameters' && entry.key !== 'servers') {
      host = tree.put(host, tree.withValue(entry, tree.fitted(entry.value, host)));
    }
  }
  return host;
}
