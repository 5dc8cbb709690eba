import { RECORDS } from '../record/table';

/** The table of OpenAPI's objects, for Swagger 2.0 and OpenAPI 3.0 to 3.2 together. `walk.ts` reads it. */

/**
 * What an object of a document is. An object that can be a component is named after its section of `components`, so
 * a Schema Object has the role `schemas`.
 */
export type Role =
  | 'document'
  | 'components'
  | 'pathItems'
  | 'operation'
  | 'callbacks'
  | 'parameters'
  | 'headers'
  | 'requestBodies'
  | 'responses'
  | 'mediaTypes'
  | 'encoding'
  | 'examples'
  | 'links'
  | 'securitySchemes'
  | 'schemas'
  | 'discriminator'
  /** An extension, the root of a referenced file, or an object that holds none of the above, such as `info`. */
  | 'other';

export type Field =
  /** `many` is a list, or a mapping in which `$ref` or `example` is a name like any other. */
  | { readonly holds: 'one' | 'many'; readonly role: Role }
  /** A payload or another literal value. No key in it means anything to OpenAPI. */
  | { readonly holds: 'data' };

type Fields = Readonly<Record<string, Field>>;

const one = (role: Role): Field => ({ holds: 'one', role });
const many = (role: Role): Field => ({ holds: 'many', role });
const data: Field = { holds: 'data' };

export const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** The fields of a path item that hold an operation. */
export const METHODS: ReadonlySet<string> = new Set([
  ...['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'],
  ANY_METHOD,
]);

const VALUES: Fields = {
  example: data,
  default: data,
  enum: data,
  const: data,
  'x-example': data,
  'x-examples': data,
};

const DOCUMENT: Fields = {
  paths: many('pathItems'),
  'x-ms-paths': many('pathItems'),
  webhooks: many('pathItems'),
  'x-webhooks': many('pathItems'),
  components: one('components'),
  // Swagger 2.0 keeps its components at the top.
  definitions: many('schemas'),
  parameters: many('parameters'),
  responses: many('responses'),
  securityDefinitions: many('securitySchemes'),
  // This record lists references as they used to be, so they must not follow anything.
  [RECORDS.references.key]: data,
};

const COMPONENTS: Fields = {
  schemas: many('schemas'),
  parameters: many('parameters'),
  responses: many('responses'),
  requestBodies: many('requestBodies'),
  headers: many('headers'),
  examples: many('examples'),
  links: many('links'),
  callbacks: many('callbacks'),
  pathItems: many('pathItems'),
  mediaTypes: many('mediaTypes'),
  securitySchemes: many('securitySchemes'),
};

const OPERATION: Fields = {
  parameters: many('parameters'),
  requestBody: one('requestBodies'),
  responses: many('responses'),
  callbacks: many('callbacks'),
};

const PARAMETER: Fields = {
  ...VALUES,
  schema: one('schemas'),
  content: many('mediaTypes'),
  examples: many('examples'),
  // In Swagger 2.0 a parameter or header has the keywords of a schema itself.
  items: one('schemas'),
};

const ENCODINGS: Fields = {
  encoding: many('encoding'),
  prefixEncoding: many('encoding'),
  itemEncoding: one('encoding'),
};

const MEDIA_TYPE: Fields = {
  ...ENCODINGS,
  schema: one('schemas'),
  itemSchema: one('schemas'),
  example: data,
  examples: many('examples'),
};

const SCHEMAS_BY_NAME: Fields = {
  properties: many('schemas'),
  patternProperties: many('schemas'),
  dependentSchemas: many('schemas'),
  $defs: many('schemas'),
  definitions: many('schemas'),
};

/** Every keyword that holds a schema in JSON Schema, from draft 4 to 2020-12. */
const SUBSCHEMAS: Fields = {
  ...SCHEMAS_BY_NAME,
  // A member may also be a list of property names.
  dependencies: many('schemas'),
  additionalProperties: one('schemas'),
  unevaluatedProperties: one('schemas'),
  propertyNames: one('schemas'),
  // Before 2020-12, `items` may also be a list.
  items: one('schemas'),
  prefixItems: many('schemas'),
  additionalItems: one('schemas'),
  unevaluatedItems: one('schemas'),
  contains: one('schemas'),
  allOf: many('schemas'),
  anyOf: many('schemas'),
  oneOf: many('schemas'),
  not: one('schemas'),
  if: one('schemas'),
  then: one('schemas'),
  else: one('schemas'),
  contentSchema: one('schemas'),
};

/** The fields that hold other objects or data. A field that holds plain text is not listed. */
const GRAMMAR: Readonly<Record<Role, Fields>> = {
  document: DOCUMENT,
  components: COMPONENTS,
  pathItems: {
    ...Object.fromEntries([...METHODS].map((method) => [method, one('operation')])),
    additionalOperations: many('operation'),
    parameters: many('parameters'),
  },
  operation: OPERATION,
  // Every key of a callback is a URL: see `fieldOf`.
  callbacks: {},
  parameters: PARAMETER,
  headers: PARAMETER,
  requestBodies: { content: many('mediaTypes') },
  responses: {
    headers: many('headers'),
    content: many('mediaTypes'),
    links: many('links'),
    // These two are Swagger 2.0's.
    schema: one('schemas'),
    examples: data,
  },
  mediaTypes: MEDIA_TYPE,
  encoding: { ...ENCODINGS, headers: many('headers') },
  examples: { value: data, dataValue: data },
  links: { parameters: data, requestBody: data },
  securitySchemes: {},
  schemas: { ...VALUES, ...SUBSCHEMAS, examples: data, discriminator: one('discriminator') },
  discriminator: {},
  // An unknown object may be or hold any other, so its fields are recognised by name. Everyday words such as `items`,
  // `not` and `get` are left out, since extensions use them for other things.
  other: {
    ...VALUES,
    ...DOCUMENT,
    ...COMPONENTS,
    ...OPERATION,
    ...MEDIA_TYPE,
    ...SCHEMAS_BY_NAME,
    additionalOperations: many('operation'),
    content: many('mediaTypes'),
    discriminator: one('discriminator'),
    variables: many('other'),
  },
};

const FIELDS = new Map(
  Object.entries(GRAMMAR).map(([role, fields]) => [role, new Map(Object.entries(fields))]),
);

const PATH_ITEM = one('pathItems');
const SCHEMA = one('schemas');
const UNKNOWN = one('other');

/** What a field of an object holds. Undefined for an extension, and for a field that holds plain text. */
export const fieldOf = (role: Role, key: string): Field | undefined =>
  role === 'callbacks' ? PATH_ITEM : FIELDS.get(role)?.get(key);

/** What a field that the table does not list is taken to hold. An extension of a schema mostly holds schemas. */
export const guessField = (role: Role, key: string): Field =>
  fieldOf('other', key) ?? (role === 'schemas' ? SCHEMA : UNKNOWN);

/** The role of the objects in a field. */
export function roleIn(role: Role, key: string): Role {
  const field = fieldOf(role, key);
  return field && field.holds !== 'data' ? field.role : 'other';
}

/** The top-level field in which Swagger 2.0 keeps the components of a role, if it has one. */
export const swaggerSectionOf = (role: Role): string | undefined =>
  role === 'pathItems' || role === 'components' || role === 'other'
    ? undefined
    : Object.keys(DOCUMENT).find((key) => roleIn('document', key) === role);

/** Whether `components` has a section for a role, in this version of OpenAPI 3. */
export const hasSection = (role: Role, version: number): boolean =>
  role in COMPONENTS && version >= (role === 'mediaTypes' ? 3.2 : role === 'pathItems' ? 3.1 : 3);
