import { isRecordKey, openapi, tree, type Node, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapField } from './operation-parts';
import { branchesOf, mapSubschemas, tagOf } from './schema-parts';

const DISCRIMINATOR = 'discriminator';

function bare(schema: Node, specification: Specification): Node {
  const inner = mapSubschemas(schema, (subschema) => bare(subschema, specification));
  if (!tree.has(inner, DISCRIMINATOR)) return inner;
  const without = tree.omit(inner, DISCRIMINATOR);
  // Where only the discriminator told the branches apart, a value may fit several, which `oneOf` would refuse.
  const mayOverlap =
    tree.has(inner, 'oneOf') &&
    !tree.has(inner, 'anyOf') &&
    tagOf(branchesOf(inner), specification) === undefined;
  return mayOverlap ? tree.renameKey(without, 'oneOf', 'anyOf') : without;
}

const isData = (key: string): boolean => key === 'example' || key === 'examples' || isRecordKey(key);

/** Every schema under a part of the document that is none itself. */
const bareWithin = (node: Node, specification: Specification): Node =>
  tree.mapValues(node, (value, key) => {
    if (key === 'schema' || key === 'itemSchema') return bare(value, specification);
    if (key === 'schemas') return tree.mapValues(value, (schema) => bare(schema, specification));
    return isData(key) ? value : bareWithin(value, specification);
  });

/**
 * No `discriminator`, which JSON Schema does not know. One is enough to stop a strict validator, so those that
 * were written by hand go too.
 */
export const bareOneOf: Shape = {
  name: 'bare-one-of',
  givesUp: 'no schema has a discriminator, so a validator reports the errors of every branch',
  apply(specification, context) {
    const inPaths = mapField(specification.root, 'paths', (paths) =>
      tree.mapValues(paths, (pathItem, key) =>
        openapi.mapOperations(pathItem, (operation, method) =>
          context.selects(key, method) ? bareWithin(operation, specification) : operation,
        ),
      ),
    );
    const inComponents = mapField(inPaths, 'components', (components) =>
      bareWithin(components, specification),
    );
    return specification.with(
      mapField(inComponents, 'definitions', (all) =>
        tree.mapValues(all, (schema) => bare(schema, specification)),
      ),
    );
  },
};
