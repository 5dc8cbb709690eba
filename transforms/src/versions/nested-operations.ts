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
