import { tree, type Node, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapReachedSchemas } from './reach';
import { branchesOf, tagOf } from './schema-parts';

function bare(schema: Node, specification: Specification): Node {
  const without = tree.omit(schema, 'discriminator');
  if (without === schema || !tree.has(schema, 'oneOf') || tree.has(schema, 'anyOf')) return without;
  // Where only the discriminator told the branches apart, a value may fit several, which `oneOf` would refuse.
  const mayOverlap = tagOf(branchesOf(schema), specification) === undefined;
  return mayOverlap ? tree.renameKey(without, 'oneOf', 'anyOf') : without;
}

/** No `discriminator`, which JSON Schema does not know. One that was written by hand stops a strict validator too. */
export const bareOneOf: Shape = {
  name: 'bare-one-of',
  givesUp: 'a union has no discriminator, so a validator reports the errors of every branch',
  apply: (specification, context) =>
    mapReachedSchemas(specification, context, (schema) => bare(schema, specification)),
};
