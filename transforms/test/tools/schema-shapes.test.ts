import { stringify } from 'yaml';
import { convert } from '../../src';
import { api, body, only, operation, query, ref, tagged } from '../api';
import { compile, giving, group, isIdle, listOf, NUMBER, object, shape, taking, TEXT, viewOf } from './judge';

const CLOSED = { additionalProperties: false };
const verdicts = ({ allows }, holder, values) => values.map((value) => allows(holder, value));

/** The body as a handler gets it from a validator that changes it. Undefined if it is rejected. */
function handedOver({ allows, request }, value, options) {
  const copy = structuredClone(value);
  return allows(request, copy, options) ? copy : undefined;
}

describe('bare-one-of', () => {
  const pets = group({ cat: taking(tagged('cat', { lives: NUMBER })), dog: taking(tagged('dog')) });

  test('compiles in strict mode, and is as precise as before', () => {
    const result = shape('bare-one-of', pets);
    const { plain, request, data } = result;
    expect(() => compile(plain.data, plain.request.schema, { strictSchema: true })).toThrow('discriminator');
    expect(compile(data, request.schema, { strictSchema: true })({ kind: 'dog' })).toBe(true);
    const values = [{ kind: 'cat', lives: 9 }, { kind: 'cat', lives: 'many' }, { kind: 'fish' }];
    expect(verdicts(result, request, values)).toEqual([true, false, false]);
  });

  const Pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } };
  const schemas = { Pet, Cat: object({ kind: TEXT }), Dog: object({ kind: TEXT, bark: TEXT }) };

  test('lets branches overlap that only the discriminator told apart', () => {
    const result = shape('bare-one-of', group({ a: giving(ref('Pet')), b: {} }, schemas));
    expect(result.data.components.schemas.Pet).toEqual({ anyOf: Pet.oneOf });
    expect(result.allows(result.response, { kind: 'Dog', bark: 'loud' })).toBe(true);
  });

  test('leaves a property and an example that are named discriminator', () => {
    const schema = object({ discriminator: TEXT }, { example: { discriminator: 'x' } });
    expect(isIdle('bare-one-of', group({ a: giving(schema), b: {} }))).toBe(true);
  });

  test('leaves what no merged operation uses', () => {
    expect(
      shape('bare-one-of', group({ cat: taking(tagged('cat')), dog: taking(tagged('dog')) }, schemas)).data
        .components.schemas.Pet,
    ).toEqual(Pet);
  });

  test('says that Swagger 2.0 loses the schemas of the overloads', () => {
    const sending = (kind) => ({
      parameters: [{ name: 'body', in: 'body', required: true, schema: tagged(kind) }],
    });
    const text = group({ cat: sending('cat'), dog: sending('dog') }, undefined, { swagger: '2.0' });
    expect(shape('bare-one-of', text).diagnostics).toContainEqual(
      expect.objectContaining({
        code: 'given-up',
        cause: expect.stringContaining("only its parent's schema"),
      }),
    );
  });

  test('warns of a discriminator in another file', () => {
    const other = stringify({ oneOf: [tagged('x'), tagged('y')], discriminator: { propertyName: 'kind' } });
    const text = group({
      cat: { ...taking(tagged('cat')), ...giving({ $ref: 'pet.yaml' }) },
      dog: taking(tagged('dog')),
    });
    const { diagnostics } = shape('bare-one-of', text, { file: 'api.yaml', load: () => other });
    expect(diagnostics.filter(({ severity }) => severity === 'warning')).toMatchObject([
      { code: 'unshaped-file', file: 'pet.yaml' },
    ]);
  });
});

