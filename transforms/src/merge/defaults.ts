import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapIncluded } from '../schemas/included';

/**
 * Servers apply a parameter's `default`, so a default that only some overloads have must not reach the merged
 * operation.
 */

export function defaultOf(schema: Node | undefined, specification: Specification): Node | undefined {
  for (const part of openapi.partsOf(schema, specification)) {
    const value = tree.get(part, 'default');
    if (value) return value;
  }
  return undefined;
}

const DEEPEST = 8;

/** Removes the `default` from a schema. If it is behind a `$ref`, the result has an inline copy of the target. */
export function withoutDefault(schema: Node, specification: Specification, depth = 0): Node {
  if (depth > DEEPEST || !defaultOf(schema, specification)) return schema;
  const own = openapi.isIdentified(schema) ? openapi.copyOfSchema(schema, specification) : schema;
  return mapIncluded(tree.omit(own, 'default'), specification, (part) =>
    withoutDefault(part, specification, depth + 1),
  );
}
