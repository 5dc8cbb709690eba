import { convert, split } from '../../src';
import { api, body, dataOf, inPath, json, only, operation, query, ref, refusal, tagged } from '../api';

const pick = (text, version, options = {}) => dataOf(convert(text, { pick: version, ...options }).text);

/** `key id` for every operation. */
const listed = ({ paths }) =>
  Object.entries(paths).flatMap(([key, item]) =>
    ['get', 'post'].flatMap((method) => (item[method] ? `${key} ${item[method].operationId}` : [])),
  );

const labelled = (...labels) =>
  api(
    Object.fromEntries(
      labels.map((label) => [label ? `/a#${label}` : '/a', { get: operation(label || 'bare') }]),
    ),
  );

const versionsOf = (text) => split(text).map(({ version }) => version);

describe('the order of versions', () => {
  const text = labelled('v1.10', 'v2beta1', 'v1.9', 'v2', 'preview');

  test.each([
    ['1.9', 'v1.9'],
    ['v1.10', 'v1.10'],
    ['1.11', 'v1.10'],
    ['2.0', 'v2'],
    ['7', 'v2'],
    ['2beta1', 'v2beta1'],
    ['preview', 'preview'],
  ])('a client of %s gets %s', (version, id) => {
    expect(listed(pick(text, version))).toEqual([`/a ${id}`]);
  });

  test.each(['1.8', 'beta', '3beta1', '2024-01-01'])('%s is refused, with the real ones', (version) => {
    expect(refusal(text, { pick: version })).toMatchObject({
      code: 'unknown-version',
      hint: 'pick one of 1.9, 1.10, 2beta1, 2, preview',
    });
  });

  test.each([
    ['7', ['the document has no version 7, so this is 2, the newest before it']],
    ['2.0', []],
    ['preview', []],
  ])('a pick of %s says so if it gives an earlier version', (version, causes) => {
    expect(convert(text, { pick: version }).diagnostics.map(({ cause }) => cause)).toEqual(causes);
  });

  test('a preview falls back to the stable version before it', () => {
    const paths = {
      '/a#v2beta1': { get: operation('a') },
      '/b#v1': { get: operation('b1') },
      '/b#v2': { get: operation('b2') },
    };
    expect(listed(pick(api(paths), '2beta1'))).toEqual(['/a a', '/b b1']);
    expect(listed(pick(api(paths), '2'))).toEqual(['/b b2']);
  });

  test('a bare key serves until a version replaces it', () => {
    expect(versionsOf(labelled('', 'v2'))).toEqual(['default', '2']);
    expect(listed(pick(labelled('', 'v2'), 'default'))).toEqual(['/a bare']);
    expect(listed(pick(labelled('', 'v2'), '2'))).toEqual(['/a v2']);
  });
});

