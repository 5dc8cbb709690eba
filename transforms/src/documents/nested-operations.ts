import { openapi, tree, type Node, type Role } from '@oas-xform/core';

type Change = (operation: Node) => Node;

/** What a node is, as far as the operations in it go. */
export type Kind = Role | 'operation';

/** Changes every operation in a node: itself, those of a path item, and those of callbacks at any depth. */
export function mapOperationsIn(node: Node, kind: Kind, change: Change): Node {
  if (kind === 'callbacks') return tree.mapValues(node, (item) => mapOperationsIn(item, 'pathItems', change));
  if (kind === 'pathItems')
    return openapi.mapOperations(node, (each) => mapOperationsIn(each, 'operation', change));
  if (kind !== 'operation' || !tree.asMapping(node)) return node;
  const listed = (list: Node, member: Kind): Node =>
    tree.mapValues(list, (each) => mapOperationsIn(each, member, change));
  return change(
    tree.mapValues(node, (value, key) => (key === 'callbacks' ? listed(value, 'callbacks') : value)),
  );
}

/** The ids of the operations in a node, callbacks included. */
export function idsIn(node: Node, kind: Kind): string[] {
  const found: string[] = [];
  mapOperationsIn(node, kind, (operation) => {
    const id = tree.textAt(operation, 'operationId');
    if (id !== undefined) found.push(id);
    return operation;
  });
  return found;
}

export const roleOf = (kind: Kind): Role => (kind === 'operation' ? 'other' : kind);
