import fc from 'fast-check';
import { convert } from '../../src';
import { api, dataOf, only, operation, ref, tagged } from '../api';
import { settings } from '../properties/choices';
import { giving, group, isIdle, listOf, NUMBER, object, shape, taking, TEXT, viewOf } from './judge';

const schemasOf = ({ data }) => data.components.schemas;
const bodies = (a, b, schemas?, rest?) => group({ a: taking(a), b: taking(b) }, schemas, rest);

/** The object that `one-body` makes of two bodies. */
const united = (a, b, schemas?, rest?) =>
  schemasOf(shape('one-body', bodies(a, b, schemas, rest))).PostThingsRequest;

describe('one-body', () => {
  test('has every property, and requires those that all overloads require', () => {
    const a = object({ id: TEXT, name: TEXT }, { required: ['id', 'name'] });
    const result = shape('one-body', bodies(a, object({ id: TEXT, size: NUMBER }, { required: ['id'] })));
    expect(result.request.schema).toEqual(ref('PostThingsRequest'));
    expect(schemasOf(result).PostThingsRequest).toEqual(
      object({ id: TEXT, name: TEXT, size: NUMBER }, { required: ['id'] }),
    );
  });

  test.each([
    ['different types', TEXT, NUMBER, {}],
    ['an integer and a number', NUMBER, { type: 'number' }, { type: 'number' }],
    ['two enums', only('a'), only('b'), { type: 'string', enum: ['a', 'b'] }],
    ['an enum and any text', only('a'), TEXT, TEXT],
    ['true and false', { enum: [true] }, { enum: [false] }, { type: 'boolean' }],
    ['bounds', { ...TEXT, minLength: 1, maxLength: 5 }, { ...TEXT, minLength: 1 }, { ...TEXT, minLength: 1 }],
    ['a long integer', { ...NUMBER, format: 'int64' }, NUMBER, { ...NUMBER, format: 'int64' }],
    ['null', { ...TEXT, nullable: true }, TEXT, { ...TEXT, nullable: true }],
    ['different defaults', { ...NUMBER, default: 1 }, { ...NUMBER, default: 2 }, NUMBER],
    ['different lists', listOf('string'), listOf('integer'), { type: 'array', items: {} }],
    [
      'a union and one of its branches',
      { oneOf: [only('a'), only('b')] },
      only('a'),
      { ...TEXT, enum: ['a', 'b'] },
    ],
  ])('unites %s', (_, a, b, expected) => {
    expect(united(object({ value: a }), object({ value: b })).properties.value).toEqual(expected);
  });

  test('writes null as OpenAPI 3.1 does', () => {
    const [a, b] = [object({ value: { anyOf: [TEXT, { type: 'null' }] } }), object({ value: TEXT })];
    expect(united(a, b, undefined, { openapi: '3.1.0' }).properties.value).toEqual({
      type: ['string', 'null'],
    });
  });

  test("keeps the author's schema where the overloads agree, whatever their prose", () => {
    const described = { allOf: [ref('Seat'), { description: 'Where' }] };
    const [a, b] = [object({ seat: ref('Seat') }), object({ seat: described, id: TEXT })];
    expect(united(a, b, { Seat: object({ floor: NUMBER }) }).properties.seat).toEqual(ref('Seat'));
  });

  test('unites inner objects, in lists too', () => {
    const notes = (properties) => object({ notes: { type: 'array', items: object(properties) } });
    const schemas = schemasOf(shape('one-body', bodies(notes({ hint: TEXT }), notes({ code: NUMBER }))));
    expect(schemas.PostThingsRequest.properties.notes.items).toEqual(ref('PostThingsRequestNotesItem'));
    expect(schemas.PostThingsRequestNotesItem).toEqual(object({ hint: TEXT, code: NUMBER }));
  });

  test('keeps a default only if every overload has it', () => {
    const limit = { ...NUMBER, default: 20 };
    const result = united(object({ limit, own: ref('Limit') }), object({ limit }), { Limit: limit });
    expect(result.properties).toEqual({ limit, own: NUMBER });
  });

  test('does not require what goes only one way', () => {
    const id = (rest) => object({ id: { ...TEXT, ...rest } }, { required: ['id'] });
    expect(united(id({ readOnly: true }), id({}))).toEqual(object({ id: TEXT }));
  });

  test.each([
    ['closed objects', false, false, false],
    ['a closed and a usual object', false, undefined, undefined],
    ['an object that expects more', true, undefined, true],
    ['maps', TEXT, TEXT, TEXT],
    ['a map and a usual object', TEXT, undefined, true],
  ])('says of the other properties of %s what all allow', (_, first, second, expected) => {
    const a = object({ a: TEXT }, { additionalProperties: first });
    expect(united(a, object({ b: TEXT }, { additionalProperties: second })).additionalProperties).toEqual(
      expected,
    );
  });

  test("lets a map keep its own values under another overload's name", () => {
    const map = { type: 'object', additionalProperties: TEXT };
    expect(united(map, object({ size: NUMBER })).properties).toEqual({ size: {} });
  });

  test('leaves out a name that generators would confuse with another, and says so', () => {
    const result = shape('one-body', bodies(object({ Tags: TEXT }), object({ tags: NUMBER })));
    expect(schemasOf(result).PostThingsRequest).toEqual(
      object({ Tags: TEXT }, { additionalProperties: true }),
    );
    expect(result.diagnostics.map(({ cause }) => cause).join()).toContain('PostThingsRequest.tags');
  });

  test('leaves responses, tagged unions, and a union that one overload has by itself', () => {
    expect(isIdle('one-body', group({ a: giving(object({ a: TEXT })), b: giving(TEXT) }))).toBe(true);
    expect(isIdle('one-body', bodies(tagged('cat'), tagged('dog')))).toBe(true);
    expect(isIdle('one-body', group({ a: taking({ anyOf: [TEXT, NUMBER] }), b: {} }))).toBe(true);
  });

  test('ends on models that refer to themselves', () => {
    const schemas = {
      A: object({ next: ref('A'), a: TEXT }),
      B: object({ next: ref('B'), b: TEXT }),
    };
    expect(united(ref('A'), ref('B'), schemas).properties.next).toEqual(ref('PostThingsRequest'));
  });

  test('reads a parent that lists its subtypes', () => {
    const names = Array.from({ length: 40 }, (_, index) => `Pet${index}`);
    const subtypes = names.map((name) => [name, { allOf: [ref('Pet'), object({ [name]: TEXT })] }]);
    const schemas = { Pet: { oneOf: names.map(ref) }, ...Object.fromEntries(subtypes) };
    expect(Object.keys(united(ref('Pet'), object({ id: TEXT }), schemas).properties)).toEqual([
      ...names,
      'id',
    ]);
  });

  test('grows in step with models that can be paired in quadratically many ways', () => {
    const ring = (prefix, count) =>
      Array.from({ length: count }, (_, index) => [
        `${prefix}${index}`,
        object({ next: ref(`${prefix}${(index + 1) % count}`), [prefix]: TEXT }),
      ]);
    const schemas = Object.fromEntries([...ring('A', 30), ...ring('B', 31)]);
    const result = shape('one-body', bodies(ref('A0'), ref('B0'), schemas));
    expect(Object.keys(schemasOf(result)).length).toBeLessThan(61 * 5);
    expect(Object.values(schemasOf(result)).at(-1).properties.next).toEqual({
      type: 'object',
      additionalProperties: true,
    });
  });

  test('gives a reference into a branch that is gone a copy of its target', () => {
    const inside =
      '#/paths/~1things/post/requestBody/content/application~1json/schema/oneOf/0/properties/lives';
    const oneOf = [tagged('cat', { lives: NUMBER }), tagged('dog')];
    const text = api({
      '/things': { post: operation('add', taking({ oneOf, discriminator: { propertyName: 'kind' } })) },
      '/other': { get: operation('other', giving({ $ref: inside })) },
    });
    const { data } = shape('tag-as-enum', text);
    const { $ref } = data.paths['/other'].get.responses[200].content['application/json'].schema;
    expect(data.components.schemas[$ref.split('/').at(-1)]).toEqual(NUMBER);
  });
});

