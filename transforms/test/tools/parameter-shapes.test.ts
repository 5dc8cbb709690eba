import { parseDocument } from 'yaml';
import { convert } from '../../src';
import { api, only, operation, query } from '../api';
import { group, isIdle, listOf, NUMBER, object, shape, TEXT, viewOf } from './judge';

const FLAT = { queryStyle: 'flat' };
const optional = (name, schema) => query(name, schema, false);
const names = ({ operation: { parameters } }) => parameters.map(({ name }) => name);

/** Two overloads with a query tag. */
const actions = (send, receive = []) =>
  group({
    send: { parameters: [query('Action', only('Send')), ...send] },
    receive: { parameters: [query('Action', only('Receive')), ...receive] },
  });

describe('flat-query', () => {
  const merged = convert(
    actions(
      [query('Queue'), query('Text'), optional('Wait', TEXT)],
      [query('Queue'), optional('Wait', { ...NUMBER, default: 5 })],
    ),
    { to: 'discriminator' },
  ).text;

  test('takes apart a query object that was there already', () => {
    const result = shape('flat-query', merged);
    expect(names(result.plain)).toEqual(['params']);
    expect(result.operation.parameters.filter(({ required }) => required).map(({ name }) => name)).toEqual([
      'Action',
      'Queue',
    ]);
    const action = result.parameter('Action');
    expect(['Send', 'Receive', 'Purge'].map((value) => result.allows(action, value))).toEqual([
      true,
      true,
      false,
    ]);
    expect(result.parameter('Wait').schema).toEqual({ anyOf: [TEXT, NUMBER] });
  });

  test('comes with a flat query style', () => {
    expect(names(viewOf(convert(merged, { for: 'hey-api' }).text))).toEqual([
      'Action',
      'Queue',
      'Text',
      'Wait',
    ]);
  });

  test('leaves an object that is no union of overloads', () => {
    const filter = optional('filter', object({ size: NUMBER }));
    expect(isIdle('flat-query', actions([filter]), FLAT)).toBe(true);
  });
});

describe('flat-nested', () => {
  test('takes apart a query object with a list in it', () => {
    const result = shape('flat-nested', actions([optional('Ids', listOf('string'))]));
    expect(names(result)).toEqual(['Action', 'Ids']);
    expect(result.allows(result.parameter('Ids'), ['a', 'b'])).toBe(true);
  });

  test('leaves one of scalars', () => {
    expect(isIdle('flat-nested', actions([query('Text')]))).toBe(true);
  });
});

describe('shared-defaults', () => {
  test('removes a default that other overloads would be handed', () => {
    const merged = parseDocument(
      convert(actions([optional('Limit', NUMBER)]), { to: 'discriminator', ...FLAT }).text,
    );
    merged.setIn(['paths', '/things', 'post', 'parameters', 1, 'schema', 'default'], 10);
    const result = shape('shared-defaults', String(merged));
    expect(result.plain.parameter('Limit').schema).toEqual({ ...NUMBER, default: 10 });
    expect(result.parameter('Limit').schema).toEqual(NUMBER);
  });

  test('keeps one that all overloads have', () => {
    const limit = optional('Limit', { ...NUMBER, default: 10 });
    expect(isIdle('shared-defaults', actions([limit], [limit]), FLAT)).toBe(true);
  });
});

describe('an array header', () => {
  const header = { name: 'X-Fields', in: 'header', schema: listOf('integer') };

  test('header-style says how it is written', () => {
    expect(shape('header-style', actions([header])).parameter('X-Fields')).toEqual({
      ...header,
      style: 'simple',
    });
  });

  test('header-as-text allows it as a list and as the text on the wire', () => {
    const { allows, parameter, plain } = shape('header-as-text', actions([header]));
    expect([[1, 2], '1,2'].map((value) => allows(parameter('X-Fields'), value))).toEqual([true, true]);
    expect(plain.allows(plain.parameter('X-Fields'), '1,2')).toBe(false);
  });

  test('is changed in a copy if it is a component', () => {
    const parameters = [{ $ref: '#/components/parameters/Fields' }];
    const text = group({ a: { parameters }, b: { parameters } }, undefined, {
      components: { parameters: { Fields: header } },
    });
    const { data, parameter } = shape('header-style', text);
    expect(parameter('X-Fields').style).toBe('simple');
    expect(data.components.parameters.Fields).toEqual(header);
  });
});

test('empty-properties gives each object branch a list of properties, and rules nothing out', () => {
  const labels = (schema) => [optional('Labels', { type: 'object', additionalProperties: schema })];
  const { allows, parameter } = shape('empty-properties', actions(labels(TEXT), labels(NUMBER)), FLAT);
  expect(parameter('Labels').schema.anyOf.map(({ properties }) => properties)).toEqual([{}, {}]);
  const values = [{ a: 'x' }, { a: 1 }, { a: true }];
  expect(values.map((value) => allows(parameter('Labels'), value))).toEqual([true, true, false]);
});

describe('list-of-one', () => {
  const ids = (first, second) =>
    shape('list-of-one', actions([optional('Ids', first)], [optional('Ids', second)]), FLAT);

  test('says that a union of lists is a list', () => {
    const { allows, parameter } = ids(listOf('boolean'), listOf('integer'));
    expect(parameter('Ids').schema.type).toBe('array');
    const values = [[true], [1, 2], ['a']];
    expect(values.map((value) => allows(parameter('Ids'), value))).toEqual([true, true, false]);
  });

  test('gives the items their type where the lists agree on it', () => {
    const { parameter } = ids({ ...listOf('integer'), maxItems: 5 }, listOf('integer'));
    expect(parameter('Ids').schema.items).toEqual(NUMBER);
  });

  test('allows a lone item where only some overloads take a list', () => {
    const { allows, parameter } = ids(listOf('integer'), { type: 'boolean' });
    const values = [[1], 1, true, 'a'];
    expect(values.map((value) => allows(parameter('Ids'), value))).toEqual([true, true, true, false]);
  });
});

describe('empty-flag', () => {
  const flag = { ...query('acl', { type: 'boolean', enum: [true] }), allowEmptyValue: true };
  const boxes = (parameter) =>
    api({
      '/boxes': { get: operation('list') },
      '/boxes#acl': { get: operation('getAcl', { parameters: [parameter] }) },
    });

  test('allows a flag without a value', () => {
    const { allows, parameter } = shape('empty-flag', boxes(flag));
    expect([true, '', 'no'].map((value) => allows(parameter('acl'), value))).toEqual([true, true, false]);
  });

  test('leaves a boolean that must have one', () => {
    expect(isIdle('empty-flag', boxes({ ...flag, allowEmptyValue: false }))).toBe(true);
  });
});

test('text-first keeps a validator from making a number of text', () => {
  const text = actions(
    [optional('Id', NUMBER), optional('Ids', listOf('integer'))],
    [optional('Id', TEXT), optional('Ids', listOf('string'))],
  );
  const { parameter } = shape('text-first', text, FLAT);
  expect(parameter('Id').schema.anyOf).toEqual([TEXT, NUMBER]);
  expect(parameter('Ids').schema.anyOf).toEqual([listOf('string'), listOf('integer')]);
});

test('absent-object hides the properties of a deepObject that only some overloads have', () => {
  const schema = object({ town: TEXT }, { required: ['town'] });
  const filter = { ...query('filter', schema), style: 'deepObject', explode: true };
  expect(shape('absent-object', actions([filter]), FLAT).parameter('filter').schema).toEqual({
    allOf: [schema],
  });
  expect(isIdle('absent-object', actions([filter], [filter]), FLAT)).toBe(true);
});
