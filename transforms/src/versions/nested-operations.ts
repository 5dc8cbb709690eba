import type { Node, Role } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

const LEADS_TO_OPERATIONS: readonly Role[] = ['pathItems', 'operation', 'callbacks'];

/** Changes every operation in a path item, a callback or an operation, those of nested callbacks included. */
export const mapOperationsIn = (node: Node, role: Role, change: (operation: Node) => Node): Node =>
  openapi.rewrite(
    node,
    {
      enter: (object, own) => (LEADS_TO_OPERATIONS.includes(own) ? undefined : object),
      leave: (object, own) => (own === 'operation' ? change(object) : object),
      skipsExtensions: true,
    },
    role,
  );

/**
 * Changes the operations that the API calls, and does not serve: all those of a webhook or a callback, and the callbacks
 * of an operation. `security` is the only top-level field that they inherit, since they go to the client's server.
 */
export function mapHookOperations(node: Node, role: Role, change: (operation: Node) => Node): Node {
  if (role === 'pathItems' || role === 'callbacks') return mapOperationsIn(node, role, change);
  const callbacks = role === 'operation' ? tree.get(node, 'callbacks') : undefined;
  const changed =
    callbacks && tree.mapValues(callbacks, (each) => mapOperationsIn(each, 'callbacks', change));
  return changed && changed !== callbacks ? tree.set(node, 'callbacks', changed) : node;
}

/** Returns the `operationId`s in a node, including those of callbacks. */
export function idsIn(node: Node, role: Role): string[] {
  const found: string[] = [];
  mapOperationsIn(node, role, (operation) => {
    const id = tree.textAt(operation, 'operationId');
    if (id !== undefined) found.push(id);
    return operation;
  });
  return found;
}
