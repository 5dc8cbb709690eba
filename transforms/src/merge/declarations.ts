import { openapi, tree, type Node, type Specification } from '@oas-xform/core';

/** What an object says of a property, where the object may be a union. */

/** Unions can include one another. */
export const DEEPEST = 4;

/** The members of each `oneOf` and `anyOf` that a schema has or includes. */
export const alternativesIn = (parts: readonly Node[]): Node[][] =>
  parts
    .flatMap((part) => [tree.items(tree.get(part, 'oneOf')), tree.items(tree.get(part, 'anyOf'))])
    .filter((members) => members.length > 0);

/** The schemas that an object, or any of its alternatives, gives a property. */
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