describe('responses', () => {
  const list = (properties) => ({ type: 'array', items: object(properties) });
  const text = group({
    a: giving(object({ a: TEXT })),
    b: giving(object({ b: TEXT })),
    c: giving(list({ c: TEXT })),
    d: giving(list({ d: TEXT })),
  });

  test('one-response allows any value where objects meet lists', () => {
    expect(shape('one-response', text).response.schema).toEqual({});
  });

  test('response-per-type has one object and one list', () => {
    const result = shape('response-per-type', text);
    const [whole, item] = ['PostThings200Response', 'PostThings200ResponseItem'];
    expect(result.response.schema).toEqual({ anyOf: [ref(whole), { type: 'array', items: ref(item) }] });
    expect(schemasOf(result)).toMatchObject({
      [whole]: object({ a: TEXT, b: TEXT }),
      [item]: object({ c: TEXT, d: TEXT }),
    });
  });

  test('one-json-response lets the first media type allow the other', () => {
    const answering = (type, schema) => ({
      responses: { 200: { description: 'Done', content: { [type]: { schema } } } },
    });
    const versions = group({ v1: giving(TEXT), v2: answering('application/vnd.x.v2+json', NUMBER) });
    expect(shape('one-json-response', versions).operation.responses[200].content).toEqual({
      'application/json': { schema: { anyOf: [TEXT, NUMBER] } },
      'application/vnd.x.v2+json': { schema: NUMBER },
    });
  });
});

test('json-unions unites XML, and leaves JSON', () => {
  const both = (schema) => ({
    responses: {
      200: { description: 'Done', content: { 'application/json': { schema }, 'text/xml': { schema } } },
    },
  });
  const result = shape('json-unions', group({ a: both(object({ a: TEXT })), b: both(object({ b: TEXT })) }));
  expect(result.operation.responses[200].content).toEqual({
    'application/json': result.plain.response,
    'text/xml': { schema: ref('PostThings200Response') },
  });
});

