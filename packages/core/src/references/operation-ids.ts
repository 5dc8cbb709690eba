import { familiesOf } from '../model/path-item';
import { listedOperations } from '../openapi/operation-lists';
import type { Specification } from '../openapi/specification';
import { dig, fields, get, textAt } from '../source/tree/access';
import type { Node } from '../source/tree/node';

/** Collects the `operationId`s in use in paths, webhooks and callbacks. */
export function operationIdsOf(specification: Specification): Set<string> {
  const { root } = specification;
  const values = (node: Node | undefined): Node[] => fields(node).map(({ value }) => value);
  const pathItems = new Set([
    ...familiesOf(specification).flatMap(({ items }) => items.map(({ entry }) => entry.value)),
    ...values(get(root, 'webhooks')),
    ...values(dig(root, ['components', 'pathItems'])),
    ...values(dig(root, ['components', 'callbacks'])).flatMap(values),
  ]);
  const ids = new Set<string>();
  for (const pathItem of pathItems) {
    for (const { operation } of listedOperations(pathItem, specification)) {
      const id = textAt(operation, 'operationId');
      if (id !== undefined) ids.add(id);
      for (const { value } of fields(get(operation, 'callbacks')))
        for (const callback of values(value)) pathItems.add(callback);
    }
  }
  return ids;
}
