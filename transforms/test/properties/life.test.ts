import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { ConversionError } from '@oas-xform/core';
import { convert } from '../../src';
import { Choices, settings, tape } from './choices';
import { documentFrom } from './documents';
import { layOut } from './layouts';
import { exampleOf } from './life/example';
import { lifeFrom, live } from './life/life';

/** A converted document lives on: people edit it, and convert it again. The result is right or refused. */

const dataOf = (text) => parse(text, { merge: true, maxAliasCount: -1 });
const textOf = (data) => stringify(data, { aliasDuplicateObjects: false });
const isRecord = (key) => key.startsWith('x-overload');
const withoutRecords = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (isRecord(key) ? undefined : value)));

/** The text, or undefined for a refusal that says where and how to go on. */
function attempt(text, options) {
  try {
    return convert(text, options).text;
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    expect(error.diagnostic).toMatchObject({ code: 'unplaced-edit', hint: expect.any(String) });
    expect(error.diagnostic.line).toBeGreaterThan(1);
    return undefined;
  }
}

const operationsIn = ({ paths }) =>
  Object.entries(paths).flatMap(([key, item]) =>
    ['post', 'put']
      .filter((method) => item[method])
      .map((method) => ({ key, method, operation: item[method] })),
  );

/** Every object of a value that is neither a record nor inside one. */
function* objectsIn(value, key = '') {
  if (typeof value !== 'object' || value === null || isRecord(key)) return;
  if (!Array.isArray(value)) yield { key, object: value };
  for (const [inner, each] of Object.entries(value)) yield* objectsIn(each, inner);
}

const MARK = 'Edited by hand';
const NAMED = /^(?:content|headers|links|responses|properties|mapping|examples)$/;
const inline = (parameters = []) => parameters.filter(({ name }) => name);

/** Each changes a merged operation, and gives what the split must then be true to; or nothing, if it does not apply. */
const EDITS = {
  'add a response'({ operation }) {
    operation.responses[418] = { description: MARK };
    return { each: (overload) => (overload.responses[418] = { description: MARK }) };
  },
  'add a parameter'({ operation }) {
    const parameter = { name: 'X-New', in: 'header', description: MARK, schema: { type: 'number' } };
    (operation.parameters ??= []).push(parameter);
    return { each: (overload) => (overload.parameters ??= []).push(parameter) };
  },
  'add an extension'({ operation }) {
    operation['x-owner'] = MARK;
    return { each: (overload) => (overload['x-owner'] = MARK) };
  },
  'add a tag'({ operation }) {
    (operation.tags ??= []).push(MARK);
    return { each: (overload) => (overload.tags ??= []).push(MARK) };
  },
  'remove a response'({ operation }) {
    if (!operation.responses[201]) return undefined;
    delete operation.responses[201];
    return { each: (overload) => delete overload.responses[201] };
  },
  'rename a parameter'({ operation }, c) {
    const parameter = inline(operation.parameters).find(({ name }) => name === 'page');
    if (!parameter) return undefined;
    parameter.name = c.of(['sheet', 'Page']);
    return { keeps: `name: ${parameter.name}` };
  },
  'give it a text'({ operation }, c) {
    operation[c.of(['operationId', 'summary', 'description'])] = MARK;
    return { each: () => undefined, keeps: MARK };
  },
  'add a field anywhere'({ operation, generated }, c) {
    const objects = [...objectsIn(operation), ...objectsIn(generated)].filter(({ key }) => !NAMED.test(key));
    const { object } = c.of(objects.filter(({ object }) => !object.$ref && object !== generated));
    object['x-mark'] = MARK;
    return { keeps: MARK };
  },
  'change a description anywhere'({ operation, generated }, c) {
    const objects = [...objectsIn(operation), ...objectsIn(generated)];
    const { object } = c.of(objects.filter(({ object }) => typeof object.description === 'string'));
    object.description = MARK;
    return { keeps: MARK };
  },
};

