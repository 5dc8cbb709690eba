import { asMapping, asSequence, get, stringOf } from '../source/tree/access';
import { detach, mapping, mapValues, omit, withText } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import type { Role } from './grammar';
import { IDENTIFIER_KEYS, isIdentified } from './identifiers';
import type { Specification } from './specification';
import { mapChildren } from './walk';

/**
 * A URI must identify only one schema, so a copy drops `$id` and `$anchor`, and refers to the schemas that have them.
 */

/**
 * Replaces each schema with an `$id` or `$anchor` inside a node by a `$ref` to it, unless `stays` accepts it. The node
 * may be a whole operation.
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

/** Returns the URI that a schema gives itself. */
export const uriOf = (schema: Node): string =>
  stringOf(get(schema, '$id')) ??
  `#${stringOf(get(schema, '$anchor') ?? get(schema, '$dynamicAnchor')) ?? ''}`;

/** Returns an equivalent copy of a schema, which can be edited and put beside the original. */
export function copyOfSchema(schema: Node, specification: Specification): Node {
  if (!asMapping(schema) || !specification.identifiersIn()) return detach(schema);
  // `$defs` is dropped, since references now point at the original's.
  const unnamed = omit(
    schema,
    (key) => IDENTIFIER_KEYS.includes(key) || (key === '$defs' && isIdentified(schema)),
  );
  return detach(referringToIdentified(unnamed, specification));
}
