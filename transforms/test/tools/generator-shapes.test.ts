import { convert, tools } from '../../src';
import { api, dataOf, only, operation, query, ref, refusal, tagged } from '../api';
import { giving, group, isIdle, listOf, NUMBER, object, shape, taking, TEXT } from './judge';

const FLAT = { queryStyle: 'flat' };

/** Two overloads with a query tag. */
const actions = (send, receive) =>
  group({
    send: { parameters: [query('Action', only('Send')), ...send] },
    receive: { parameters: [query('Action', only('Receive')), ...receive] },
  });

describe('plain-parameters', () => {
  const mapOf = (values) => ({ type: 'object', additionalProperties: values });

  test.each([
    ['different types', NUMBER, { type: 'boolean' }, TEXT],
    ['different bounds', { ...NUMBER, maximum: 5 }, { ...NUMBER, maximum: 9 }, NUMBER],
    ['different lists', listOf('boolean'), listOf('integer'), listOf('string')],
    ['a list and its item', listOf('integer'), NUMBER, listOf('integer')],
    ['different maps', mapOf(NUMBER), mapOf(TEXT), mapOf(TEXT)],
  ])('writes %s without a union', (_, a, b, expected) => {
    const text = actions([query('Value', a)], [query('Value', b)]);
    expect(shape('plain-parameters', text, FLAT).parameter('Value').schema).toEqual(expected);
  });

  test("leaves the author's own union", () => {
    const text = actions([query('Value', { anyOf: [TEXT, NUMBER] })], []);
    expect(isIdle('plain-parameters', text, FLAT)).toBe(true);
  });

  test('after header-as-text, makes an array header a string', () => {
    const text = actions([{ name: 'X-Ids', in: 'header', schema: listOf('integer') }], []);
    expect(shape(['header-as-text', 'plain-parameters'], text, FLAT).parameter('X-Ids').schema).toEqual(TEXT);
  });
});

test("named-enums names the tag's enum, and not the author's", () => {
  const order = query('Order', { ...TEXT, enum: ['up', 'down'] });
  const { parameter, data } = shape('named-enums', actions([order], [order]), FLAT);
  expect([parameter('Action').schema, parameter('Order')]).toEqual([ref('PostThingsAction'), order]);
  expect(data.components.schemas.PostThingsAction).toEqual({ ...TEXT, enum: ['Send', 'Receive'] });
});

test('optional-body leaves only a body with one media type required', () => {
  const v2 = { requestBody: { required: true, content: { 'application/vnd.x.v2+json': { schema: TEXT } } } };
  const result = shape('optional-body', group({ v1: taking(TEXT), v2 }));
  expect([result.plain.operation.requestBody.required, result.operation.requestBody.required]).toEqual([
    true,
    undefined,
  ]);
  expect(isIdle('optional-body', group({ a: taking(TEXT), b: taking(NUMBER) }))).toBe(true);
});

test('null-body marks a body that some overload lacks', () => {
  expect(shape('null-body', group({ a: taking(TEXT), b: {} })).request).toEqual({
    schema: TEXT,
    'x-nullable': true,
  });
  expect(isIdle('null-body', group({ a: taking(TEXT), b: taking(NUMBER) }))).toBe(true);
});

/** A group whose default overload, `add`, gives the merged operation its id. */
const withDefault = (add, remove, schemas?, paths = {}) =>
  api(
    {
      '/things': { post: operation('add', add) },
      '/things#remove': { post: operation('remove', remove) },
      ...paths,
    },
    schemas && { components: { schemas } },
  );

