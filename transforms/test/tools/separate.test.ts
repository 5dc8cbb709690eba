import { convert, join, tools } from '../../src';
import { api, dataOf, inPath, operation, refusal, tagged } from '../api';
import { group, taking } from './judge';

const PETS = group({ cat: taking(tagged('cat')), dog: taking(tagged('dog')) });
const APART = ['/cat/../things', '/dog/../things'];

const keysOf = (text, options) => Object.keys(dataOf(convert(text, options).text).paths);
const notes = (text, options, wanted) =>
  convert(text, options).diagnostics.filter(({ code }) => code === wanted);
const mine = (separate) => ({ for: 'mine', separate: true, tools: [{ name: 'mine', separate }] });

test.each(tools.filter(({ separate }) => separate && !separate.refused))(
  'for $name, each overload keeps its id, a second run changes nothing, and undo is exact',
  ({ name }) => {
    const options = { for: name, separate: true };
    const { text } = convert(PETS, options);
    expect(Object.values(dataOf(text).paths).map(({ post }) => post.operationId)).toEqual(['cat', 'dog']);
    expect(convert(text, options).text).toBe(text);
    expect(convert(text, { undo: true }).text).toBe(PETS);
  },
);

test('without a tool, it is for any', () => {
  expect(convert(PETS, { separate: true }).text).toBe(convert(PETS, { for: 'any', separate: true }).text);
  expect(keysOf(PETS, { separate: true })).toEqual(APART);
});

test('Redoc keeps fragments', () => {
  expect(keysOf(PETS, { for: 'redoc', separate: true })).toEqual(['/things#cat', '/things#dog']);
});

test('one form of a tool converts to its other form as the source would', () => {
  const [merged, apart] = [{ for: 'orval' }, { for: 'orval', separate: true }];
  expect(convert(convert(PETS, merged).text, apart).text).toBe(convert(PETS, apart).text);
  expect(convert(convert(PETS, apart).text, merged).text).toBe(convert(PETS, merged).text);
});

test('a server needs rewrite, and no limit on the segments of a parameter', () => {
  const text = api({ '/files/{path+}': { get: operation('getFile', { parameters: [inPath('path')] }) } });
  const options = { for: 'express-openapi-validator', separate: true };
  expect(keysOf(text, options)).toEqual(['/files/{path}']);
  expect(notes(text, options, 'tool-needs')).toMatchObject([{ cause: expect.stringContaining('rewrite') }]);
});

test('a merge says how many operations became how many, and how to keep them', () => {
  expect(notes(PETS, { for: 'orval' }, 'try-separate')).toMatchObject([
    {
      severity: 'info',
      cause: '2 operations became 1',
      hint: expect.stringContaining('--for orval --separate'),
    },
  ]);
  expect(notes(PETS, { for: 'orval', separate: true }, 'try-separate')).toEqual([]);
  expect(notes(PETS, { for: 'redoc' }, 'try-separate')).toEqual([]);
});

test('join takes it', () => {
  const version = (number) => ({
    file: `${number}.yaml`,
    text: api({ '/a': { get: operation(`get${number}`) } }, { info: { title: 'A', version: number } }),
  });
  const { text } = join([version('1'), version('2')], { separate: true, by: 'query.v' });
  expect(Object.keys(dataOf(text).paths)).toEqual([
    expect.stringMatching(/1\/\.\.\/a$/),
    expect.stringMatching(/2\/\.\.\/a$/),
  ]);
});

test('undo excludes it', () => {
  expect(refusal(PETS, { undo: true, separate: true }).cause).toBe('undo excludes separate');
});

describe("a row of the user's own", () => {
  test('says true, an encoding or a whole form', () => {
    expect(keysOf(PETS, mine(true))).toEqual(APART);
    expect(keysOf(PETS, mine('fragment'))).toEqual(['/things#cat', '/things#dog']);
    expect(notes(PETS, mine({ needs: 'a hook' }), 'tool-needs')).toMatchObject([
      { cause: 'mine --separate needs a hook' },
    ]);
  });

  test('says what it needs even where the document is in its form already', () => {
    expect(notes(PETS, mine({ encoding: 'fragment', needs: 'a hook' }), 'tool-needs')).toHaveLength(1);
  });

  test.each([
    [undefined, 'not-separable', 'has no separate form'],
    [{ refused: 'it reads one operation' }, 'not-separable', 'it reads one operation'],
    [{ shapes: ['round'] }, 'bad-tool', 'the separate form of the tool mine names the shape "round"'],
    [7, 'bad-tool', 'cannot have 7 as its separate'],
  ])('is refused with %j', (separate, code, cause) => {
    expect(refusal(PETS, mine(separate))).toMatchObject({ code, cause: expect.stringContaining(cause) });
  });
});

test('a merge says when a client loses the function that streams', () => {
  const answering = (type) => ({ responses: { 200: { description: 'Done', content: { [type]: {} } } } });
  const text = group({ whole: answering('application/json'), pieces: answering('text/event-stream') });
  const isSaid = (options) => notes(text, options, 'given-up').some(({ cause }) => cause.includes('streams'));
  expect([{ for: 'hey-api' }, { for: 'hey-api', separate: true }, { for: 'fastify' }].map(isSaid)).toEqual([
    true,
    false,
    false,
  ]);
});
