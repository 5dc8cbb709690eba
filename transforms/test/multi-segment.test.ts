import { convert } from '../src';
import { undoSpellings } from '../src/spellings/spelling';
import { api, body, dataOf, inPath, operation, ref, refusal, tagged, thereAndBack } from './api';

const get = (id, ...parameters) => ({ get: operation(id, { parameters }) });
const keysOf = ({ data }) => Object.keys(data.paths);
const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];

test.each([
  ['rfc6570', '/f{/path*}', 'path', ['/f/{path+}']],
  ['rfc6570', '/f{/path}', 'path', ['/f/{path}', '/f']],
  ['rfc6570', '/f/{+path}{?a,b}', 'path', ['/f/{path+}']],
  ['rfc6570', '/f{/x,path}', 'path', ['/f/{x}/{path}', '/f/{x}', '/f']],
  ['rfc6570', '/f{.path}', 'path', ['/f.{path}', '/f']],
  ['wildcard', '/f/{path=users/me}', 'path', ['/f/{path+}']],
  ['star', '/f/**', 'rest', ['/f/{rest+}']],
  ['star', '/f/{*}', '*', ['/f/{path+}']],
  ['star', '/f/*path', 'path', ['/f/{path+}']],
  ['star', '/f/{path...}', 'path', ['/f/{path+}']],
  ['wildcard', '/f/{path=**}:cancel', 'path', ['/f/{path+}:cancel']],
  ['star', '/f/*', 'rest', ['/f/{rest+}']],
  ['star', '/f/*', '*', ['/f/{path+}']],
  ['star', '/f/{**path}', 'path', ['/f/{path+}']],
  ['star', '/f/{path:path}', 'path', ['/f/{path+}']],
])('%s reads %s, declared as %s, and gets it back from every spelling', (from, key, name, greedy) => {
  const text = api({ [key]: get('f', inPath(name)) });
  expect(keysOf(thereAndBack(text, { to: 'greedy' }, from))).toEqual(greedy);
  for (const to of SPELLINGS) thereAndBack(text, { to }, from);
});

test('{?a,b} become query parameters', () => {
  const { data } = thereAndBack(api({ '/f{?a,b}': get('f', inPath('a')) }), { to: 'greedy' }, 'rfc6570');
  expect(data.paths['/f'].get.parameters.map(({ name, in: place }) => `${place} ${name}`)).toEqual([
    'query a',
    'query b',
  ]);
});

test('a shared parameter is marked only for the paths that need it', () => {
  const shared = { $ref: '#/components/parameters/P' };
  const components = { parameters: { P: inPath('p') } };
  const some = thereAndBack(
    api({ '/a/{p+}': get('a', shared), '/b/{p}': get('b', shared) }, { components }),
    { to: 'x-multi-segment' },
    'greedy',
  ).data;
  expect([some.components, some.paths['/b/{p}'].get.parameters]).toEqual([components, [shared]]);
  expect(some.paths['/a/{p}'].get.parameters).toMatchObject([inPath('p', { 'x-multi-segment': true })]);

  const all = thereAndBack(
    api({ '/a/{p+}': get('a', shared), '/b/{p+}': get('b', shared) }, { components }),
    { to: 'x-multi-segment' },
    'greedy',
  );
  expect(all.data.components.parameters.P['x-multi-segment']).toBe(true);
  expect(all.text).not.toContain('x-overload');
});

test('a simple conversion changes the key and adds one line', () => {
  const text = api({
    '/f/{path+}': { 'x-amazon-apigateway-any-method': operation('f', { parameters: [inPath('path')] }) },
  });
  const marked = text
    .replace('{path+}', '{path}')
    .replace('type: string\n', 'type: string\n          x-multi-segment: true\n');
  expect(thereAndBack(text, { to: 'multi-segment' }, 'greedy').text).toBe(marked);
});

