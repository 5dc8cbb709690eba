import { convert } from '../src';
import {
  api,
  body,
  dataOf,
  inPath,
  json,
  only,
  operation,
  query,
  ref,
  refusal,
  tagged,
  thereAndBack,
} from './api';

const schemaOf = ({ post }) => post.requestBody.content['application/json'].schema;
const idsOf = ({ paths }) =>
  Object.fromEntries(Object.entries(paths).map(([key, item]) => [key, (item.post ?? item.get)?.operationId]));

describe('a hand-written discriminator', () => {
  const split = (schema, schemas) =>
    thereAndBack(
      api({ '/a': { post: operation('do', { requestBody: body(schema) }) } }, { components: { schemas } }),
      { to: 'fragment' },
      'discriminator',
    ).data;
  const pet = { type: 'object', required: ['kind'], properties: { kind: { type: 'string' } } };

  test('behind a $ref, with two values for one branch', () => {
    const union = {
      oneOf: [ref('Cat'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: { cat: 'Cat', 'big cat': ref('Cat').$ref } },
    };
    const data = split(ref('Pet'), { Pet: union, Cat: pet, Dog: pet });
    expect(idsOf(data)).toEqual({
      '/a#kind=cat': 'doCat',
      '/a#kind=big cat': 'doBigCat',
      '/a#kind=Dog': 'doDog',
    });
    expect(Object.values(data.paths).map(schemaOf)).toEqual([ref('Cat'), ref('Cat'), ref('Dog')]);
  });

  test('on a parent that others include', () => {
    const data = split(ref('Pet'), {
      Pet: { ...pet, discriminator: { propertyName: 'kind' } },
      Cat: { allOf: [ref('Pet')] },
      Lion: { allOf: [ref('Cat')] },
    });
    expect(Object.keys(data.paths)).toEqual(['/a#kind=Cat', '/a#kind=Lion']);
  });

  test('keeps what the union demands of every branch', () => {
    const data = split(
      { required: ['id'], oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      { Cat: pet, Dog: pet },
    );
    expect(schemaOf(data.paths['/a#kind=Cat'])).toEqual({ allOf: [{ required: ['id'] }, ref('Cat')] });
  });

  test('in Swagger 2.0', () => {
    const child = { allOf: [{ $ref: '#/definitions/Pet' }] };
    const definitions = {
      Pet: { ...pet, discriminator: 'kind' },
      Cat: child,
      Dog: { ...child, 'x-ms-discriminator-value': 'dog' },
    };
    const text = api(
      {
        '/a': {
          post: operation('do', {
            parameters: [{ name: 'pet', in: 'body', schema: { $ref: '#/definitions/Pet' } }],
          }),
        },
      },
      { swagger: '2.0', definitions },
    );
    const { paths } = thereAndBack(text, { to: 'fragment' }, 'discriminator').data;
    expect(paths['/a#kind=dog'].post.parameters[0].schema).toEqual({ $ref: '#/definitions/Dog' });
  });

  test('that was split and then edited merges like any other group', () => {
    const data = split(
      { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } },
      { Cat: pet, Dog: pet },
    );
    data.paths['/a#kind=Dog'].post.responses[404] = { description: 'No dog' };
    expect(
      dataOf(convert(JSON.stringify(data), { to: 'discriminator' }).text).paths['/a'].post.responses[404],
    ).toEqual({ description: 'No dog' });
  });
});

describe('media types', () => {
  const content = (...types) => ({
    content: Object.fromEntries(
      types.map((type) => [type, { schema: { title: type.replace(/\+\w+$/, '') } }]),
    ),
  });
  const split = (fields) =>
    thereAndBack(api({ '/a': { post: operation('do', fields) } }), { to: 'fragment' }, 'media-type').data
      .paths;
  const sent = (paths) =>
    Object.fromEntries(
      Object.entries(paths).map(([key, { post }]) => [key, Object.keys(post.requestBody.content)]),
    );

  test.each([
    [{ '/a#v1': ['a/vnd.x.v1+json', 'a/vnd.x.v1+xml'], '/a#v2': ['a/vnd.x.v2+json'] }],
    [{ '/a': ['a/json'], '/a#v1': ['a/json; version=1'], '/a#v2': ['a/json; version=2'] }],
    [{ '/a#2024-01-01': ['a/vnd.x.2024-01-01+json'], '/a#2025-06-30': ['a/vnd.x.2025-06-30+json'] }],
    [
      {
        '/a#one-v1': ['a/vnd.one.v1+json'],
        '/a#one-v2': ['a/vnd.one.v2+json'],
        '/a#two-v1': ['a/vnd.two.v1+json'],
      },
    ],
  ])('split as %j', (expected) => {
    expect(sent(split({ requestBody: content(...Object.values(expected).flat()) }))).toEqual(expected);
  });

  test('select by Accept where the request has no versions, and errors go to all', () => {
    const paths = split({
      responses: {
        200: { description: 'It', ...content('a/vnd.x.v1+json', 'a/vnd.x.v2+json') },
        400: { description: 'No', ...json({}) },
      },
    });
    expect(paths['/a#v2'].post.responses).toEqual({
      200: { description: 'It', ...content('a/vnd.x.v2+json') },
      400: { description: 'No', ...json({}) },
    });
  });

  test('are consumes and produces in Swagger 2.0', () => {
    const types = ['a/vnd.x.v1+json', 'a/vnd.x.v2+json'];
    const text = api(
      { '/a': { post: operation('do', { consumes: types, produces: types }) } },
      { swagger: '2.0' },
    );
    expect(thereAndBack(text, { to: 'fragment' }, 'media-type').data.paths['/a#v2'].post).toMatchObject({
      consumes: [types[1]],
      produces: [types[1]],
    });
  });

  test('leave a group that they cannot tell apart as it is, and convert its neighbour', () => {
    const versioned = (n) => operation(`v${n}`, { requestBody: content(`a/vnd.x.v${n}+json`) });
    const text = api({ '/a': { get: [operation('x'), operation('y')], post: [versioned(1), versioned(2)] } });
    const { data, codes } = thereAndBack(text, { to: 'media-type' }, 'array');
    expect([data.paths['/a'].get.length, data.paths['/a'].post.operationId, codes]).toEqual([
      2,
      'postA',
      ['not-by-media-type'],
    ]);
  });
});

describe('versions', () => {
  test('hand down what the parent says, and come back as they were written', () => {
    const text = api({
      '/a': {
        get: {
          summary: 'Both',
          tags: ['t'],
          versions: [
            { ...operation('x'), version: '1' },
            { version: 2.5, ...operation('y', { tags: ['u'] }) },
          ],
        },
      },
    });
    const { paths } = thereAndBack(text, { to: 'fragment' }, 'versions').data;
    expect(paths).toMatchObject({
      '/a#v1': { get: { summary: 'Both', tags: ['t'] } },
      '/a#v2.5': { get: { summary: 'Both', tags: ['t', 'u'] } },
    });
  });

  test('in OpenAPI 4 warn that the version number needs a look', () => {
    const text = api({ '/a': { get: [operation('x'), operation('y')] } }, { openapi: '4.0.0' });
    expect(thereAndBack(text, { to: 'fragment' }, 'array').codes).toEqual(['version-number']);
  });

  test('are said once not to be OpenAPI 3', () => {
    expect(
      thereAndBack(api({ '/a#x': { get: operation('x') }, '/b#y': { get: operation('y') } }), {
        to: 'versions',
      }).codes,
    ).toEqual(['not-standard']);
  });
});

describe('keys', () => {
  test('a variable in a query is a query parameter, though it was declared in the path', () => {
    const { paths } = thereAndBack(
      api({ '/top?period={flag}': { get: operation('top', { parameters: [inPath('flag')] }) } }),
      { to: 'fragment' },
      'query',
    ).data;
    expect(paths['/top#period'].get.parameters).toMatchObject([query('period')]);
  });

  test('a label becomes the query selector that the schemas have', () => {
    const item = (name) => ({
      get: operation(name, { parameters: [query('op', only(name)), query('v', only('1'))] }),
    });
    expect(
      Object.keys(thereAndBack(api({ '/a#X': item('x'), '/a#Y': item('y') }), { to: 'query' }).data.paths),
    ).toEqual(['/a?op=x', '/a?op=y']);
  });

  test('that differ by trailing spaces are overloads', () => {
    const text = api({ '/invite ': { post: operation('byId') }, '/invite': { post: operation('byMail') } });
    expect(Object.keys(thereAndBack(text, { to: 'fragment' }, 'templates').data.paths)).toEqual([
      '/invite#byId',
      '/invite',
    ]);
    expect(Object.keys(thereAndBack(text, { to: 'discriminator' }, 'templates').data.paths)).toEqual([
      '/invite',
    ]);
  });

  test('a label that is made up never names a parameter, which would make it a selector', () => {
    const text = api({
      '/a': { get: [operation('search', { parameters: [query('search', {}, false)] }), operation('list')] },
    });
    expect(Object.keys(thereAndBack(text, { to: 'fragment' }, 'array').data.paths)).toEqual([
      '/a#by-search',
      '/a#list',
    ]);
  });

  test('keep their fragments, with a warning, where templates cannot tell them apart', () => {
    const text = api({
      '/d/{id}#a': { get: operation('a') },
      '/d/{id}#b': { get: operation('b') },
      '/d/{url}#c': { get: operation('c') },
    });
    const { data, codes } = thereAndBack(text, { to: 'templates' });
    expect([Object.keys(data.paths), codes]).toEqual([
      ['/d/{id}#a', '/d/{id}#b', '/d/{url}'],
      ['same-template'],
    ]);
  });

  test('are restyled for routers and for people', () => {
    const acl = query('acl', { type: 'boolean', enum: [true] });
    const get = (id, fields) => ({ get: operation(id, { parameters: [acl], ...fields }) });
    const text = api({
      '/b#List': { get: operation('List') },
      '/b#OldAcl': get('OldAcl', { deprecated: true }),
      '/b#GetAcl': get('GetAcl'),
      '/b#PutAcl': { put: operation('PutAcl', { parameters: [acl] }) },
    });
    const routable = convert(text, { to: 'fragment', fragmentStyle: 'routable' }).text;
    expect(Object.entries(dataOf(routable).paths).map(([key, item]) => [key, ...Object.keys(item)])).toEqual([
      ['/b', 'get'],
      ['/b#acl&deprecated', 'get'],
      ['/b#acl', 'get', 'put'],
    ]);
    expect(convert(routable, { to: 'fragment', fragmentStyle: 'label' }).text).toBe(
      text.replace('/b#List', '/b'),
    );
  });
});

describe('what is read', () => {
  const twins = { '/d/{a}': { get: operation('a') }, '/d/{b}': { get: operation('b') } };
  const both = api({ ...twins, '/e#x': { post: operation('x', { requestBody: body(tagged('x')) }) } });

  test('is what announces itself, and only failing that, what is inferred', () => {
    expect(convert(both, { to: 'discriminator' }).read).toEqual(['fragment']);
    expect(convert(api(twins), { to: 'discriminator' }).read).toEqual(['templates']);
  });

  test('is what from says', () => {
    expect(Object.keys(dataOf(convert(both, { to: 'discriminator', from: 'templates' }).text).paths)).toEqual(
      ['/d/{a}', '/e#x'],
    );
  });

  test('is named when nothing changes', () => {
    expect(convert(both, { to: 'discriminator', from: 'x-ms-paths' })).toMatchObject({
      changed: false,
      diagnostics: [{ cause: expect.stringContaining('fragment') }],
    });
  });

  test('must be an encoding', () => {
    expect(refusal(both, { to: 'fragments' })).toMatchObject({
      code: 'unknown-encoding',
      hint: expect.stringContaining('fragment, '),
    });
  });
});

test('another format keeps the digits, and refuses what JSON cannot say', () => {
  const text = 'openapi: 3.0.3\nx-n: [1.0, 9223372036854775807, 0x1F, .5]\nx-s: no\n';
  expect(convert(text, { to: 'fragment', format: 'json' }).text.replace(/\s/g, '')).toBe(
    '{"openapi":"3.0.3","x-n":[1.0,9223372036854775807,31,0.5],"x-s":"no"}',
  );
  expect(convert('{"openapi":"3.0.3","x-n":1.10,"x-s":"no"}', { to: 'fragment', format: 'yaml' }).text).toBe(
    "openapi: 3.0.3\nx-n: 1.10\nx-s: 'no'\n",
  );
  expect(refusal(`${text}x-t: !Sub a\n`, { to: 'fragment', format: 'json' })).toMatchObject({
    code: 'not-json',
    line: 4,
  });
});

test("the parent of versions adds its parameters and responses to an entry's own", () => {
  const parent = { parameters: [query('tenant')], responses: { 500: { description: 'Oops' } } };
  const versions = [1, 2].map((version) => ({
    version,
    ...operation(`v${version}`, { parameters: [query('own')] }),
  }));
  const { data } = thereAndBack(
    api({ '/a': { get: { ...parent, versions } } }),
    { to: 'fragment' },
    'versions',
  );
  for (const { get } of Object.values(data.paths))
    expect([get.parameters.map(({ name }) => name), Object.keys(get.responses)]).toEqual([
      ['tenant', 'own'],
      ['200', '500'],
    ]);
});

describe('a hand-written union of two', () => {
  const documentWith = (discriminator, rest = {}) => {
    const schema = { oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'kind', ...discriminator } };
    const requestBody = { content: { 'application/json': { schema, ...rest } } };
    return api(
      { '/a': { post: operation('do', { requestBody }) } },
      { openapi: '3.2.0', components: { schemas: { A: tagged('a'), B: tagged('b') } } },
    );
  };

  test('gives each overload its own examples', () => {
    const examples = { one: { value: { kind: 'a' } }, two: { value: { kind: 'b' } } };
    const { data } = thereAndBack(documentWith({}, { examples }), { to: 'fragment' }, 'discriminator');
    const mediaOf = ({ post }) => post.requestBody.content['application/json'];
    expect(Object.values(data.paths).map((item) => Object.keys(mediaOf(item).examples))).toEqual([
      ['one'],
      ['two'],
    ]);
  });

  test('splits if one of them is the default', () => {
    const text = documentWith({ defaultMapping: ref('B').$ref });
    expect(idsOf(thereAndBack(text, { to: 'fragment' }, 'discriminator').data)).toEqual({
      '/a#kind=a': 'doA',
      '/a': 'doDefault',
    });
  });

  test('is merged anew, with a warning, once its split form has been edited', () => {
    const edited = convert(documentWith({}), { to: 'fragment' }).text.replace(
      'operationId: doB',
      'operationId: other',
    );
    expect(convert(edited, { to: 'discriminator' }).diagnostics.map(({ code }) => code)).toEqual([
      'origin-outdated',
    ]);
  });
});
