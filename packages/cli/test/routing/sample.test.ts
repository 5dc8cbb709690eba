import { createMatcher, inspect } from '../../src';
import { documentOf, examples } from './command';

/** For each overload, the one that its sample reaches and the one that it should: itself, or the winner of its tie. */
function outcomesIn(text: string) {
  const matcher = createMatcher(text);
  const pairs = inspect(text).groups.flatMap(({ method, path, overloads, ties }) =>
    overloads.map(({ operationId, fragment }, position) => {
      const request = matcher.sample({ method, path, operationId, fragment });
      const [winner = position] = ties.find((tie) => tie.overloads.includes(position))?.overloads ?? [];
      return [request && matcher.match(request)?.operationId, overloads[winner]?.operationId];
    }),
  );
  return { reached: pairs.map(([reached]) => reached), wanted: pairs.map(([, wanted]) => wanted) };
}

test.each(examples)('in $name, each sample reaches its overload', ({ text }) => {
  const { reached, wanted } = outcomesIn(text);
  expect(reached).toEqual(wanted);
});

const parameter = (place: string, name: string, schema: object = {}, more: object = {}) => ({
  parameters: [{ name, in: place, required: true, schema, ...more }],
});
const id = (schema: object, more?: object) => parameter('path', 'id', schema, more);
const body = (type: string, schema: object = {}) => ({ requestBody: { content: { [type]: { schema } } } });
const tagged = (type: string, tag: object) => body(type, { required: ['tag'], properties: { tag } });
const FORM = 'application/x-www-form-urlencoded';

test.each<[string, object, object, object]>([
  ['a pattern', id({}), id({ pattern: '^[A-F]{2}-\\d+$', minLength: 6 }), { url: '/a/AA-111' }],
  ['a bound', id({}), id({ type: 'integer', minimum: 100 }), { url: '/a/100' }],
  ['a wider type than its rival', id({ type: 'integer' }), id({ type: 'number' }), { url: '/a/1.5' }],
  ['a style', id({}), id({}, { style: 'matrix' }), { url: '/a/;id=example' }],
  [
    'a required parameter',
    {},
    parameter('query', 'on', { format: 'date' }),
    { url: '/a/example?on=2024-01-31' },
  ],
  [
    'an optional parameter',
    {},
    parameter('query', 'q', {}, { required: false }),
    { url: '/a/example?q=example' },
  ],
  ['a value to escape', {}, parameter('query', 'q', { const: 'a&b c' }), { url: '/a/example?q=a%26b%20c' }],
  ['a cookie', {}, parameter('cookie', 'mode', { const: 'b' }), { headers: { Cookie: 'mode=b' } }],
  [
    'a boolean in the body',
    {},
    tagged('application/json', { type: 'boolean', const: true }),
    { body: '{"tag":true}' },
  ],
  ['a field of a form', tagged(FORM, { const: 'a' }), tagged(FORM, { const: 'b' }), { body: 'tag=b' }],
  ['a range of types', body('text/csv'), body('image/*'), { headers: { 'Content-Type': 'image/example' } }],
  [
    'a server',
    {},
    { servers: [{ url: 'https://up.example.com/v2' }] },
    { url: 'https://up.example.com/v2/a/example' },
  ],
])('an overload that is told apart by %s', (_, first, second, sample) => {
  const text = documentOf({
    '/a/{id}': { post: { operationId: 'first', ...first } },
    '/a/{id}#Second': { post: { operationId: 'second', ...second } },
  });
  expect(outcomesIn(text).reached).toEqual(['first', 'second']);
  expect(createMatcher(text).sample({ operationId: 'second' })).toMatchObject({ method: 'POST', ...sample });
});

test.each([
  ['/files/{path+}', '/files/docs/notes.md'],
  ['/v1/{name=shelves/*/books/*}:move', '/v1/shelves/example/books/example:move'],
])('the sample for %s has slashes where they may be', (path, url) => {
  expect(createMatcher(documentOf({ [path]: { put: {} } })).sample({ path })).toEqual({
    method: 'PUT',
    url,
    headers: {},
  });
});

test('an operation that the document lacks has no sample', () => {
  expect(createMatcher(documentOf({ '/a': { get: {} } })).sample({ operationId: 'gone' })).toBeUndefined();
});