describe('no-branch-defaults', () => {
  const FILLING = { useDefaults: true, inlineRefs: false };
  const Page = object({ limit: { ...NUMBER, default: 20 }, default: TEXT });

  test("keeps one overload's default out of another's request", () => {
    const text = group({ list: taking(ref('Page')), create: taking(object({ name: TEXT })) }, { Page });
    const result = shape('no-branch-defaults', text);
    const { schemas } = result.data.components;
    expect(handedOver(result.plain, { name: 'a' }, FILLING)).toEqual({ name: 'a', limit: 20 });
    expect(handedOver(result, { name: 'a' }, FILLING)).toEqual({ name: 'a' });
    expect(schemas.Page).toEqual(Page);
    expect(schemas.PageInput).toEqual(object({ limit: NUMBER, default: TEXT }));
  });

  test('copies a schema that refers to itself once', () => {
    const Tree = object({ size: { ...NUMBER, default: 1 }, children: { type: 'array', items: ref('Tree') } });
    const text = group({ a: taking(ref('Tree')), b: taking(object({ name: TEXT })) }, { Tree });
    const { TreeInput } = shape('no-branch-defaults', text).data.components.schemas;
    expect(TreeInput).toEqual(object({ size: NUMBER, children: { type: 'array', items: ref('TreeInput') } }));
  });

  test.each([
    ['its name', undefined, { Cat: ref('CatInput').$ref }],
    ['a mapping by name', { cat: 'Cat' }, { cat: ref('CatInput').$ref }],
  ])('a copy keeps the tag that it had by %s', (_, mapping, expected) => {
    const schemas = {
      Pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind', mapping } },
      Cat: object({ kind: TEXT, lives: { ...NUMBER, default: 9 } }),
      Dog: object({ kind: TEXT }),
    };
    const text = group(
      { a: taking(object({ pet: ref('Pet') })), b: taking(object({ name: TEXT })) },
      schemas,
    );
    expect(shape('no-branch-defaults', text).data.components.schemas.PetInput).toEqual({
      oneOf: [ref('CatInput'), ref('Dog')],
      discriminator: { propertyName: 'kind', mapping: expected },
    });
  });

  test('leaves a body that all overloads share', () => {
    const text = group({ a: taking(ref('Page')), b: taking(ref('Page')) }, { Page });
    expect(isIdle('no-branch-defaults', text)).toBe(true);
  });
});

test('a copy of a schema does not repeat its $id', () => {
  const Page = { $id: 'https://example.com/page', ...object({ limit: { ...NUMBER, default: 20 } }) };
  const overloads = { list: taking(ref('Page')), create: taking(object({ name: TEXT })) };
  const { schemas } = shape('no-branch-defaults', group(overloads, { Page }, { openapi: '3.1.0' })).data
    .components;
  expect([schemas.Page, schemas.PageInput]).toEqual([Page, object({ limit: NUMBER })]);
});

describe('no-response-defaults', () => {
  const Job = object({ state: { ...TEXT, default: 'queued' } });

  test("keeps one overload's default out of another's response", () => {
    const text = group({ start: giving(ref('Job')), purge: giving(object({ removed: NUMBER })) }, { Job });
    const { response, data } = shape('no-response-defaults', text);
    expect(response.schema.anyOf).toEqual([ref('JobOutput'), ref('PurgeResponse')]);
    expect(data.components.schemas).toMatchObject({ Job });
    expect(data.components.schemas.JobOutput).toEqual(object({ state: TEXT }));
  });

  test.each([
    ['responses with a tag', giving(tagged('a', Job.properties)), giving(tagged('b'))],
    ['a response that all share', giving(Job), giving(Job)],
    ['requests', taking(Job), taking(object({ name: TEXT }))],
  ])('leaves %s', (_, a, b) => {
    expect(isIdle('no-response-defaults', group({ a, b }))).toBe(true);
  });
});

describe('mixed-types', () => {
  const COERCING = { coerceTypes: 'array' };
  const withCode = (code) => object({ code });
  const dictionaryOf = (additionalProperties) => ({ type: 'object', additionalProperties });

  test.each([
    ['a property', withCode(NUMBER), withCode(TEXT), { code: '007' }],
    ['text beside a number', withCode(TEXT), withCode(NUMBER), { code: 7 }],
    ['an item', withCode(listOf('integer')), withCode(listOf('string')), { code: ['007'] }],
    ['a list of one', withCode(TEXT), withCode(listOf('string')), { code: ['a'] }],
    ['null', withCode(TEXT), withCode({ ...TEXT, nullable: true }), { code: null }],
    ['a value of any type', withCode(NUMBER), withCode({}), { code: '007' }],
    ['an inner property', withCode(withCode(NUMBER)), withCode(withCode(TEXT)), { code: { code: '007' } }],
    ['an entry of a dictionary', withCode(NUMBER), dictionaryOf(TEXT), { code: '007' }],
    ['two dictionaries', dictionaryOf(NUMBER), dictionaryOf(TEXT), { any: '007' }],
  ])('keeps the first branch from converting %s', (_, first, second, value) => {
    const result = shape('mixed-types', group({ a: taking(first), b: taking(second) }));
    expect(handedOver(result.plain, value, COERCING)).not.toEqual(value);
    expect(handedOver(result, value, COERCING)).toEqual(value);
  });

  test("keeps the other checks, and the author's schemas", () => {
    const Badge = object({ code: { ...NUMBER, minimum: 5 }, floor: NUMBER, next: ref('Badge') });
    const text = group(
      { a: taking(ref('Badge')), b: taking(object({ code: TEXT, next: ref('Badge') })) },
      { Badge },
    );
    const { schemas } = shape('mixed-types', text).data.components;
    expect(schemas.Badge).toEqual(Badge);
    expect(schemas.BadgeInput).toEqual(
      object({ code: { minimum: 5 }, floor: NUMBER, next: ref('BadgeInput') }),
    );
  });

  test.each([
    ['two kinds of number', withCode(NUMBER), withCode({ type: 'number' })],
    ['an object beside text', withCode(object({ id: TEXT })), withCode(TEXT)],
    ['bodies with a tag', tagged('a', { code: NUMBER }), tagged('b', { code: TEXT })],
  ])('leaves %s', (_, first, second) => {
    expect(isIdle('mixed-types', group({ a: taking(first), b: taking(second) }))).toBe(true);
  });
});

