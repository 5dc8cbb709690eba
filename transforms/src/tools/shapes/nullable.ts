import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { commonType, orNull, valuesAt, type Parts } from './alternatives';
import { mapField } from './operation-parts';
import { withoutAllOf } from './schema-parts';

/**
 * Generated models give some optional properties a value when they have none: `[]` in Java, `0` and `false` in C#. In
 * an object that overloads share, each would then send the others' properties. A nullable property stays unset.
 */

type Test = (type: string, parts: Parts) => boolean;

function withNull(schema: Node, isWanted: Test, specification: Specification): Node {
  const parts = openapi.partsOf(schema, specification);
  const type = commonType([parts], specification);
  const declared = openapi.typesOf(parts, specification);
  if (!declared || declared.includes('null') || !isWanted(type, parts)) return schema;
  // Null has to be allowed where the type is named, so that schema is copied out of any `$ref` or `allOf`.
  const own = parts.length > 1 ? withoutAllOf(schema, specification) : (parts[0] ?? schema);
  const { entries } = tree.mapping(orNull(type, specification));
  const copy = own === schema ? own : tree.detach(openapi.copyOfSchema(own, specification));
  return entries.reduce((result, entry) => tree.put(result, entry), copy);
}

/** Changes the optional properties of the objects that `one-body` and its like have written. */
const allowingNull =
  (isWanted: Test): Shape['apply'] =>
  (specification, context) => {
    const section = openapi.sectionOf('schemas', specification);
    const schemas = tree.dig(specification.root, section);
    if (!schemas) return specification;
    const earlier = new Set(tree.keys(tree.dig(context.unshaped.root, section)));
    const changed = tree.mapValues(schemas, (object, name) => {
      if (earlier.has(name)) return object;
      const required = openapi.requiredIn([object]);
      return mapField(object, 'properties', (properties) =>
        tree.mapValues(properties, (schema, key) =>
          required.has(key) ? schema : withNull(schema, isWanted, specification),
        ),
      );
    });
    return specification.with(tree.updateAt(specification.root, section, () => changed));
  };

const isMap = (parts: Parts): boolean =>
  valuesAt(parts, 'properties').length === 0 && valuesAt(parts, 'additionalProperties').length > 0;

export const nullableLists: Shape = {
  name: 'nullable-lists',
  givesUp: 'in a type that overloads share, an optional list or map may be null',
  apply: allowingNull((type, parts) => type === 'array' || (type === 'object' && isMap(parts))),
};

/** In C#, a string of one of these formats is a struct, as numbers, booleans and enums are. */
const STRUCT_FORMATS = ['date', 'date-time', 'time', 'duration', 'uuid'];

const isStruct = (part: Node): boolean =>
  tree.has(part, 'enum') || STRUCT_FORMATS.includes(tree.textAt(part, 'format') ?? '');

export const nullableValues: Shape = {
  name: 'nullable-values',
  givesUp: 'in a type that overloads share, an optional number, boolean, date or enum may be null',
  apply: allowingNull(
    (type, parts) =>
      ['integer', 'number', 'boolean'].includes(type) || (type === 'string' && parts.some(isStruct)),
  ),
};