describe('request-name', () => {
  const [adding, removing] = [object({ a: TEXT }), object({ b: TEXT })];

  test('gives a tagged union the name of the default overload, and its mapping follows', () => {
    const { request, data } = shape(
      'request-name',
      withDefault(taking(tagged('add')), taking(tagged('remove'))),
    );
    const { AddRequest, AddRequest2 } = data.components.schemas;
    expect(request.schema).toEqual(ref('AddRequest'));
    expect([AddRequest.oneOf[0], AddRequest.discriminator.mapping.add]).toEqual([
      ref('AddRequest2'),
      ref('AddRequest2').$ref,
    ]);
    expect(AddRequest2).toEqual(tagged('add'));
  });

  test("gives it to the one object, so that callers keep their type's name", () => {
    const text = withDefault(taking(ref('AddRequest')), taking(removing), { AddRequest: adding });
    const { request, data } = shape(['one-body', 'request-name'], text);
    expect(request.schema).toEqual(ref('AddRequest'));
    expect(data.components.schemas).toMatchObject({
      AddRequest: object({ a: TEXT, b: TEXT }),
      AddRequest2: adding,
    });
  });

  test('leaves the name to a schema that something else uses, and names the union apart', () => {
    const other = { '/other': { put: operation('other', taking(ref('AddRequest'))) } };
    const text = withDefault(taking(ref('AddRequest')), taking(removing), { AddRequest: adding }, other);
    const { request, data } = shape('request-name', text);
    expect([request.schema, data.components.schemas.AddRequest]).toEqual([ref('AddRequest2'), adding]);
  });

  describe('in a document of several files', () => {
    const inFile = (name) => ({ $ref: `parts.json#/components/schemas/${name}` });
    const beside = (schemas) => ({
      file: 'api.json',
      load: () => JSON.stringify({ components: { schemas } }),
    });
    const text = withDefault(taking(ref('AddRequest')), taking(object({ b: inFile('Part') })), {
      AddRequest: adding,
    });

    test.each([
      ['takes the name if no other file uses the schema', TEXT, 'AddRequest', 'AddRequest2'],
      [
        'leaves the name to a schema that another file uses',
        object({ next: { $ref: 'api.json#/components/schemas/AddRequest' } }),
        'AddRequest2',
        'AddRequest',
      ],
    ])('%s', (_, Part, bodyName, ownName) => {
      const { request, data } = shape('request-name', text, beside({ Part }));
      expect([request.schema, data.components.schemas[ownName]]).toEqual([ref(bodyName), adding]);
    });

    test('leaves a reference to a namesake in another file alone', () => {
      const namesake = withDefault(taking(ref('AddRequest')), taking(object({ b: inFile('AddRequest2') })), {
        AddRequest: adding,
      });
      const { data } = shape(['one-body', 'request-name'], namesake, beside({ AddRequest2: NUMBER }));
      expect(data.components.schemas.AddRequest).toEqual(object({ a: TEXT, b: inFile('AddRequest2') }));
    });
  });

  test('has nothing to do without a default overload', () => {
    expect(isIdle('request-name', group({ a: taking(adding), b: taking(removing) }))).toBe(true);
  });
});

test('go-name renames only the schema that has the name of the whole response', () => {
  const { data } = shape('go-name', withDefault(giving(object({ a: TEXT })), giving(object({ b: TEXT }))));
  const { AddResponse, RemoveResponse } = data.components.schemas;
  expect([AddResponse['x-go-name'], RemoveResponse['x-go-name']]).toEqual(['AddResponseBody', undefined]);
});

test("one-section keeps the default overload's tag", () => {
  const text = api({
    '/things#old': { post: operation('old', { tags: ['Archive'] }) },
    '/things': { post: operation('add', { tags: ['Things'] }) },
  });
  const result = shape('one-section', text);
  expect([result.plain.operation.tags, result.operation.tags]).toEqual([['Archive', 'Things'], ['Things']]);
});

describe('the rows of other languages', () => {
  const QUEUE = actions([], []);

  test.each(['openapi-generator-go', 'quarkus'])(
    '%s, which sends dots as they stand, gets fragments',
    (name) => {
      const dotted = convert(QUEUE, { to: 'dot-segments' }).text;
      const { text, diagnostics } = convert(dotted, { for: name, separate: true });
      expect(Object.keys(dataOf(text).paths)).toEqual(['/things#send', '/things#receive']);
      expect(diagnostics.map(({ code }) => code).filter((code) => code !== 'chosen')).toEqual(
        name === 'quarkus' ? ['tool-needs'] : [],
      );
    },
  );

  test('quarkus names its hook even if the keys are fragments already', () => {
    const { diagnostics } = convert(QUEUE, { for: 'quarkus', separate: true });
    expect(diagnostics.map(({ code }) => code)).toContain('tool-needs');
  });

  test.each(['openapi-generator', 'openapi-generator-spring', 'connexion', 'openapi-core', 'kin-openapi'])(
    '%s refuses to keep overloads apart',
    (name) => expect(refusal(QUEUE, { for: name, separate: true }).code).toBe('not-separable'),
  );

  test('stand together by language', () => {
    const languages = tools.map(({ language }) => language);
    expect(languages.filter((language, index) => language !== languages[index - 1])).toEqual([
      ...['JavaScript', 'Python', 'Go', 'Java', '.NET', 'Several languages'],
    ]);
  });
});
