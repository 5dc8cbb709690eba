import { isObject } from './description';
import { validatorOf } from './schemas';
import { mediaFor } from './wire';

/** The values to try, and what an operation says of them. Some of them fit any schema that the generator writes. */

export const PARAMETER_VALUES = [
  'a',
  'c',
  'text',
  0,
  7,
  100,
  0.5,
  true,
  ['a', 'b'],
  ['c', 'c'],
  [1, 7],
  { size: 7 },
];

const OBJECTS = [
  {},
  { size: 7 },
  { size: 'a' },
  { note: 'a' },
  { note: 7 },
  { size: 7, note: 'a' },
  { size: 'a', note: 'a' },
  { size: 7, note: 7 },
  { list: ['a', 'b'] },
  { size: 7, note: 'a', list: ['a', 'b'] },
  { other: 1 },
];

const OTHERS = ['a', 7, null, ['a'], [{ size: 7 }]];

/** Payloads, with each value of the tag `kind`. */
export const payloadsWith = (values) =>
  OBJECTS.flatMap((object) => values.map((kind) => ({ ...object, kind })));

export const UNTAGGED = [...OBJECTS, ...OTHERS];

export const MEDIA_TYPES = [
  'application/json',
  'application/json; charset=utf-8',
  'application/xml',
  'application/vnd.things.v2+json',
  'application/jsonl',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
  'multipart/mixed',
  'text/plain',
];

export const schemaOf = (parameter) =>
  parameter.type ? parameter : (parameter.schema ?? Object.values(parameter.content ?? {})[0]?.schema);

function swaggerContent({ description, fields }, list, schema) {
  const types = fields[list] ?? description.data[list] ?? [];
  return Object.fromEntries((types.length > 0 ? types : ['*/*']).map((type) => [type, { schema }]));
}

export function bodyOf(operation) {
  const { description, fields, parameters } = operation;
  if (description.version >= 3) return description.resolve(fields.requestBody) ?? { content: {} };
  const body = parameters.get('body');
  return {
    required: body?.required,
    content: body ? swaggerContent(operation, 'consumes', body.schema) : {},
  };
}

/** The response for a status. Beside a 2xx of its own, an overload's `default` is its error. */
export function responseOf(operation, status, isOverload) {
  const { responses = {} } = operation.fields;
  const isError = isOverload && Object.keys(responses).some((key) => key.startsWith('2'));
  const fallback = isError && status < 400 ? undefined : responses.default;
  const response = operation.description.resolve(
    responses[status] ?? responses[`${String(status)[0]}XX`] ?? fallback,
  );
  if (!response?.schema) return response;
  return { ...response, content: swaggerContent(operation, 'produces', response.schema) };
}

/** A Swagger 2.0 parent stands for the definition that the value of its discriminator names. */
function subtypeValidator(description, parent) {
  const { definitions } = description.data;
  return (value) => {
    const tag = value?.[parent.discriminator];
    const child = Object.values(definitions).find(
      (each) => each['x-discriminator-value'] === tag && description.resolve(each.allOf?.[0]) === parent,
    );
    return child !== undefined && validatorOf(description, child)(value);
  };
}

function mediaValidator(description, { schema, itemSchema }, direction) {
  const parent = description.version < 3 && description.resolve(schema);
  if (parent?.discriminator) return subtypeValidator(description, parent);
  const [whole, item] = [schema, itemSchema].map((each) => validatorOf(description, each, direction));
  return (value) =>
    whole(value) && (!itemSchema || (Array.isArray(value) && value.every((each) => item(each))));
}

/** A test of whether `content` allows a payload of a media type. */
export function contentValidator(description, content, mediaType, direction) {
  const validators = mediaFor(content ?? {}, mediaType).map((media) =>
    mediaValidator(description, description.resolve(media), direction),
  );
  return (value) => validators.length > 0 && validators.every((allows) => allows(value));
}

/** A schema with properties and no `type` is taken to describe an object, as the tools that read it do. */
export function isMeant(description, content, mediaType, value) {
  if (isObject(value)) return true;
  const saysObject = (schema) =>
    isObject(schema) &&
    !schema.type &&
    (schema.properties !== undefined ||
      [
        schema.$ref && description.target(schema.$ref, schema),
        ...(schema.allOf ?? []),
        ...(schema.anyOf ?? []),
      ].some(saysObject));
  return !mediaFor(content, mediaType).some((media) => saysObject(description.resolve(media).schema));
}
