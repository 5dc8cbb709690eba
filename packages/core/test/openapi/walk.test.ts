import { parse } from 'yaml';
import { fieldOf } from '../../src/openapi/grammar';
import { mapSubschemas, referencesIn, rewrite } from '../../src/openapi/walk';
import { textAt, toData } from '../../src/source/tree/access';
import { set } from '../../src/source/tree/build';
import { parseFile } from '../../src/source/file';

const treeOf = (data) => parseFile('api.json', JSON.stringify(data)).root;
const rolesIn = (data, role, visitor?) =>
  Object.fromEntries(referencesIn(treeOf(data), role, visitor).map((found) => [found.text, found.role]));

/** The keywords whose values a meta-schema describes by referring to itself. */
const subschemaKeywords = (...metaSchemas) =>
  metaSchemas.flatMap(({ properties }) =>
    Object.keys(properties).filter((keyword) =>
      /"#"|"#meta"|\/schemaArray"/.test(JSON.stringify(properties[keyword])),
    ),
  );

test('the grammar has every keyword that holds a schema in the official meta-schemas', () => {
  const files = [
    'ajv-draft-04/dist/refs/json-schema-draft-04.json',
    'ajv/dist/refs/json-schema-draft-07.json',
    ...['meta/core', 'meta/applicator', 'meta/unevaluated', 'meta/content', 'schema'].map(
      (name) => `ajv/dist/refs/json-schema-2020-12/${name}.json`,
    ),
  ];
  const keywords = new Set(subschemaKeywords(...files.map((file) => jest.requireActual(file))));
  expect(keywords.size).toBe(22);
  for (const keyword of keywords)
    expect([keyword, fieldOf('schemas', keyword)?.role]).toEqual([keyword, 'schemas']);
});

test('mapSubschemas changes subschemas, and no data, discriminator or list of names', () => {
  const schema = parse(`
    propertyNames: {}
    items: [{}, true]
    dependencies: { a: [b], c: {} }
    properties: { default: {} }
    default: {}
    discriminator: { propertyName: a }
    x-own: {}`);
  expect(toData(mapSubschemas(treeOf(schema), (each, keyword) => set(each, 'title', keyword)))).toEqual({
    ...schema,
    propertyNames: { title: 'propertyNames' },
    items: [{ title: 'items' }, true],
    dependencies: { a: ['b'], c: { title: 'dependencies' } },
    properties: { default: { title: 'properties' } },
  });
});

test('a reference has the role of its place, and one in data is none', () => {
  const document = parse(`
    webhooks:
      made:
        additionalOperations:
          COPY:
            parameters: [{ $ref: parameter }, { example: { $ref: data } }]
            requestBody:
              content:
                a/a: { $ref: media type }
                b/b:
                  itemSchema: { $ref: item }
                  prefixEncoding: [{ headers: { example: { $ref: header } } }]
                  examples: { a: { $ref: example }, b: { dataValue: { $ref: data } } }
            responses:
              default: { links: { next: { operationId: id, requestBody: { $ref: data } } } }
            callbacks: { done: { '{$url}': { $ref: path item } } }
    components:
      securitySchemes: { key: { $ref: scheme } }
      schemas:
        enum:
          dependencies: { example: { $ref: dependency } }
          examples: [{ $ref: data }]
          discriminator: { mapping: { a: mapped } }`);
  const roles = {
    parameter: 'parameters',
    'media type': 'mediaTypes',
    item: 'schemas',
    header: 'headers',
    example: 'examples',
    id: 'links',
    'path item': 'pathItems',
    scheme: 'securitySchemes',
    dependency: 'schemas',
    mapped: 'schemas',
  };
  expect(rolesIn(document, 'document')).toEqual(roles);
  expect(rolesIn(document, 'other')).toEqual(roles);
});

test('the contents of an extension are guessed from their names, unless the walk skips extensions', () => {
  const operation = { 'x-own': { schema: { $ref: 'a' }, items: [{ $ref: 'b' }], example: { $ref: 'c' } } };
  expect(rolesIn(operation, 'operation')).toEqual({ a: 'schemas', b: 'other' });
  expect(rolesIn(operation, 'operation', { skipsExtensions: true })).toEqual({});
});

test('a walk that looks for something does not enter the objects whose text lacks it', () => {
  const entered = [];
  const root = treeOf({ anyOf: [{ title: 'plain' }, { title: 'union', discriminator: 'kind' }] });
  const enter = (object) => void entered.push(textAt(object, 'title'));
  expect(rewrite(root, { enter, lookingFor: 'discriminators' }, 'schemas')).toBe(root);
  expect(entered.filter(Boolean)).toEqual(['union']);
});
