import { parseDocument } from 'yaml';
import { convert } from '../../src';
import { dataOf, ref, refusal, tagged } from '../api';
import { giving, group, NUMBER, object, taking, TEXT, viewOf } from './judge';

/** A shaped document lives on. An edit reaches the overloads, or is refused by the name of the shape in its way. */

const ORIGINAL = group(
  {
    cat: { ...taking(ref('Cat')), ...giving(object({ id: NUMBER })) },
    dog: { ...taking(tagged('dog')), ...giving(object({ name: TEXT })) },
  },
  { Cat: tagged('cat', { lives: { ...NUMBER, default: 9 } }) },
);
const SHAPED = convert(ORIGINAL, { for: 'any' }).text;
const MERGED = ['paths', '/things', 'post'];
const RESPONSE = ['responses', '200', 'content', 'application/json'];

function edited(path, value) {
  const document = parseDocument(SHAPED);
  document.setIn(path, value);
  return String(document);
}

const overloadsOf = (text) =>
  Object.values(dataOf(convert(text, { undo: true }).text).paths).map(({ post }) => post);

test('any conversion takes the shapes back first', () => {
  expect(convert(SHAPED, { to: 'fragment' }).text).toBe(ORIGINAL);
});

test('a change of format does not count as an edit', () => {
  const json = convert(SHAPED, { format: 'json' }).text;
  expect(JSON.parse(convert(json, { undo: true }).text)).toEqual(dataOf(ORIGINAL));
});

test('an added response goes to every overload', () => {
  const text = edited([...MERGED, 'responses', '404'], { description: 'None' });
  expect(overloadsOf(text).map(({ responses }) => Object.keys(responses))).toEqual([
    ['200', '404'],
    ['200', '404'],
  ]);
});

test('a change in a branch goes to its overload', () => {
  const [cat, dog] = overloadsOf(
    edited(['components', 'schemas', 'DogRequest', 'properties', 'age'], NUMBER),
  );
  expect(dog.requestBody).toEqual(taking(tagged('dog', { age: NUMBER })).requestBody);
  expect(cat.requestBody).toEqual(taking(ref('Cat')).requestBody);
});

test("a change in the author's schema reaches its copy with the next run", () => {
  const text = edited(['components', 'schemas', 'Cat', 'properties', 'name'], TEXT);
  const { CatInput } = dataOf(convert(text, { for: 'any' }).text).components.schemas;
  expect(CatInput).toEqual(tagged('cat', { lives: NUMBER, name: TEXT }));
});

test('an edited example is not lost', () => {
  const text = edited([...MERGED, ...RESPONSE, 'examples', 'dog', 'value', 'name'], 'Rex');
  const [, dog] = overloadsOf(text);
  expect(dog.responses[200].content['application/json'].examples.dog.value).toEqual({ name: 'Rex' });
  expect(viewOf(convert(text, { for: 'any' }).text).response.examples.dog.value).toEqual({ name: 'Rex' });
});

test.each([
  ['no-branch-defaults', ['components', 'schemas', 'CatInput', 'properties', 'name']],
  ['every-name', [...MERGED, ...RESPONSE, 'schema', 'allOf', 1, 'properties', 'age']],
])('an edit to what %s wrote is refused', (name, path) => {
  expect(refusal(edited(path, TEXT), { undo: true })).toMatchObject({
    code: 'edited-shape',
    cause: expect.stringContaining(name),
  });
});

test('a damaged record is refused', () => {
  const text = edited([...MERGED, 'x-overload-shapes', 0], { shape: 'bare-one-of', removed: 'summary' });
  expect(refusal(text, { undo: true }).cause).toContain('no whole change');
});