test('keys that would be equal get numbered names, their patterns, and a warning', () => {
  const text = api({
    '/{name=shelves/*}': get('a', inPath('name')),
    '/{name=books/**}': get('b', inPath('name')),
  });
  const { data, codes } = thereAndBack(text, { to: 'x-multi-segment' }, 'wildcard');
  const patterns = Object.entries(data.paths).map(([key, item]) => [
    key,
    item.get.parameters[0].name,
    item.get.parameters[0].schema.pattern,
  ]);
  expect([patterns, codes]).toEqual([
    [
      ['/{name}', 'name', '^shelves/[^/]+$'],
      ['/{name_1}', 'name_1', '^books/.+$'],
    ],
    ['same-template'],
  ]);
});

test('a greedy parameter that is not last gets a warning', () => {
  expect(
    thereAndBack(api({ '/f/{+p}/meta': get('f', inPath('p')) }), { to: 'greedy' }, 'rfc6570').codes,
  ).toEqual(['not-last']);
});

describe('expanded', () => {
  const text = api({ '/f/{p+}': get('f', inPath('p')), '/f/{a}/{b}': get('g', inPath('a'), inPath('b')) });

  test('goes as deep as asked, past a path that is served already', () => {
    expect(keysOf(thereAndBack(text, { to: 'expanded', depth: 4 }, 'greedy'))).toEqual([
      '/f/{p1}',
      '/f/{p1}/{p2}/{p3}',
      '/f/{p1}/{p2}/{p3}/{p4}',
      '/f/{a}/{b}',
    ]);
  });

  test.each([0, 33, 1.5])('refuses a depth of %d', (depth) => {
    expect(refusal(text, { to: 'expanded', depth }).code).toBe('depth-limit');
  });

  test('takes a reference that follows the path for no edit', () => {
    const links = { next: { operationRef: '#/paths/~1f~1%7Bp+%7D/get' } };
    const linked = api({
      '/f/{p+}': {
        get: operation('f', { parameters: [inPath('p')], responses: { 200: { description: 'It', links } } }),
      },
    });
    expect(keysOf(thereAndBack(linked, { to: 'expanded' }, 'greedy'))).toHaveLength(3);
  });

  test('does not drop an edit to a copy', () => {
    const data = dataOf(convert(text, { to: 'expanded' }).text);
    data.paths['/f/{p1}/{p2}/{p3}'].get.summary = 'Mine';
    expect(refusal(JSON.stringify(data), { to: 'greedy' }).code).toBe('unplaced-edit');
  });
});

describe.each(['discriminator', 'versions', 'query', 'x-ms-paths'])('a pipeline of %s', (encoding) => {
  const textOf = (template, declare) => {
    const post = (name) => ({
      post: operation(name, {
        parameters: [declare({ description: name })],
        requestBody: body(tagged(name)),
      }),
    });
    return api({ [`${template}#x`]: post('x'), [`${template}#y`]: post('y') });
  };

  test.each([
    ['greedy', 'x-multi-segment', textOf('/f/{path+}', (rest) => inPath('path', rest))],
    ['greedy', 'star', textOf('/f/{path+}', (rest) => inPath('path+', rest))],
    ['greedy', 'expanded', textOf('/f/{path+}', (rest) => inPath('path', rest))],
    ['wildcard', 'rfc6570', textOf('/f/{path=a/*/b/*}', (rest) => inPath('path', rest))],
    [
      'x-multi-segment',
      'wildcard',
      textOf('/f/{path}', (rest) => inPath('path', { 'x-multi-segment': true, ...rest })),
    ],
  ])('and %s to %s gives the same bytes back, in either order', (from, spelling, text) => {
    for (const to of [
      [encoding, spelling],
      [spelling, encoding],
    ]) {
      thereAndBack(text, { to }, [from, 'fragment']);
      thereAndBack(text, { to }, ['fragment', from]);
    }
  });
});

