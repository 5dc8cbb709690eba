import { asMapping, get, stringOf } from '../source/access';
import { detach, mapping, mapValues, omit, withText } from '../source/build';
import type { Node } from '../source/node';
import { IDENTIFIER_KEYS, isIdentified } from './identifiers';
import type { Specification } from './specification';

/** One URI identifies one schema, so a copy has no `$id` or `$anchor`: it refers to the schemas that have them. */

const DATA = new Set(['example', 'examples', 'default', 'enum', 'const']);
const NAMED = new Set(['properties', 'responses']);

/**
 * The node, which may be a whole operation, with a `$ref` in the place of each schema that has an `$id` or an
 * `$anchor` and is not to stay. By default none stays.
 */
export function referringToIdentified(
  node: Node,
  specification: Specification,
  stays: (schema: Node) => boolean = () => false,
): Node {
  const identifiers = specification.identifiersIn();
  if (!identifiers) return node;
  const visit = (value: Node, key: string): Node => {
    if (isIdentified(value) && !stays(value))
      return mapping({ $ref: identifiers.referenceTo(value) ?? uriOf(value) });
    if (stringOf(get(value, '$id')) !== undefined) return value;
    return mapValues(value, (inner, name) => {
      if (name === '$ref' && stringOf(inner) !== undefined)
        return withText(inner, specification.unscoped(inner) ?? '');
      return DATA.has(name) && !NAMED.has(key) ? inner : visit(inner, name);
    });
  };
  return visit(node, '');
}

/** How a schema names itself. */
export const uriOf = (schema: Node): string =>
  stringOf(get(schema, '$id')) ??
  `#${stringOf(get(schema, '$anchor') ?? get(schema, '$dynamicAnchor')) ?? ''}`;

/** A schema that means the same, to be changed and put beside the original. */
export function copyOfSchema(schema: Node, specification: Specification): Node {
  if (!asMapping(schema) || !specification.identifiersIn()) return detach(schema);
  // What `$defs` holds is now referred to in the original.
  const unnamed = omit(
    schema,
    (key) => IDENTIFIER_KEYS.includes(key) || (key === '$defs' && isIdentified(schema)),
  );
  return detach(referringToIdentified(unnamed, specification));
}