test('absent-body says that a body is not required, where an overload has none', () => {
  const print = taking(object({ text: TEXT }));
  expect(shape('absent-body', group({ print, pause: {} })).operation.requestBody.required).toBe(false);
  expect(isIdle('absent-body', group({ print, fax: taking(object({ number: TEXT })) }))).toBe(true);
});

describe('a body in Swagger 2.0', () => {
  const sending = (schema) => ({ parameters: [{ name: 'body', in: 'body', required: true, schema }] });
  const swagger = (a, b) => group({ a: sending(a), b: sending(b) }, undefined, { swagger: '2.0' });
  const merged = (a, b) =>
    viewOf(convert(swagger(a, b), { to: 'discriminator' }).text).parameter('body').schema;

  test('declares every property, with a schema only where all overloads agree', () => {
    const create = object({ name: TEXT, town: TEXT, code: TEXT }, { required: ['name', 'code'] });
    const update = object({ id: TEXT, name: TEXT, code: NUMBER }, { required: ['id', 'code'] });
    expect(merged(create, update)).toEqual(
      object({ name: TEXT, town: {}, code: {}, id: {} }, { required: ['code'] }),
    );
  });

  test('stays open for a dictionary', () => {
    expect(merged(object({ total: NUMBER }), { type: 'object', additionalProperties: NUMBER })).toEqual(
      object({ total: {} }, { additionalProperties: true }),
    );
  });

  test('with a tag gets the names of its children from child-names', () => {
    const result = shape(
      'child-names',
      swagger(tagged('cat', { lives: NUMBER }), tagged('dog', { bark: TEXT })),
    );
    expect(result.parameter('body').schema.allOf).toEqual([
      result.plain.parameter('body').schema,
      object({ lives: {}, bark: {} }),
    ]);
  });
});

describe('open-branches', () => {
  const create = taking(object({ name: TEXT }));

  test("keeps a closed branch from removing another's properties", () => {
    const result = shape('open-branches', group({ list: taking(object({ limit: NUMBER }, CLOSED)), create }));
    expect(handedOver(result.plain, { name: 'a' }, { removeAdditional: true })).toEqual({});
    expect(handedOver(result, { name: 'a' }, { removeAdditional: true })).toEqual({ name: 'a' });
  });

  test.each([
    ['oneOf', { oneOf: [ref('Empty'), object({ id: NUMBER }, CLOSED)] }],
    ['not', { type: 'object', not: ref('Empty') }],
    ['if', { if: ref('Empty'), then: false }],
  ])('allows what was allowed under %s', (_, filter) => {
    const overloads = {
      list: taking(object({ filter })),
      drop: taking(object({ name: TEXT }, { required: ['name'] })),
    };
    const result = shape(
      'open-branches',
      group(overloads, { Empty: object({}, CLOSED) }, { openapi: '3.1.0' }),
    );
    expect(result.plain.allows(result.plain.request, { filter: { id: 1 } })).toBe(true);
    expect(result.allows(result.request, { filter: { id: 1 } })).toBe(true);
  });
});