describe('a parameter that expanded renames', () => {
  const INTEGRATION = 'x-amazon-apigateway-integration';
  const linking = (parameters) => ({
    200: { description: 'It', links: { next: { operationId: 'f', parameters } } },
  });
  const files = (fields, key = '/f/{p+}', rest = {}) =>
    api({ [key]: { get: operation('f', { parameters: [inPath('p')], ...fields }) }, ...rest });
  const linkIn = ({ get }) => get.responses[200].links.next.parameters;

  test('is followed by the links to its operation, those in the copies too', () => {
    const other = { '/g': { get: operation('g', { responses: linking({ 'path.p': 'b', q: 'c' }) }) } };
    const text = files({ responses: linking({ p: 'a' }) }, '/f/{p+}', other);
    const { data, codes } = thereAndBack(text, { to: 'expanded', depth: 2 }, 'greedy');
    expect(Object.values(data.paths).map(linkIn)).toEqual([
      { p1: 'a' },
      { p1: 'a' },
      { 'path.p1': 'b', q: 'c' },
    ]);
    expect(codes).toEqual([]);
  });

  test.each([
    [1, []],
    [2, ['rename-not-followed']],
  ])('is followed where it is read and is one segment, at a depth of %i', (depth, expected) => {
    const requestParameters = { 'integration.request.path.key': 'method.request.path.p' };
    const text = files({
      responses: linking({ q: '$request.path.p' }),
      [INTEGRATION]: { uri: 'https://files.example/{key}/{p}', requestParameters },
    });
    const { data, codes } = thereAndBack(text, { to: 'expanded', depth }, 'greedy');
    expect(linkIn(data.paths['/f/{p1}'])).toEqual({ q: '$request.path.p1' });
    expect(data.paths['/f/{p1}'].get[INTEGRATION]).toEqual({
      uri: 'https://files.example/{key}/{p1}',
      requestParameters: { 'integration.request.path.key': 'method.request.path.p1' },
    });
    expect(codes).toEqual(expected);
  });

  test('is named in a warning when a split brings a mapping into the copies', () => {
    const mapping = { [INTEGRATION]: { requestParameters: { key: 'method.request.path.p' } } };
    const text = files(mapping, '/f/{p+}#x', {
      '/f/{p+}#y': { get: operation('g', { parameters: [inPath('p')] }) },
    });
    const stored = convert(text, { to: ['discriminator', 'expanded'] }).text;
    expect(convert(stored, { to: 'fragment' }).diagnostics).toMatchObject([{ code: 'rename-not-followed' }]);
  });

  test('is not followed where the segment is only a part of its value', () => {
    const text = files({ responses: linking({ p: '$request.path.p' }) }, '/{p=shelves/*}');
    const { data, codes } = thereAndBack(text, { to: 'expanded' }, 'wildcard');
    expect([linkIn(data.paths['/shelves/{p1}']), codes]).toEqual([
      { p: '$request.path.p' },
      ['rename-not-followed'],
    ]);
  });

  function undone(text, edit) {
    const data = dataOf(convert(text, { to: 'expanded' }).text);
    edit(data.paths);
    return dataOf(convert(JSON.stringify(data), { undo: true }).text).paths;
  }

  test('gets its earlier name in an operation that was added by hand', () => {
    const paths = undone(
      files({}),
      (all) => (all['/f/{p1}'].put = operation('g', { parameters: [inPath('p1')] })),
    );
    expect(paths['/f/{p+}'].put.parameters).toEqual([inPath('p')]);
  });

  test('keeps its new name in a path that was added by hand and shares it', () => {
    const parameters = [{ $ref: '#/components/parameters/P' }];
    const text = api(
      { '/f/{p+}': { get: operation('f', { parameters }) } },
      { components: { parameters: { P: inPath('p') } } },
    );
    const paths = undone(text, (all) => (all['/g/{p1}'] = { get: operation('g', { parameters }) }));
    expect(Object.values(paths).map(({ get }) => get.parameters)).toEqual([parameters, [inPath('p1')]]);
  });

  test('is followed by the links of a merged operation, which still splits', () => {
    const to = (operationId) => ({
      200: { description: 'It', links: { next: { operationId, parameters: { p: 'a' } } } },
    });
    const text = api({
      '/f/{p+}#x': { get: operation('x', { parameters: [inPath('p')] }) },
      '/f/{p+}#y': { get: operation('y', { parameters: [inPath('p')] }) },
      '/g#x': { get: operation('gx', { responses: to('x') }) },
      '/g#y': { get: operation('gy', { responses: to('y') }) },
    });
    const stored = convert(text, { to: ['expanded', 'discriminator'] }).text;
    expect(convert(convert(stored, { to: 'star' }).text, { to: ['fragment', 'greedy'] }).text).toBe(text);
  });
});