test('tag-as-enum still rejects an unknown tag', () => {
  const { request, allows, data } = shape(
    'tag-as-enum',
    bodies(tagged('cat', { lives: NUMBER }), tagged('dog')),
  );
  expect(data.components.schemas.PostThingsRequest.properties.kind).toEqual({
    ...TEXT,
    enum: ['cat', 'dog'],
  });
  const values = [{ kind: 'cat', lives: 9 }, { kind: 'dog' }, { kind: 'fish' }, {}];
  expect(values.map((value) => allows(request, value))).toEqual([true, true, false, false]);
});

describe('an optional property of the one object', () => {
  const map = { type: 'object', additionalProperties: TEXT };
  const a = object(
    { ids: listOf('string'), map, size: ref('Size'), name: TEXT, id: NUMBER },
    { required: ['id'] },
  );
  const text = bodies(a, object({ id: NUMBER, on: { ...TEXT, format: 'date' } }, { required: ['id'] }), {
    Size: NUMBER,
  });
  const nullablesIn = ({ properties }) => Object.keys(properties).filter((name) => properties[name].nullable);

  test.each([
    ['nullable-lists', ['ids', 'map']],
    ['nullable-values', ['size', 'on']],
  ])("may be null under %s, and the author's schemas stay", (name, expected) => {
    const schemas = schemasOf(shape(['one-body', name], text));
    expect(nullablesIn(schemas.PostThingsRequest)).toEqual(expected);
    expect([schemas.ARequest, schemas.Size]).toEqual([a, NUMBER]);
  });
});

test('a described list is copied out of its allOf, where nullable would have no effect', () => {
  const ids = { allOf: [ref('Ids'), { description: 'Which' }] };
  const text = bodies(object({ ids }), object({ name: TEXT }), { Ids: listOf('string') });
  expect(schemasOf(shape(['one-body', 'nullable-lists'], text)).PostThingsRequest.properties.ids).toEqual({
    ...listOf('string'),
    description: 'Which',
    nullable: true,
  });
});

describe('the one object allows what any overload does', () => {
  /** A schema, with a value that it allows. An object's value has only properties that it declares. */
  const { described } = fc.letrec((tie) => ({
    described: fc.oneof(
      { maxDepth: 3 },
      tie('scalar'),
      tie('list'),
      tie('object'),
      tie('union'),
      tie('both'),
    ),
    scalar: fc.constantFrom(
      [TEXT, 'text'],
      [only('one'), 'one'],
      [{ ...TEXT, maxLength: 1 }, 'x'],
      [{ ...TEXT, nullable: true }, null],
      [{ ...NUMBER, minimum: 5 }, 7],
      [{ type: 'number' }, 0.5],
      [{ enum: [true] }, true],
      [{ type: 'object' }, { a: [1], b: 'any' }],
      [
        { type: 'object', additionalProperties: NUMBER },
        { a: 1, c: 2 },
      ],
      [{ properties: { a: TEXT } }, 'no object'],
      [{}, [false]],
    ),
    list: tie('described').map(([items, value]) => [{ type: 'array', items }, [value]]),
    object: fc
      .tuple(fc.dictionary(fc.constantFrom('a', 'b', 'A'), tie('described')), fc.boolean(), fc.boolean())
      .map(([members, isClosed, requires]) => {
        const at = (index) =>
          Object.fromEntries(Object.entries(members).map(([name, pair]) => [name, pair[index]]));
        const required = requires && Object.keys(members).slice(0, 1);
        const rest = {
          ...(isClosed && { additionalProperties: false }),
          ...(required?.length && { required }),
        };
        return [object(at(0), rest), at(1)];
      }),
    union: fc
      .tuple(tie('described'), tie('described'))
      .map(([[a], [b, value]]) => [{ anyOf: [a, b] }, value]),
    both: tie('described').map(([schema, value]) => [{ allOf: [schema, { description: 'More' }] }, value]),
  }));

  test.each([['one-response'], ['response-per-type'], ['one-response', 'nullable-lists', 'nullable-values']])(
    'under %s',
    (...shapes) => {
      fc.assert(
        fc.property(fc.array(described, { minLength: 2, maxLength: 3 }), (all) => {
          const wrapped = all.map(([schema], index) => [`o${index}`, giving(object({ value: schema }))]);
          const text = group(Object.fromEntries(wrapped));
          const shaped = convert(text, { for: 'mine', tools: [{ name: 'mine', shapes }] }).text;
          const { allows, response } = viewOf(shaped);
          expect(all.filter(([, value]) => !allows(response, { value }))).toEqual([]);
          expect(dataOf(convert(shaped, { undo: true }).text)).toEqual(dataOf(text));
        }),
        settings(40),
      );
    },
  );
});
