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