describe('what has versions', () => {
  test('numbers that only count, and words, are none', () => {
    const { changed, diagnostics } = convert(labelled('1', '2', 'v1ListAll'), { pick: '1' });
    expect([changed, diagnostics.map(({ code }) => code)]).toEqual([false, ['no-versions']]);
  });

  test('each action has its own line of versions', () => {
    const text = labelled('Send&v1', 'Send&v2', 'Cancel&v1', 'Count');
    expect(listed(pick(text, '2'))).toEqual(['/a#Send Send&v2', '/a#Cancel Cancel&v1', '/a#Count Count']);
  });

  test('so has each tag, where a parameter names the version', () => {
    const overload = (id, kind, version) => ({
      post: operation(id, {
        parameters: [query('api-version', only(version))],
        requestBody: body(tagged(kind)),
      }),
    });
    const text = api({
      '/a#x': overload('add1', 'add', '1'),
      '/a#y': overload('drop1', 'drop', '1'),
      '/a#z': overload('add2', 'add', '2'),
    });
    expect(listed(pick(text, '2'))).toEqual(['/a#y drop1', '/a#z add2']);
  });

  test('a lone parameter that is about another version is none', () => {
    expect(
      versionsOf(api({ '/a': { get: operation('a', { parameters: [query('tls-version', only('1.2'))] }) } })),
    ).toEqual([]);
  });

  test('lists in different orders keep their versions', () => {
    const list = (name, ...versions) => ({
      versions: versions.map((version) => ({ version, ...operation(name + version) })),
    });
    const text = api({ '/a': { get: list('get', 1, 2), post: list('post', 2, 1) } });
    expect(versionsOf(text)).toEqual(['1', '2']);
    expect(listed(pick(text, '1')).sort()).toEqual(['/a get1', '/a post1']);
  });

  test('a list may name its versions', () => {
    const versions = ['classic', 'modern'].map((version) => ({ version, ...operation(version) }));
    expect(listed(pick(api({ '/a': { get: { versions } } }), 'classic'))).toEqual(['/a classic']);
  });

  test.each(['discriminator', 'versions', 'array', 'query', 'x-ms-paths'])(
    'a pick from %s is the same',
    (to) => {
      const text = labelled('v1', 'v2');
      expect(convert(convert(text, { to }).text, { pick: '1' }).text).toBe(convert(text, { pick: '1' }).text);
    },
  );

  test('overloads that remain of an array become fragments, which is valid', () => {
    const { text } = convert(labelled('Send&v1', 'Send&v2', 'Cancel&v1'), { to: 'array' });
    const picked = convert(text, { pick: '2' });
    expect([Object.keys(dataOf(picked.text).paths), picked.diagnostics]).toEqual([
      ['/a#Send', '/a#Cancel'],
      [],
    ]);
  });

  test('overloads that are not versions keep their encoding', () => {
    const paths = {
      '/a?do=x&api-version=1': { get: operation('x1') },
      '/a?do=x&api-version=2': { get: operation('x2') },
      '/b?y': { get: operation('y') },
    };
    expect(listed(pick(api(paths), '1'))).toEqual(['/a?do=x x1', '/b?y y']);
  });
});

