import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapIncluded } from './included';

/**
 * A closed schema, such as one with `additionalProperties: false`, would reject the tag that an `allOf` adds beside it.
 * This file makes a copy of the schema that allows that one property.
 */

export interface NewProperty {
  readonly name: string;
  readonly schema: Node;
  /**
   * Whether the property is new on the wire. If so, `minProperties`, `maxProperties`, `enum` and `const` must count it.
   */
  readonly isAdded: boolean;
}

/** These keywords hold schemas that apply to the object itself. `SEVERAL` hold a list or map, `SINGLE` hold one. */
const SEVERAL = ['oneOf', 'anyOf', 'dependentSchemas'];
const SINGLE = ['if', 'then', 'else', 'not'];
const DEEPEST = 8;

const constrains = (schema: Node | undefined): boolean =>
  schema !== undefined && (tree.asMapping(schema) ? tree.keys(schema).length > 0 : !tree.isTrue(schema));

function matches(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(name);
  } catch {
    return false;
  }
}

function withName(names: Node, name: string): Node {
  const listed = tree.get(names, 'enum');
  if (tree.textsOf(listed).includes(name)) return names;
  return listed && tree.keys(names).length === 1
    ? tree.set(names, 'enum', tree.shortList([...tree.items(listed), name]))
    : tree.mapping({ anyOf: [names, { const: name }] });
}

function withoutName(patterns: Node, name: string): Node {
  const literal = name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return tree
    .keys(patterns)
    .filter((pattern) => matches(pattern, name))
    .reduce<Node>(
      (result, pattern) => tree.renameKey(result, pattern, `^(?!${literal}$).*?(?:${pattern})`),
      patterns,
    );
}

/** Makes the schema's own keywords allow the property. Its subschemas are left to the caller. */
function openOwn(
  schema: Node,
  { name, schema: tag, isAdded }: NewProperty,
  specification: Specification,
): Node {
  const declaresIt = (parts: readonly Node[]): boolean => openapi.propertySchemas(parts, name).length > 0;
  const isKnown = declaresIt(openapi.partsOf(schema, specification));
  const [added] = tree.items(tree.get(tag, 'enum'));
  const withTag = (object: Node): Node =>
    added && tree.asMapping(object) && !tree.has(object, name) ? tree.set(object, name, added) : object;
  const opened = tree.mapValues(schema, (value, key) => {
    if (key === 'propertyNames' && !isKnown) return withName(value, name);
    if (key === 'patternProperties' && !isKnown) return withoutName(value, name);
    if (!isAdded) return value;
    if (key === 'enum') return tree.mapValues(value, withTag);
    if (key === 'const') return withTag(value);
    return /^m(?:in|ax)Properties$/.test(key) ? tree.nodeOf(Number(tree.textOf(value)) + 1) : value;
  });
  // `unevaluatedProperties` sees properties declared through `allOf` and `$ref`; `additionalProperties` does not.
  const refuses =
    (constrains(tree.get(schema, 'additionalProperties')) && !declaresIt([schema])) ||
    (constrains(tree.get(schema, 'unevaluatedProperties')) && !isKnown);
  return refuses
    ? tree.set(opened, 'properties', tree.set(tree.get(schema, 'properties'), name, tag))
    : opened;
}

function open(schema: Node, property: NewProperty, specification: Specification, depth: number): Node {
  if (depth > DEEPEST || !tree.asMapping(schema)) return schema;
  const inner = (part: Node): Node => open(part, property, specification, depth + 1);
  const copy = openapi.copyOfSchema(schema, specification);
  const ignoresSiblings = specification.version < 3.1 && tree.has(copy, '$ref');
  const own = ignoresSiblings ? copy : openOwn(copy, property, specification);
  const alternated = tree.mapValues(own, (value, key) => {
    if (SEVERAL.includes(key)) return tree.mapValues(value, inner);
    return SINGLE.includes(key) ? inner(value) : value;
  });
  const opened = mapIncluded(alternated, specification, inner);
  // A changed copy loses its discriminator, whose mapping would lead back to the closed originals.
  return opened === copy ? schema : tree.omit(opened, 'discriminator');
}

/** Returns the schema itself if it allows the property, or else a copy that does. */
export const allowingProperty = (schema: Node, property: NewProperty, specification: Specification): Node =>
  open(schema, property, specification, 0);