test('undoing labels that were named after a respelled parameter leaves no record', () => {
  const text = api({
    '/f/{p}': { get: operation('get', { parameters: [inPath('p', { 'x-multi-segment': true })] }) },
    '/f/{id}': { delete: operation('delete', { parameters: [inPath('id')] }) },
  });
  expect(convert(convert(text, { for: 'any', separate: true }).text, { undo: true }).text).toBe(text);
});

test('a base path that x-ms-paths added goes with that encoding, although it has been respelled', () => {
  const get = (id) => ({ get: operation(id, { parameters: [inPath('p')] }) });
  const text = api({ '/f/{p+}#x': get('x'), '/f/{p+}#y': get('y') });
  const merged = convert(text, { to: ['x-ms-paths', 'expanded', 'discriminator'] }).text;
  expect(convert(convert(merged, { undo: true }).text, { to: ['fragment', 'greedy'] }).text).toBe(text);
});

describe('beside a path of one segment that has another method,', () => {
  const deleting = { '/f/{id}': { delete: operation('delete', { parameters: [inPath('id')] }) } };

  test('a shared parameter that the merge renames once more is a $ref again after the way back', () => {
    const get = (id) => ({ get: operation(id, { parameters: [{ $ref: '#/components/parameters/P' }] }) });
    const text = api(
      { '/g/{p+}': get('g'), '/f/{p+}#x': get('x'), '/f/{p+}#y': get('y'), ...deleting },
      { components: { parameters: { P: inPath('p') } } },
    );
    expect(convert(convert(text, { for: 'any' }).text, { undo: true }).text).toBe(text);
  });

  test('keys in x-ms-paths get a base of their own when a spelling parts them from it', () => {
    const get = (id) => ({ get: operation(id, { parameters: [inPath('p', { 'x-multi-segment': true })] }) });
    const text = api({ '/f/{p}#x=1': get('x'), '/f/{p}#x=2': get('y'), ...deleting });
    const { text: stored } = convert(text, { to: ['x-ms-paths', 'greedy'] });
    expect(Object.keys(dataOf(stored).paths)).toContain('/f/{p+}');
    expect(dataOf(convert(stored, { to: ['x-multi-segment', 'fragment'] }).text)).toEqual(dataOf(text));
  });

  test('a method that is added to the merged path item keeps the path parameter that it inherited', () => {
    const item = (id) => ({ parameters: [inPath('id')], get: operation(id) });
    const text = api({ '/f/{id}#x': item('x'), '/f/{id}#y': item('y'), ...deleting });
    const data = dataOf(convert(text, { to: 'discriminator' }).text);
    data.paths['/f/{id}'].head = operation('head');
    const { paths } = dataOf(convert(JSON.stringify(data), { to: 'fragment' }).text);
    expect(paths['/f/{id}'].head.parameters).toEqual([inPath('id')]);
  });
});

test('undoing a merge of equal templates leaves no record beside other overloads', () => {
  const text = api({
    '/a#x': { post: operation('x') },
    '/a#y': { post: operation('y') },
    '/f/{p+}': { get: operation('get', { parameters: [inPath('p')] }) },
    '/f/{id}': { delete: operation('delete', { parameters: [inPath('id')] }) },
  });
  expect(convert(convert(text, { for: 'any' }).text, { undo: true }).text).toBe(text);
});

