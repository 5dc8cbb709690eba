import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Finds the declarations of a property in a schema that may be a union. */

/** Limits the recursion, since unions can include one another. */
export const DEEPEST = 4;

/** Returns the members of each `oneOf` and `anyOf` among the parts of a schema. */
export const alternativesIn = (parts: readonly Node[]): Node[][] =>
  parts
    .flatMap((part) => [tree.items(tree.get(part, 'oneOf')), tree.items(tree.get(part, 'anyOf'))])
    .filter((members) => members.length > 0);

/** Returns every schema that an object, or any member of its unions, declares for a property. */
export function declarationsOf(
  schema: Node | undefined,
  name: string,
  specification: Specification,
  depth = 0,
): Node[] {
  const parts = depth < DEEPEST ? openapi.partsOf(schema, specification) : [];
  const members = alternativesIn(parts).flat();
  return [
    ...openapi.propertySchemas(parts, name),
    ...members.flatMap((member) => declarationsOf(member, name, specification, depth + 1)),
  ];
}
