import { convert, join, split } from '../../src';
import { body, dataOf, operation, query, ref } from '../api';
import { joinAndPick, posting, refusal, version, withSchemas } from './joining';

describe('an operationId', () => {
  const documents = [1, 2, 3].map((number) => version(number, posting({ title: `${number}` })));
  const idIn = (text) => dataOf(text).paths['/a'].post.operationId;

  test.each([{ to: 'discriminator' }, { for: 'any' }])(
    'that all versions share stays under %j',
    (options) => {
      expect(idIn(joinAndPick(documents, options).text)).toBe('a');
      expect(idIn(join(documents, { ...options, strip: true }).text)).toBe('a');
      const { text } = join(documents);
      const merged = convert(text, options).text;
      expect([idIn(merged), convert(merged, { undo: true }).text]).toEqual(['a', text]);
    },
  );

  test('is generated where the versions disagree', () => {
    const renamed = version(4, posting({}, { operationId: 'b' }));
    expect(idIn(join([...documents, renamed], { to: 'discriminator' }).text)).toBe('postA');
  });
});

describe('the name of an XML element', () => {
  const joined = (openapi, schema, schemas = {}) =>
    joinAndPick(
      [1, 2].map((number) =>
        version(
          number,
          posting({}, { requestBody: { content: { 'text/xml; charset=utf-8': { schema } } } }),
          {
            openapi,
            components: {
              schemas: { ...schemas, Line: { title: `${number}` }, Unsent: { title: `${number}` } },
            },
          },
        ),
      ),
    ).data;
  const namesIn = ({ components }) =>
    Object.entries(components.schemas).flatMap(([name, { xml }]) => (xml?.name ? `${name} ${xml.name}` : []));
  const Invoice = { properties: { line: ref('Line') } };

  test('stays for a root, and for the items of one', () => {
    expect(namesIn(joined('3.0.3', ref('Invoice'), { Invoice }))).toEqual(['InvoiceV1 Invoice']);
    expect(namesIn(joined('3.0.3', { type: 'array', items: ref('Line') }))).toEqual(['LineV1 Line']);
  });

  test('stays for a property from 3.2 on, where the component names it', () => {
    expect(namesIn(joined('3.2.0', ref('Invoice'), { Invoice }))).toEqual([
      'InvoiceV1 Invoice',
      'LineV1 Line',
    ]);
  });

  test('that is written stays, as does the rest of xml', () => {
    const withXml = (xml) =>
      joined('3.0.3', ref('Invoice'), { Invoice: { ...Invoice, xml } }).components.schemas.InvoiceV1.xml;
    expect(withXml({ name: 'Invoice' })).toEqual({ name: 'Invoice' });
    expect(withXml({ prefix: 'i' })).toEqual({ prefix: 'i', name: 'Invoice' });
  });

  test('goes beside the reference if it would rename a property', () => {
    const data = joined('3.0.3', ref('Invoice'), {
      Invoice: { properties: { line: ref('Line'), previous: ref('Invoice') } },
    });
    expect(namesIn(data)).toEqual([]);
    expect(Object.values(data.paths['/a#v1'].post.requestBody.content)).toEqual([
      { schema: { allOf: [ref('InvoiceV1')], xml: { name: 'Invoice' } } },
    ]);
  });
});

describe('groups of tags', () => {
  const grouped = (number, groups) =>
    version(number, {}, { 'x-tagGroups': Object.entries(groups).map(([name, tags]) => ({ name, tags })) });
  const groupsOf = (...documents) =>
    joinAndPick(documents).data['x-tagGroups'].map(({ name, tags }) => `${name}: ${tags}`);

  test('show every tag once', () => {
    expect(
      groupsOf(
        grouped(1, { Send: ['mail', 'fax'], Old: ['pay'] }),
        grouped(2, { Send: ['mail'], New: ['pay'] }),
      ),
    ).toEqual(['Send: mail,fax', 'New: pay']);
  });

  test('show the tags of an input that has no groups', () => {
    const plain = (number) => version(number, posting({}, { tags: ['fax'] }));
    expect(groupsOf(plain(1), grouped(2, { Send: ['mail'] }))).toEqual(['Send: mail', 'Test: fax']);
    expect(groupsOf(grouped(1, { Send: ['mail'] }), plain(2))).toEqual(['Test: fax', 'Send: mail']);
  });
});