test('a key that takes the shape of another gets a warning, whatever their methods', () => {
  const text = api({
    '/f/{p+}': { get: operation('get', { parameters: [inPath('p')] }) },
    '/f/{id}': { delete: operation('delete', { parameters: [inPath('id')] }) },
  });
  expect(convert(text, { to: 'x-multi-segment' }).diagnostics.map(({ code }) => code)).toEqual([
    'same-template',
  ]);
});

/** Converts, and checks that the records alone bring the text back. */
function thereAndUndone(text, options) {
  const result = convert(text, options);
  expect(convert(result.text, { to: { name: 'undo', apply: undoSpellings } }).text).toBe(text);
  return { ...result, data: dataOf(result.text), codes: result.diagnostics.map(({ code }) => code) };
}

const methodsOf = ({ data }) =>
  Object.entries(data.paths).map(([key, item]) =>
    [key, ...Object.keys(item).filter((name) => !name.startsWith('x-'))].join(' '),
  );

describe("a schema's pattern", () => {
  const taking = (id, name, pattern) =>
    operation(id, { parameters: [inPath(name, { schema: { type: 'string', pattern } })] });
  const text = api({
    '/v1/{name}': {
      get: taking('row', 'name', 'rows/[^/]+'),
      delete: taking('fell', 'name', 'rows/[^/]+/trees/[^/]+'),
    },
    '/v1/{name_1}': {
      get: taking('tree', 'name_1', 'rows/[^/]+/trees/[^/]+'),
      delete: taking('forget', 'name_1', 'users/me'),
    },
    '/arns/{arn}': { get: taking('arn', 'arn', 'arn:.+/.+') },
  });

  test.each([
    [
      'wildcard',
      ['/v1/{name=rows/*} get', '/v1/{name=rows/*/trees/*} get delete', '/v1/{name=users/me} delete'],
    ],
    [
      'expanded',
      ['/v1/rows/{name1} get', '/v1/rows/{name1}/trees/{name2} get delete', '/v1/users/me delete'],
    ],
    ['greedy', ['/v1/{name+} get delete', '/v1/{name_1+} get delete']],
  ])('goes into the key of %s, each method with its own', (to, expected) => {
    expect(methodsOf(thereAndUndone(text, { to }))).toEqual([...expected, '/arns/{arn} get']);
  });

  test('is read as wildcard', () => {
    expect(['wildcard', 'star'].map((from) => convert(text, { from, to: 'greedy' }).changed)).toEqual([
      true,
      false,
    ]);
  });

  test('that is included from a component does not hold for the first segment', () => {
    const schemas = { Name: { type: 'string', pattern: '^rows/[^/]+$' } };
    const shared = api(
      { '/{name}': get('row', inPath('name', { schema: ref('Name') })) },
      { components: { schemas } },
    );
    const { paths } = thereAndUndone(shared, { to: 'expanded' }).data;
    expect(paths['/rows/{name1}'].get.parameters[0].schema).toEqual({ type: 'string', pattern: '^[^/]+$' });
  });
});

describe('a marker on one method', () => {
  const marked = inPath('p', { 'x-multi-segment': true });
  const text = api({
    '/f/{p}': {
      summary: 'F',
      ...get('get', marked),
      delete: operation('delete', { parameters: [inPath('p')] }),
    },
  });

  test('leaves the others under a plain key', () => {
    expect(methodsOf(thereAndBack(text, { to: 'greedy' }, 'x-multi-segment'))).toEqual([
      '/f/{p+} summary get',
      '/f/{p} summary delete',
    ]);
  });

  test('does not lose an edit beside the method that parted', () => {
    const data = dataOf(convert(text, { to: 'greedy' }).text);
    data.paths['/f/{p}'].summary = 'Mine';
    expect(refusal(JSON.stringify(data), { to: 'x-multi-segment' }).code).toBe('unplaced-edit');
  });
});