describe('tag-first', () => {
  const FASTIFY = { coerceTypes: 'array', removeAdditional: true };
  const members = (kind, type) =>
    object({ members: listOf(type), kind: only(kind) }, { required: ['kind'], ...CLOSED });
  const teams = group({
    add: taking(members('add', 'boolean')),
    remove: taking(members('remove', 'integer')),
    rename: taking(tagged('rename', { name: TEXT })),
  });

  test('lets only the right branch touch a request, and gives nothing up', () => {
    const result = shape(['bare-one-of', 'tag-first'], teams);
    const rename = { kind: 'rename', name: 'a' };
    expect(handedOver(result.plain, rename, FASTIFY)).toEqual({ kind: 'rename' });
    for (const value of [rename, { kind: 'remove', members: [1] }, { kind: 'add', members: [true] }])
      expect(handedOver(result, value, FASTIFY)).toEqual(value);
    expect(verdicts(result, result.request, [{ kind: 'other' }, { kind: 'add', name: 'a' }])).toEqual([
      false,
      false,
    ]);
  });

  test('leaves a union with a discriminator', () => {
    expect(isIdle('tag-first', teams)).toBe(true);
  });
});

describe('every-name', () => {
  const responses = (...schemas) =>
    shape(
      'every-name',
      group(Object.fromEntries(schemas.map((schema, index) => [`o${index}`, giving(schema)]))),
    );

  test('lists the names of all branches, and those inside different objects of one name', () => {
    const result = responses(
      object({ id: NUMBER, meta: object({ sent: TEXT }) }),
      object({ meta: object({ waited: NUMBER }) }),
    );
    expect(result.response.schema.allOf).toEqual([
      result.plain.response.schema,
      object({ id: {}, meta: object({ sent: {}, waited: {} }) }),
    ]);
    expect(verdicts(result, result.response, [{ id: 1 }, { meta: { waited: 2 } }, { meta: 1 }])).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('allows any name beside a dictionary, and says so', () => {
    const result = responses(object({ total: NUMBER }), { type: 'object', additionalProperties: NUMBER });
    expect(result.response.schema.allOf[1]).toEqual(object({ total: {} }, { additionalProperties: {} }));
    expect(result.diagnostics).toContainEqual(
      expect.objectContaining({ code: 'given-up', cause: expect.stringContaining('dictionary') }),
    );
  });

  test('names a property whose fields no list can keep', () => {
    const holding = (owner) => object({ owner });
    const lossesWith = (...owners) =>
      responses(...owners.map(holding)).diagnostics.filter(({ cause }) => cause.includes('inside owner'));
    expect(lossesWith(object({ a: TEXT }), TEXT, object({ b: TEXT }))).toMatchObject([
      { code: 'given-up', hint: expect.stringContaining('--separate') },
    ]);
    expect(lossesWith(object({ a: TEXT }), TEXT)).toEqual([]);
  });

  test('lists the names in the entries of dictionaries', () => {
    const { response } = responses(
      object({ best: object({ id: TEXT }) }, { additionalProperties: object({ a: TEXT }) }),
      { type: 'object', patternProperties: { '^b': object({ b: TEXT }) } },
    );
    expect(response.schema.allOf[1]).toEqual(
      object(
        { best: { properties: { id: {}, a: {}, b: {} } } },
        { additionalProperties: { properties: { a: {}, b: {} } } },
      ),
    );
  });

  test('lists objects and arrays apart, and keeps other branches outside', () => {
    const items = (name) => ({ type: 'array', items: object({ [name]: TEXT }) });
    const result = responses(object({ a: TEXT }), items('b'), object({ c: TEXT }), items('d'), TEXT);
    expect(result.response.schema.anyOf.map((branch) => branch.allOf?.[1] ?? branch)).toEqual([
      object({ a: {}, c: {} }),
      { type: 'array', items: object({ b: {}, d: {} }) },
      ref('O4Response'),
    ]);
    expect(verdicts(result, result.response, [{ c: 'x' }, [{ d: 'x' }], 'x', 1])).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test.each([
    ['null', object({ b: TEXT }, { nullable: true }), null],
    ['anything, by having no type', { properties: { b: TEXT } }, 'text'],
    ['any value for a name that it does not declare', object({ b: TEXT }), { meta: 'text' }],
  ])('keeps a branch that allows %s', (_, schema, value) => {
    const result = responses(
      object({ meta: object({ a: TEXT }) }),
      object({ meta: object({ c: TEXT }) }),
      schema,
    );
    expect(result.allows(result.response, value)).toBe(true);
  });

  /** Two versions of `count` models that all refer to each other. Only the second version has `email`. */
  function linkedModels(count) {
    const numbers = [...Array(count).keys()];
    const version = (prefix, own) => {
      const links = Object.fromEntries(numbers.map((number) => [`to${number}`, ref(prefix + number)]));
      return numbers.map((number) => [prefix + number, object({ ...links, ...own })]);
    };
    const schemas = Object.fromEntries([...version('Old', {}), ...version('New', { email: TEXT })]);
    return group({ a: giving(ref('Old0')), b: giving(ref('New0')) }, schemas);
  }

  test.each([6, 24])('grows with the size of %i models that refer to each other', (count) => {
    const input = linkedModels(count);
    expect(shape('every-name', input).text.length).toBeLessThan(input.length * 3);
  });

  test('lists the names at every depth of models that refer to each other', () => {
    const result = shape('every-name', linkedModels(3));
    let names = result.response.schema.allOf[1];
    for (let depth = 0; depth < 10; depth++) {
      names = result.data.components.schemas[names.properties[`to${depth % 3}`].$ref.split('/').at(-1)];
      expect(Object.keys(names.properties)).toEqual(['to0', 'to1', 'to2', 'email']);
    }
    expect(verdicts(result, result.response, [{ to1: { to2: { email: 'a' } } }, { to1: 1 }])).toEqual([
      true,
      false,
    ]);
  });

  test('ends at arrays whose items are those arrays again', () => {
    const nested = (name) => ({ type: 'array', items: ref(name) });
    const input = group({ a: giving(ref('A')), b: giving(ref('B')) }, { A: nested('A'), B: nested('B') });
    expect(isIdle('every-name', input)).toBe(true);
  });

  test('leaves a union with a tag', () => {
    expect(isIdle('every-name', group({ a: giving(tagged('a')), b: giving(tagged('b')) }))).toBe(true);
  });
});

test('one-json-body lets the first JSON media type take the body of any', () => {
  const version = (id, type, schema) => ({
    post: operation(id, { requestBody: { content: { [type]: { schema } } } }),
  });
  const text = api({
    '/recipes#v1': version('save', 'application/json', object({ steps: TEXT })),
    '/recipes#v2': version('save2', 'application/vnd.x.v2+json', object({ steps: listOf('string') })),
  });
  const result = shape('one-json-body', text);
  const values = [{ steps: 'stir' }, { steps: ['stir'] }, { steps: 1 }];
  expect(verdicts(result, result.request, values)).toEqual([true, true, false]);
  const second = result.operation.requestBody.content['application/vnd.x.v2+json'];
  expect(verdicts(result, second, values)).toEqual([false, true, false]);
});

describe('unicode-patterns', () => {
  const matching = (pattern) => ({ ...TEXT, pattern });
  const JAVA = matching('^\\p{XDigit}+$');
  const named = (name) =>
    shape('unicode-patterns', group({ a: { requestBody: body(object({ name })) }, b: {} }));

  test('respells an escape that means nothing, and matches the same', () => {
    const result = named(matching('^[a\\-z]\\_\\:$'));
    expect(() => compile(result.plain.data, result.plain.request.schema)).toThrow(
      'Invalid regular expression',
    );
    const values = ['a_:', '-_:', 'b_:'].map((name) => ({ name }));
    expect(verdicts(result, result.request, values)).toEqual([true, true, false]);
  });

  test.each([
    ['by itself', JAVA],
    ['under oneOf', { oneOf: [JAVA, matching('^\\d+$')] }],
    ['under not', { not: JAVA }],
  ])('leaves out a pattern that JavaScript cannot read, %s', (_, schema) => {
    const { allows, request } = named(schema);
    expect(allows(request, { name: '12' })).toBe(true);
  });

  test.each([
    ['respells', '^n\\_', { n_a: 'text' }, false],
    ['leaves out', '^\\p{Alnum}\\p{XDigit}', { na: 1 }, true],
  ])('%s a pattern of property names', (_, pattern, value, isAllowed) => {
    const { allows, request } = named({
      type: 'object',
      patternProperties: { [pattern]: NUMBER },
      ...CLOSED,
    });
    expect([allows(request, { name: { n_a: 1 } }), allows(request, { name: value })]).toEqual([
      true,
      isAllowed,
    ]);
  });

  test('reaches the parameters of Swagger 2.0', () => {
    const parameters = [{ name: 'name', in: 'query', ...JAVA }];
    const { parameter } = shape(
      'unicode-patterns',
      group({ a: { parameters }, b: {} }, undefined, { swagger: '2.0' }),
    );
    expect(parameter('name')).toEqual({ name: 'name', in: 'query', ...TEXT });
  });

  test('leaves a pattern that compiles', () => {
    const parameters = [query('name', matching('^\\p{L}\\.$'))];
    expect(isIdle('unicode-patterns', group({ a: { parameters }, b: {} }))).toBe(true);
  });
});
