import { familiesOf } from '../model/path-item';
import { mapListed, operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { dig, fields, get, textAt } from '../source/access';
import type { Node } from '../source/node';

export interface Listed {
  readonly method: string;
  readonly operation: Node;
  /** From the path item down. */
  readonly path: readonly string[];
}

/** Every operation of a path item, in whatever encoding. */
export function listedOperations(pathItem: Node | undefined): Listed[] {
  const found: Listed[] = [];
  for (const { key: method, value } of operationsOf(pathItem)) {
    const holder = get(pathItem, method) === value ? [method] : ['additionalOperations', method];
    mapListed(value, (operation, path) => {
      found.push({ method, operation, path: [...holder, ...path] });
      return operation;
    });
  }
  return found;
}

/** The ids that are in use, in paths, webhooks and callbacks. */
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
    for (const { operation } of listedOperations(pathItem)) {
      const id = textAt(operation, 'operationId');
      if (id !== undefined) ids.add(id);
      for (const callback of values(get(operation, 'callbacks')).flatMap(values)) pathItems.add(callback);
    }
  }
  return ids;
}
