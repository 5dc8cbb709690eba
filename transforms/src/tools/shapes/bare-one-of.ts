import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { allowingOverlap } from './loosening';
import { mapReachedSchemas } from './reach';

/** Removes a discriminator. If only that told the branches apart, the `oneOf` becomes an `anyOf`. */
const bare = (schema: Node, specification: Specification): Node =>
  tree.has(schema, 'discriminator')
    ? allowingOverlap(tree.omit(schema, 'discriminator'), specification)
    : schema;

/**
 * Removes `discriminator`, which is not JSON Schema. Hand-written ones go too, since they also stop strict validators.
 */
export const bareOneOf: Shape = {
  name: 'bare-one-of',
  givesUp: 'a union has no discriminator, so a validator reports the errors of every branch',
  apply(specification, context) {
    const change = (schema: Node): Node => bare(schema, specification);
    const shaped = mapReachedSchemas(specification, context, change, 'a discriminator');
    if (specification.isSwagger && shaped.root !== specification.root)
      specification.report('info', undefined, {
        code: 'given-up',
        cause:
          "Swagger 2.0 has no oneOf, so without its discriminator a body has only its parent's schema, and not its overload's",
        hint: "to keep each overload's schema, upgrade the original document to OpenAPI 3 first",
      });
    return shaped;
  },
};
