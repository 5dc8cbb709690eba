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

describe('what a shape hid', () => {
  const HIDING = convert(
    group({
      cat: { ...taking(tagged('cat', { lives: { ...NUMBER, default: 9 } })) },
      dog: { ...taking(tagged('dog')) },
    }),
    { for: 'any' },
  ).text;

  function undone(edit) {
    const data = dataOf(HIDING);
    edit(data.components.schemas.CatRequest.properties);
    const { text, diagnostics } = convert(JSON.stringify(data), { undo: true });
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
    return { properties: viewOf(text).request.schema.properties, warnings };
  }

  test('comes back to an edited schema that it still fits', () => {
    const { properties, warnings } = undone(({ lives }) => (lives.maximum = 9));
    expect([properties.lives, warnings]).toEqual([{ ...NUMBER, maximum: 9, default: 9 }, []]);
  });

  test.each([[TEXT], [{ ...NUMBER, enum: [1, 7] }], [{ ...NUMBER, maximum: 7 }]])(
    'stays away from %j, with a warning',
    (schema) => {
      const { properties, warnings } = undone((all) => (all.lives = schema));
      expect(properties.lives).toEqual(schema);
      expect(warnings).toMatchObject([
        { code: 'not-restored', cause: expect.stringContaining('default (9)') },
      ]);
    },
  );

  test('is named in a warning if its place has been renamed and edited', () => {
    const { warnings } = undone((all) => {
      all.chances = { ...all.lives, description: 'Left' };
      delete all.lives;
    });
    expect(warnings).toMatchObject([
      { code: 'not-restored', cause: expect.stringContaining('lives/default') },
    ]);
  });
});

describe('a reference that was added by hand', () => {
  const referring = ($ref, text = SHAPED) => {
    const data = dataOf(text);
    data.components.schemas.Mine = { $ref };
    return JSON.stringify(data);
  };

  test('keeps the copy that it leads to, and those that the copy refers to', () => {
    const schemas = { Cat: tagged('cat', { home: ref('Home') }), Home: object({ floor: { default: 0 } }) };
    const shaped = convert(group({ cat: taking(ref('Cat')), dog: taking(tagged('dog')) }, schemas), {
      for: 'any',
    });
    const { text, diagnostics } = convert(referring(ref('CatInput').$ref, shaped.text), { undo: true });
    expect(dataOf(text).components.schemas).toEqual({
      ...schemas,
      Mine: ref('CatInput'),
      CatInput: tagged('cat', { home: ref('HomeInput') }),
      HomeInput: object({ floor: {} }),
    });
    expect(diagnostics.map(({ code }) => code)).toEqual(['shape-kept', 'shape-kept']);
  });

  test('is refused if it leads into what a shape wrapped around a schema', () => {
    const $ref = '#/paths/~1things/post/responses/200/content/application~1json/schema/allOf/1';
    expect(refusal(referring($ref), { undo: true })).toMatchObject({
      code: 'edited-shape',
      cause: expect.stringContaining($ref),
    });
  });
});

test('the way back is refused if the original of a copy has been pruned', () => {
  const data = dataOf(SHAPED);
  delete data.components.schemas.Cat;
  expect(refusal(JSON.stringify(data), { undo: true })).toMatchObject({
    code: 'edited-shape',
    cause: expect.stringContaining('#/components/schemas/Cat has been renamed or removed'),
  });
});

test('edited examples go to the overloads that they are named after, or else that allow them', () => {
  const path = [...MERGED, 'requestBody', 'content', 'application/json', 'examples', 'puppy'];
  const text = edited(path, { value: { kind: 'dog' } });
  const namesIn = ({ requestBody }) => Object.keys(requestBody.content['application/json'].examples);
  const expected = [['cat'], ['dog', 'puppy']];
  expect(overloadsOf(text).map(namesIn)).toEqual(expected);
  expect(overloadsOf(convert(text, { for: 'any' }).text).map(namesIn)).toEqual(expected);
});
