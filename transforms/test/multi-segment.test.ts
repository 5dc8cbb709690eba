import { convert } from '../src';
import { api, body, dataOf, inPath, operation, refusal, tagged, thereAndBack } from './api';

const get = (id, ...parameters) => ({ get: operation(id, { parameters }) });
const keysOf = ({ data }) => Object.keys(data.paths);
const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];

test.each([
  ['rfc6570', '/f{/path*}', 'path', ['/f/{path+}']],
  ['rfc6570', '/f{/path}', 'path', ['/f/{path}', '/f']],
  ['rfc6570', '/f/{+path}{?a,b}', 'path', ['/f/{path+}']],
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
  const post = (name, parameter) => ({
    post: operation(name, {
      parameters: [inPath(parameter, { description: name })],
      requestBody: body(tagged(name)),
    }),
  });
  const text = api({ '/f/{path+}#x': post('x', 'path'), '/f/{path+}#y': post('y', 'path') });

  test.each(SPELLINGS.filter((name) => name !== 'greedy'))(
    'and %s, then its reverse, gives the same bytes',
    (spelling) => {
      thereAndBack(text, { to: [encoding, spelling] }, ['greedy', 'fragment']);
      thereAndBack(text, { to: [spelling, encoding] }, ['fragment', 'greedy']);
    },
  );

  test('can also be undone in the order in which it was done', () => {
    thereAndBack(text, { to: [encoding, 'x-multi-segment'] }, ['fragment', 'greedy']);
  });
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