describe('multiSegment', () => {
  const text = api({
    '/{Bucket}/{Key}': get('a', inPath('Bucket'), inPath('Key')),
    '/icons/{Key}*': get('b', inPath('Key')),
  });

  test('makes the parameters of a name span segments, and is remembered', () => {
    const expanded = thereAndUndone(text, { to: 'expanded', multiSegment: ['Key'] });
    expect(convert(expanded.text, { to: 'expanded', multiSegment: ['Key'] }).changed).toBe(false);
    expect(Object.keys(dataOf(convert(expanded.text, { to: 'star' }).text).paths)).toEqual([
      '/{Bucket}/{*Key}',
      '/icons/{*Key}',
    ]);
  });

  test('refuses a name that no path has', () => {
    expect(refusal(text, { to: 'greedy', multiSegment: ['key'] })).toMatchObject({
      code: 'unknown-parameter',
      hint: expect.stringContaining('Key'),
    });
  });
});

test('a document of several spellings gets records', () => {
  thereAndUndone(api({ '/a/{p+}': get('a', inPath('p')), '/b/{*p}': get('b', inPath('p')) }), {
    to: 'greedy',
  });
});

test('an optional list is two paths, and required in the one that has it', () => {
  const { data } = thereAndBack(
    api({ '/f{/p*}': get('f', inPath('p', { required: false })) }),
    { to: 'star' },
    'rfc6570',
  );
  expect([Object.keys(data.paths), data.paths['/f/{*p}'].get.parameters[0].required]).toEqual([
    ['/f/{*p}', '/f'],
    true,
  ]);
});

test.each([
  ['wildcard', '/f/{p+}/meta', 'p', ['not-last']],
  ['wildcard', '/f/{p+}:meta', 'p', []],
  ['wildcard', '/f/{a-b+}', 'a-b', ['unspellable-name']],
  ['rfc6570', '/f/{a-b+}', 'a-b', ['unspellable-name']],
  ['rfc6570', '/f/{a.b+}/meta', 'a.b', []],
])('%s of %s warns of what its consumers cannot take', (to, key, name, codes) => {
  expect(thereAndBack(api({ [key]: get('f', inPath(name)) }), { to }, 'greedy').codes).toEqual(codes);
});

test("the copies of expanded have their own ids for a callback's operations", () => {
  const callbacks = { done: { '{$url}': { post: operation('done') } } };
  const text = api({ '/f/{p+}': { get: operation('f', { parameters: [inPath('p')], callbacks }) } });
  expect(thereAndBack(text, { to: 'expanded' }, 'greedy').text.match(/(?<=operationId: )done.*/g)).toEqual([
    'done',
    'done_2',
    'done_3',
  ]);
});

test('a step that needs a record for one path leaves one on all, so that undo takes all of it back', () => {
  const text = api({ '/a/{p+}': get('a', inPath('p')), '/b/{p+}': get('b', inPath('p+')) });
  expect(convert(convert(text, { to: 'star' }).text, { undo: true }).text).toBe(text);
});

describe.each([
  [
    'parts overloads',
    ['greedy', 'discriminator'],
    { '/a/{p}#x': get('x', inPath('p', { 'x-multi-segment': true })), '/a/{p}#y': get('y', inPath('p')) },
  ],
  [
    'gives two keys one shape',
    ['greedy', 'query'],
    { '/{p=a/*}': get('a', inPath('p')), '/{p=b/*}': get('b', inPath('p')) },
  ],
  [
    'copies overloads',
    ['expanded', 'discriminator'],
    { '/a/{p}?x': get('x', inPath('p')), '/a/{p}?y': get('y', inPath('p')) },
    ['p'],
  ],
])('a spelling that %s, and then an encoding,', (_, to, paths, multiSegment = []) => {
  const text = api(paths);
  const options = { to, multiSegment, reversible: true };

  test('are undone', () => {
    expect(convert(convert(text, options).text, { undo: true }).text).toBe(text);
  });

  test('change nothing the second time', () => {
    expect(convert(convert(text, options).text, options).changed).toBe(false);
  });
});
