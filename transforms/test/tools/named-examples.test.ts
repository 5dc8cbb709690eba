import { only, query, ref, tagged } from '../api';
import { giving, group, isIdle, NUMBER, object, shape, taking, TEXT } from './judge';

const valuesOf = ({ examples }) =>
  Object.fromEntries(Object.entries(examples).map(([name, { value }]) => [name, value]));
const withContent = (content, type = 'application/json') => ({
  requestBody: { content: { [type]: content } },
});

test('each overload has one name for its request and its response, which their schemas allow', () => {
  const { request, response, allows } = shape(
    'named-examples',
    group({
      cat: {
        ...taking(tagged('cat', { lives: { ...NUMBER, minimum: 7 } })),
        ...giving(object({ id: NUMBER })),
      },
      dog: { ...taking(tagged('dog')), ...giving(object({ code: { ...TEXT, pattern: '^[a-z]{3}$' } })) },
    }),
  );
  expect(valuesOf(request)).toEqual({ cat: { kind: 'cat', lives: 7 }, dog: { kind: 'dog' } });
  expect(valuesOf(response)).toEqual({ cat: { id: 0 }, dog: { code: expect.stringMatching(/^[a-z]{3}$/) } });
  for (const holder of [request, response])
    for (const value of Object.values(valuesOf(holder))) expect(allows(holder, value)).toBe(true);
});

test("an overload's own example goes before one that is made", () => {
  const own = { kind: 'cat', name: 'Tom' };
  const text = group({
    cat: withContent({ schema: tagged('cat'), example: own }),
    dog: taking(tagged('dog')),
  });
  expect(valuesOf(shape('named-examples', text).request)).toEqual({ cat: own, dog: { kind: 'dog' } });
});

test('a body has the tag that only its key states', () => {
  const schema = object({ kind: TEXT });
  const text = group({
    'kind=cat': { operationId: 'cat', ...taking(schema) },
    'kind=dog': { operationId: 'dog', ...taking(schema) },
  });
  expect(valuesOf(shape('named-examples', text).request)).toEqual({
    cat: { kind: 'cat' },
    dog: { kind: 'dog' },
  });
});

describe('a query tag', () => {
  const text = group({
    send: { parameters: [query('Action', only('Send')), query('Text'), query('Wait', NUMBER, false)] },
    receive: { parameters: [query('Action', only('Receive'))] },
  });

  test('gives the query object all that each overload requires', () => {
    expect(valuesOf(shape('named-examples', text).parameter('params'))).toEqual({
      send: { Action: 'Send', Text: 'string' },
      receive: { Action: 'Receive' },
    });
  });

  test('gives a flat query examples of the tag alone', () => {
    const { parameter } = shape('named-examples', text, { queryStyle: 'flat' });
    expect(valuesOf(parameter('Action'))).toEqual({ send: 'Send', receive: 'Receive' });
    expect(parameter('Text').examples).toBeUndefined();
  });
});

test('a request has nothing read-only, and a response nothing write-only', () => {
  const User = object({ id: { ...NUMBER, readOnly: true }, password: { ...TEXT, writeOnly: true } });
  const text = group({ a: { ...taking(ref('User')), ...giving(ref('User')) }, b: {} }, { User });
  const { request, response } = shape('named-examples', text);
  expect([valuesOf(request), valuesOf(response)]).toEqual([{ a: { password: 'string' } }, { a: { id: 0 } }]);
});

test('a schema that refers to itself has an example that ends', () => {
  const Tree = object({ name: TEXT, parent: ref('Tree'), children: { type: 'array', items: ref('Tree') } });
  const { request, allows } = shape('named-examples', group({ a: taking(ref('Tree')), b: {} }, { Tree }));
  expect(valuesOf(request).a).toEqual({ name: 'string', children: [] });
  expect(allows(request, valuesOf(request).a)).toBe(true);
});

test('a scalar keeps its bounds and its example under an allOf that only describes it', () => {
  const described = (name) => ({ allOf: [ref(name), { description: 'Its own words' }] });
  const schemas = { Limit: { ...NUMBER, minimum: 1 }, Arn: { ...TEXT, example: 'arn:x' } };
  const text = group(
    { a: taking(object({ limit: described('Limit'), arn: described('Arn') })), b: {} },
    schemas,
  );
  expect(valuesOf(shape('named-examples', text).request).a).toEqual({ limit: 1, arn: 'arn:x' });
});

test('an XML body has an example only under xml-examples', () => {
  const text = group(
    { a: withContent({ schema: ref('Rule') }, 'text/xml'), b: {} },
    { Rule: object({ id: NUMBER }) },
  );
  expect(isIdle('named-examples', text)).toBe(true);
  expect(valuesOf(shape('xml-examples', text).request).a).toMatch(/^<Rule>\s*<id>0<\/id>\s*<\/Rule>/);
});

test('a binary body has none', () => {
  const upload = withContent({ schema: { ...TEXT, format: 'binary' } }, 'image/png');
  expect(isIdle('named-examples', group({ a: upload, b: {} }))).toBe(true);
});

describe('an example that the sampler gets wrong', () => {
  const examplesFor = (value, required) => {
    const text = group(
      { hard: taking(object({ id: NUMBER, value }, { required })), easy: taking(object({ name: TEXT })) },
      undefined,
      { openapi: '3.1.0' },
    );
    return valuesOf(shape('named-examples', text).request);
  };

  test.each([
    ['a pattern', { ...TEXT, pattern: '^\\+[1-9]\\d{6,14}$' }],
    ['a pattern with lookahead', { ...TEXT, pattern: '^(?=.*\\d)' }],
    ['uniqueItems', { type: 'array', minItems: 2, uniqueItems: true, items: TEXT }],
    ['multipleOf', { ...NUMBER, minimum: 1, multipleOf: 5 }],
    ['a long minLength', { ...TEXT, minLength: 500 }],
    ['not', { ...NUMBER, not: { const: 0 } }],
    ['oneOf', { oneOf: [NUMBER, { type: 'number' }] }],
    ['a required name that is not declared', { type: 'object', required: ['a'], minProperties: 2 }],
    ["the author's own example", { ...NUMBER, examples: ['many'] }],
  ])('is left out for %s, or only loses that property if it is optional', (_, value) => {
    expect(examplesFor(value, ['id', 'value'])).toEqual({ easy: { name: 'string' } });
    expect(examplesFor(value, ['id']).hard).toEqual({ id: 0 });
  });

  test('keeps every digit of a long number', () => {
    const text = group({ a: taking(object({ id: { ...NUMBER, example: 123 } })), b: {} });
    const long = text.replace('example: 123', 'example: 1146654567674912769');
    expect(shape('named-examples', long).text).toContain('id: 1146654567674912769');
  });
});
