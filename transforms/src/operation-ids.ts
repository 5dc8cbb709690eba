import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** An `operationId` must be unique in the whole document, callbacks included, so a copied operation needs new ones. */

type NewId = (id: string) => string;

export function withNewCallbackIds(operation: Node, newId: NewId, specification: Specification): Node {
  const inCallback = (callback: Node): Node =>
    tree.mapValues(callback, (pathItem) => withNewIds(pathItem, newId, specification));
  return tree.mapValues(operation, (value, key) =>
    key === 'callbacks' ? tree.mapValues(value, inCallback) : value,
  );
}

/** Gives new ids to the operations of a path item, and to those of their callbacks. */
export const withNewIds = (pathItem: Node, newId: NewId, specification: Specification): Node =>
  openapi.mapEveryOperation(pathItem, specification, (operation) =>
    tree.mapValues(withNewCallbackIds(operation, newId, specification), (value, key) => {
      const id = key === 'operationId' ? tree.textOf(value) : undefined;
      return id === undefined ? value : tree.nodeOf(newId(id));
    }),
  );
