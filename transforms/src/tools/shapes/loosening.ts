import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * Removing a constraint makes a schema allow more, but can make an enclosing schema allow less: two branches of a
 * `oneOf` may now match, or the schema under `not` or `if`. This file prevents that.
 */

type Test = (schema: Node) => boolean;

/** Turns a `oneOf` into an `anyOf`, unless a tag keeps its branches apart. */
export function allowingOverlap(schema: Node, specification: Specification): Node {
  if (!tree.has(schema, 'oneOf') || openapi.tagOf(openapi.branchesOf(schema), specification) !== undefined)
    return schema;
  return tree.has(schema, 'anyOf') ? tree.omit(schema, 'oneOf') : tree.renameKey(schema, 'oneOf', 'anyOf');
}

/** Whether `test` holds for one of the schemas, or for any that they contain or refer to. */
function reaches(schemas: readonly Node[], test: Test, specification: Specification): boolean {
  const found = new Set(schemas);
  const references = new Set<string>();
  for (const schema of found) {
    if (test(schema)) return true;
    openapi.mapSubschemas(schema, (subschema) => (found.add(subschema), subschema));
    const reference = tree.textAt(schema, '$ref');
    if (reference === undefined || references.has(reference)) continue;
    references.add(reference);
    const target = specification.leadsSomewhere(schema) && specification.resolve(schema, 'schemas');
    if (target) found.add(target);
  }
  return false;
}

const CONDITION = ['if', 'then', 'else'];

/**
 * Removes or relaxes the `not`, `if` and `oneOf` that would reject more once a schema inside them loses a constraint.
 */
export function readyForLoosening(schema: Node, losesConstraint: Test, specification: Specification): Node {
  const isLoosened = (schemas: Node | Node[] = []): boolean =>
    reaches([schemas].flat(), losesConstraint, specification);
  let ready = schema;
  if (isLoosened(tree.get(schema, 'not'))) ready = tree.omit(ready, 'not');
  if (isLoosened(tree.get(schema, 'if'))) ready = tree.omit(ready, (key) => CONDITION.includes(key));
  return isLoosened(tree.items(tree.get(schema, 'oneOf'))) ? allowingOverlap(ready, specification) : ready;
}