describe('what stays', () => {
  test('a selector that only the key stated becomes a required parameter', () => {
    const text = api({
      '/a#headers.X-Version==1': { get: operation('one') },
      '/a#headers.X-Version==2': { get: operation('two') },
    });
    expect(pick(text, '2').paths['/a'].get.parameters).toEqual([
      { name: 'X-Version', in: 'header', required: true, schema: only('2') },
    ]);
  });

  test('keys of one shape become one', () => {
    const text = api({
      '/a/{id}#v1': { parameters: [inPath('id')], get: operation('get') },
      '/a/{code}#v2': { parameters: [inPath('code')], post: operation('post') },
    });
    expect(pick(text, '2').paths).toEqual({
      '/a/{code}': { parameters: [inPath('code')], get: operation('get'), post: operation('post') },
    });
  });

  test('a link goes to the version that stays, or goes', () => {
    const links = {
      byId: { operationId: 'old' },
      byPointer: { operationRef: '#/paths/~1a%23v2/get' },
      tooEarly: { operationId: 'later' },
      shared: { $ref: '#/components/links/Later' },
    };
    const paths = {
      '/a#v1': { get: operation('old') },
      '/a#v2': { get: operation('new') },
      '/b#v2': { get: operation('later') },
      '/c': { get: operation('c', { responses: { 200: { description: 'Done', links } } }) },
    };
    const text = api(paths, { components: { links: { Later: { operationId: 'later' } } } });
    const pointer = { operationRef: '#/paths/~1a/get' };
    expect(pick(text, '1').paths['/c'].get.responses[200].links).toEqual({
      byId: links.byId,
      byPointer: pointer,
    });
    expect(pick(text, '2').paths['/c'].get.responses[200].links).toEqual({
      ...links,
      byId: { operationId: 'new' },
      byPointer: pointer,
    });
  });

  test('what is referred to inside a dropped operation becomes a component', () => {
    const inOld = { $ref: '#/paths/~1a%23v1/post/requestBody/content/application~1json/schema' };
    const paths = {
      '/a#v1': { post: operation('old', { requestBody: body({ items: ref('Item') }) }) },
      '/a#v2': { post: operation('new', { requestBody: body(inOld) }) },
    };
    const picked = pick(api(paths, { components: { schemas: { Item: { type: 'string' } } } }), '2');
    const name = picked.paths['/a'].post.requestBody.content['application/json'].schema.$ref.split('/').pop();
    expect(picked.components.schemas).toEqual({ Item: { type: 'string' }, [name]: { items: ref('Item') } });
  });

  test('a security scheme goes with the last operation that asks for it', () => {
    const paths = {
      '/a#v1': { get: operation('old', { security: [{ basic: [] }] }) },
      '/a#v2': { get: operation('new') },
    };
    const securitySchemes = {
      basic: { type: 'http', scheme: 'basic' },
      token: { type: 'http', scheme: 'bearer' },
    };
    const text = api(paths, { security: [{ token: [] }], components: { securitySchemes } });
    expect(Object.keys(pick(text, '2').components.securitySchemes)).toEqual(['token']);
  });

  test('the comments of what is dropped go with it', () => {
    const text = labelled('v1', 'v2')
      .replace('  /a#v1:', '  # Old.\n  /a#v1:')
      .replace('  /a#v2:', '  # New.\n  /a#v2:');
    expect(convert(text, { pick: '2' }).text.match(/# \w+/g)).toEqual(['# New']);
  });

  test('another format stays in every version, and unversioned JSON does not', () => {
    const content = {
      'application/vnd.x.v1+json': { schema: { title: '1' } },
      'application/vnd.x.v2+json': { schema: { title: '2' } },
      'text/csv': { schema: { type: 'string' } },
      ...json({ title: '0' }).content,
    };
    const text = api({ '/a': { post: operation('a', { requestBody: { content } }) } });
    expect(Object.keys(pick(text, '2').paths['/a'].post.requestBody.content)).toEqual([
      'application/vnd.x.v2+json',
      'text/csv',
    ]);
  });

  test('Swagger 2.0 keeps the media types of the version', () => {
    const types = ['application/vnd.x.v1+json', 'application/vnd.x.v2+json'];
    const paths = {
      '/a': { get: operation('a', { produces: types }) },
      '/b': { get: operation('b', { produces: [types[1]] }) },
    };
    const picked = pick(api(paths, { swagger: '2.0', consumes: types }), '1');
    expect([picked.consumes, picked.paths]).toEqual([
      [types[0]],
      { '/a': { get: operation('a', { produces: [types[0]] }) } },
    ]);
  });

  test('a response in another file is narrowed in a copy', () => {
    const content = {
      'application/vnd.x.v1+json': { schema: { $ref: 'one.yaml' } },
      'application/vnd.x.v2+json': {},
    };
    const files = {
      'done.json': JSON.stringify({ description: 'Done', content }),
      'one.yaml': 'type: string',
    };
    const text = api({ '/a': { get: operation('a', { responses: { 200: { $ref: 'done.json' } } }) } });
    const result = convert(text, { pick: '1', file: 'api.yaml', load: (file) => files[file] });
    expect(dataOf(result.text).paths['/a'].get.responses[200].content).toEqual({
      'application/vnd.x.v1+json': { schema: { $ref: './one.yaml' } },
    });
    expect(result.files.map((each) => each.text)).toEqual([undefined, undefined]);
  });
});

test('a pick comes before the other steps', () => {
  const merged = pick(labelled('Send&v1', 'Send&v2', 'Cancel&v1'), '2', { to: 'array' });
  expect(merged.paths['/a'].get.map(({ operationId }) => operationId)).toEqual(['Send&v2', 'Cancel&v1']);
});

test('convert says where documents can be written', () => {
  expect(refusal(labelled('v1', 'v2'), { to: 'documents' }).hint).toMatch(/-o DIR.*split/);
});