test('an edit to a merged operation reaches its overloads and no others, or is refused', () => {
  const outcomes = { placed: 0, refused: 0 };
  fc.assert(
    fc.property(tape(900), tape(8), (data, decisions) => {
      const c = new Choices(decisions);
      const original = JSON.parse(JSON.stringify(documentFrom(new Choices(data))));
      delete original.components.schemas.Borrowed;
      const merged = dataOf(convert(textOf(original), { to: 'discriminator' }).text);
      const groups = operationsIn(merged).filter(({ operation }) => operation['x-overloads']?.length > 1);
      fc.pre(groups.length > 0);
      const { key, method, operation } = c.of(groups);
      const names = operation['x-overloads-meta'].schemas ?? [];
      const generated = Object.fromEntries(names.map((name) => [name, merged.components.schemas[name]]));
      const expectation = c.of(Object.values(EDITS))({ operation, generated }, c);
      fc.pre(expectation !== undefined);

      const split = attempt(textOf(merged), { to: 'fragment' });
      outcomes[split === undefined ? 'refused' : 'placed']++;
      if (split === undefined) {
        expect(expectation.each).toBeUndefined();
        return;
      }
      if (expectation.keeps) expect(split).toContain(expectation.keeps);
      const isInGroup = (each) => each.method === method && each.key.slice(0, 5) === key.slice(0, 5);
      const [expected, actual] = [original, withoutRecords(dataOf(split))];
      for (const each of operationsIn(expected).filter(isInGroup)) {
        if (expectation.each) expectation.each(each.operation);
        else expected.paths[each.key][method] = actual.paths[each.key][method];
      }
      const operationsOf = (document) =>
        operationsIn(document).map((each) => [each.key, each.method, each.operation]);
      expect(operationsOf(actual)).toEqual(operationsOf(expected));
    }),
    settings(150),
  );
  expect(outcomes.placed).toBeGreaterThan(outcomes.refused * 3);
});

/** The parameter `id` spans segments, in the greedy spelling. */
function withGreedyKeys(document) {
  const paths = Object.entries(document.paths).map(([key, item]) => [
    key.replace(/\{(\w+)\}/, '{$1+}'),
    item,
  ]);
  const { Borrowed } = document.components.schemas;
  if (Borrowed) Borrowed.$ref = Borrowed.$ref.replace('%7D', '+%7D');
  return { ...document, paths: Object.fromEntries(paths) };
}

const STEPS = [
  ...['discriminator', 'discriminator', 'versions', 'array', 'query', 'x-ms-paths', 'fragment'],
  ...['x-multi-segment', 'rfc6570', 'wildcard', 'star', 'greedy'],
];

test('steps in any order, taken back in any order, give the document back', () => {
  const steps = fc.array(fc.constantFrom(...STEPS), { minLength: 2, maxLength: 4 });
  const waysBack = fc.constantFrom(
    ['fragment', 'greedy'],
    ['greedy', 'fragment'],
    ['undo', 'fragment', 'greedy'],
  );
  fc.assert(
    fc.property(tape(900), tape(4000), steps, waysBack, (data, layout, there, back) => {
      const text = layOut(withGreedyKeys(documentFrom(new Choices(data))), new Choices(layout));
      const result = [...there, ...back].reduce(
        (current, to) => convert(current, to === 'undo' ? { undo: true } : { to }).text,
        text,
      );
      expect(dataOf(result)).toEqual(dataOf(text));
      // Over several steps an anchor can pass to one of its aliases, and stay there.
      if (!result.includes('--copy')) expect(result).toBe(text);
    }),
    settings(60),
  );
});

test('through any joins, steps and edits, a document stays whole, and each edit is kept or refused', () => {
  const outcomes = { lived: 0, refused: 0 };
  fc.assert(
    fc.property(tape(200), (numbers) => {
      const life = lifeFrom(new Choices(numbers));
      const { faults, isRefused } = live(life);
      if (faults.length > 0) throw new Error(exampleOf(life, faults[0]));
      outcomes[isRefused ? 'refused' : 'lived']++;
    }),
    { ...settings(60), unbiased: true },
  );
  expect(outcomes.lived).toBeGreaterThan(outcomes.refused * 3);
});
