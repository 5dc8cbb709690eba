import { asMapping, asSequence, get, stringOf } from '../source/access';
import { detach, mapping, mapValues, omit, withText } from '../source/build';
import type { Node } from '../source/node';
import type { Role } from './grammar';
import { IDENTIFIER_KEYS, isIdentified } from './identifiers';
import type { Specification } from './specification';
import { mapChildren } from './walk';

/** One URI identifies one schema, so a copy has no `$id` or `$anchor`: it refers to the schemas that have them. */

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
  const visit = (object: Node, role: Role): Node => {
    if (asSequence(object)) return mapValues(object, (item) => visit(item, role));
    if (role === 'examples') return object;
    if (isIdentified(object) && !stays(object))
      return mapping({ $ref: identifiers.referenceTo(object) ?? uriOf(object) });
    if (stringOf(get(object, '$id')) !== undefined) return object;
    return mapValues(mapChildren(object, role, visit), (value, key) =>
      key === '$ref' && stringOf(value) !== undefined
        ? withText(value, specification.unscoped(value) ?? '')
        : value,
    );
  };
  return visit(node, 'other');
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