test('security moves into callbacks too, and divides an operation that has its own', () => {
  const callback = (id) => ({ '{$url}': { post: operation(id) } });
  const callbacks = { own: callback('own'), shared: { $ref: '#/components/callbacks/Shared' } };
  const securitySchemes = {
    key1: { type: 'http', scheme: 'basic' },
    key2: { type: 'http', scheme: 'bearer' },
  };
  const { data } = joinAndPick(
    [1, 2].map((number) =>
      version(number, posting({}, { security: [], callbacks }), {
        security: [{ [`key${number}`]: [] }],
        components: { securitySchemes, callbacks: { Shared: callback('shared') } },
      }),
    ),
  );
  expect(data.paths['/a#v1'].post.callbacks.own['{$url}'].post.security).toEqual([{ key1: [] }]);
  expect(data.components.callbacks.SharedV1['{$url}'].post.security).toEqual([{ key1: [] }]);
  expect(data.components.callbacks.Shared['{$url}'].post.security).toEqual([{ key2: [] }]);
});

describe('an identifier', () => {
  const warnings = (make) =>
    join([1, 2].map((number) => ({ text: make(number).text.replace('3.0.3', '3.1.0') }))).diagnostics.map(
      ({ code }) => code,
    );

  test.each([
    [
      'deep in a schema',
      (number) => withSchemas(number, { A: { title: `${number}`, items: { $anchor: 'it' } } }),
    ],
    ['in an operation', (number) => version(number, posting({ title: `${number}`, $dynamicAnchor: 'it' }))],
    ['under two names', (number) => withSchemas(number, { [`A${number}`]: { $id: 'https://x.example/it' } })],
  ])('that is repeated %s is a warning', (_, make) => {
    expect(warnings(make)).toEqual(['identifier-kept']);
  });

  test.each([
    ['is shared', (number) => withSchemas(number, { A: { $anchor: 'it' } })],
    [
      'has an $id of its own around it',
      (number) =>
        withSchemas(number, { A: { $id: `https://x.example/${number}`, items: { $anchor: 'it' } } }),
    ],
  ])('that %s is none', (_, make) => {
    expect(warnings(make)).toEqual([]);
  });
});

describe('prose and extensions', () => {
  const documents = [1, 2].map((number) =>
    version(
      number,
      {
        '/samples': {
          get: operation('samples', { summary: 'Same', 'x-codeSamples': [{ source: `v${number}` }] }),
        },
        '/deep': { post: operation('deep', { requestBody: body(ref('Worded')) }) },
        '/property': {
          post: operation('property', {
            requestBody: body({ properties: { description: { maxLength: number } } }),
          }),
        },
        '/wire': { get: operation('wire', { description: `${number}`, parameters: [query(`q${number}`)] }) },
      },
      { components: { schemas: { Worded: { properties: { title: { description: `As of ${number}` } } } } } },
    ),
  );
  const fieldsOf = (options) =>
    Object.fromEntries(
      join(documents, options).overloaded.map(({ path, differsOnlyIn }) => [path, differsOnlyIn]),
    );

  test('are named where nothing else differs', () => {
    expect(fieldsOf({})).toEqual({
      '/samples': ['x-codeSamples'],
      '/deep': ['description'],
      '/property': [],
      '/wire': [],
    });
  });

  test('can be ignored, but not a property of that name', () => {
    expect(Object.keys(fieldsOf({ ignoreField: 'x-codeSamples' }))).toEqual(['/deep', '/property', '/wire']);
    expect(Object.keys(fieldsOf({ ignoreField: ['x-codeSamples', 'description'] }))).toEqual([
      '/property',
      '/wire',
    ]);
  });

  test('that are ignored have the newest text in every version', () => {
    const { paths, components } = dataOf(
      split(join(documents, { ignoreField: ['x-codeSamples', 'description'] }).text)[0].text,
    );
    expect(paths['/samples'].get['x-codeSamples']).toEqual([{ source: 'v2' }]);
    expect(components.schemas.Worded.properties.title.description).toBe('As of 2');
    expect(paths['/wire'].get.description).toBe('1');
  });

  test.each(['required', 'operationId', '', 7])('%j cannot be ignored', (ignoreField) => {
    expect(refusal(documents, { ignoreField }).code).toBe('usage');
  });
});

test('--tag takes the default of a property that each overload has', () => {
  const call = (name) =>
    version(
      name,
      posting({ type: 'object', properties: { method: { type: 'string', default: `call_${name}` } } }),
    );
  const { data } = joinAndPick([call('a'), call('b')], { to: 'discriminator', tag: 'method' });
  const { discriminator } = data.paths['/a'].post.requestBody.content['application/json'].schema;
  expect(Object.keys(discriminator.mapping)).toEqual(['call_a', 'call_b']);
});
