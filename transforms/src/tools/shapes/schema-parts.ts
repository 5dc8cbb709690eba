import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Questions that several shapes ask about a schema. */

/** Whether the schema, or one that it includes, names this `type`. */
export const hasType = (schema: Node | undefined, type: string, specification: Specification): boolean =>
  openapi
    .partsOf(schema, specification)
    .some(
      (part) => tree.textAt(part, 'type') === type || tree.textsOf(tree.get(part, 'type')).includes(type),
    );

/** Returns the value of a keyword in the first part of the schema that has it. */
export const keywordOf = (
  schema: Node | undefined,
  key: string,
  specification: Specification,
): Node | undefined => openapi.partsOf(schema, specification).flatMap((part) => tree.get(part, key) ?? [])[0];

/** Writes an `allOf` without properties as one schema. Of a keyword that several members have, the first stays. */
export function withoutAllOf(schema: Node, specification: Specification): Node {
  const parts = openapi.partsOf(schema, specification);
  if (parts.length < 2 || parts.some((part) => tree.has(part, 'properties'))) return schema;
  const keywords = new Map(
    parts.toReversed().flatMap((part) => tree.fields(part).map((entry) => [entry.key, entry] as const)),
  );
  return tree.omit(tree.mappingOf([...keywords.values()]), (key) => key === 'allOf' || key === '$ref');
}
