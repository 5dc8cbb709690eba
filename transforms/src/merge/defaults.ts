import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { mapIncluded } from './included';

/** A server fills in the `default` of a parameter, so one that only some overloads have would reach the others. */

export function defaultOf(schema: Node | undefined, specification: Specification): Node | undefined {
  for (const part of openapi.partsOf(schema, specification)) {
    const value = tree.get(part, 'default');
    if (value) return value;
  }
  return undefined;
}

const DEEPEST = 8;

/** The schema without its `default`. Where that is behind a `$ref`, it is a copy of the target. */
export function withoutDefault(schema: Node, specification: Specification, depth = 0): Node {
  if (depth > DEEPEST || !defaultOf(schema, specification)) return schema;
  const own = openapi.isIdentified(schema) ? openapi.copyOfSchema(schema, specification) : schema;
  return mapIncluded(tree.omit(own, 'default'), specification, (part) =>
    withoutDefault(part, specification, depth + 1),
  );
}
