import Ajv2020 from 'ajv/dist/2020';
import { isObject, type Description } from './description';

/** Whether a schema allows a value, as ajv says. */

const ajv = new Ajv2020({
  strict: false,
  meta: false,
  validateSchema: false,
  validateFormats: false,
  messages: false,
  code: { optimize: false },
});

const SCHEMAS = [
  'items',
  'not',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'if',
  'then',
];
const LISTS = ['allOf', 'anyOf', 'oneOf'];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas'];
const ASSERTIONS =
  /^(?:type|enum|const|pattern|multipleOf|uniqueItems|readOnly|writeOnly|(?:exclusiveM|m)(?:in|ax)\w+)$/;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Swagger 2.0 and OpenAPI 3.0 have their own words for some things. */
function modernise(result, schema) {
  if (schema.nullable && result.type) result.type = [result.type, 'null'];
  if (result.type === 'file') result.type = 'string';
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ]) {
    result[flag] = schema[flag] ? schema[bound] : undefined;
  }
}

/** The schema as JSON Schema 2020-12 with no reference and no annotation, so that equal ones compile once. */
export function standalone(description: Description, schema) {
  if (!isObject(schema)) return schema ?? true;
  const inner = (each) => standalone(description, each);
  const target = schema.$ref && description.target(schema.$ref, schema);
  if (schema.$ref && target === undefined) throw new Error(`${schema.$ref} points at nothing`);
  if (schema.$ref && (description.version < 3.1 || Object.keys(schema).length === 1)) return inner(target);
  const result: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(schema)) {
    if (SCHEMAS.includes(key)) result[key] = inner(value);
    else if (LISTS.includes(key)) result[key] = value.map(inner);
    else if (MAPS.includes(key)) result[key] = mapValues(value, inner);
    else if (key === 'required' ? Array.isArray(value) : ASSERTIONS.test(key)) result[key] = value;
  }
  if (schema.$ref) result.allOf = [inner(target), ...(result.allOf ?? [])];
  if (description.version < 3.1) modernise(result, schema);
  return result;
}

export const partsOf = (schema) =>
  isObject(schema) ? [schema, ...(schema.allOf ?? []).flatMap(partsOf)] : [];

/** The schemas that an object, or any of its alternatives, gives a property. */
export const declarationsOf = (schema, name) =>
  partsOf(schema).flatMap((part) => [
    ...partsOf(part.properties?.[name]),
    ...[...(part.oneOf ?? []), ...(part.anyOf ?? [])].flatMap((each) => declarationsOf(each, name)),
  ]);

/** A property that is not sent in one direction is neither required nor allowed in it. */
function withoutUnsent(schema, flag) {
  const parts = partsOf(schema);
  const isUnsent = (name) =>
    parts.some((part) => partsOf(part.properties?.[name]).some((each) => each[flag]));
  for (const part of parts) part.required &&= part.required.filter((name) => !isUnsent(name));
  for (const part of parts) {
    for (const name of Object.keys(part.properties ?? {}).filter(isUnsent)) part.properties[name] = false;
    for (const member of [...(part.oneOf ?? []), ...(part.anyOf ?? [])]) withoutUnsent(member, flag);
  }
  return schema;
}

const compiled = new Map();

/** Compiling is most of the judge's time, and the members of a bare `anyOf` have mostly been compiled before. */
function compile(schema) {
  const text = JSON.stringify(schema);
  if (
    text.startsWith('{"anyOf"') &&
    Object.values(schema).filter((each) => each !== undefined).length === 1
  ) {
    const members = schema.anyOf.map(compile);
    return (value) => members.some((allows) => allows(value));
  }
  if (compiled.size > 20_000) compiled.clear();
  if (!compiled.has(text)) {
    compiled.set(text, ajv.compile(JSON.parse(text)));
    ajv.removeSchema();
  }
  return compiled.get(text);
}

const UNSENT = { request: 'readOnly', response: 'writeOnly' };
const known = { request: new WeakMap(), response: new WeakMap() };

export function validatorOf(description: Description, schema, direction = 'request') {
  if (!isObject(schema)) return () => schema !== false;
  if (!known[direction].has(schema))
    known[direction].set(schema, compile(withoutUnsent(standalone(description, schema), UNSENT[direction])));
  return known[direction].get(schema);
}
