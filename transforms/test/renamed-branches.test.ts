import { convert } from '../src';
import { api, body, dataOf, json, only, operation, query, ref, refusal, tagged } from './api';

const plain = (name) => ({ type: 'object', required: [name], properties: { [name]: { type: 'string' } } });
const answering = (schema) => ({ responses: { 200: { description: 'Done', ...json(schema) } } });
const pets = (fieldsOf, schemas) =>
  api(
    Object.fromEntries(
      ['Cat', 'Dog', 'Hen'].map((name) => [
        `/pets#add${name}`,
        { post: operation(`add${name}`, fieldsOf(name)) },
      ]),
    ),
    schemas && { components: { schemas } },
  );

const TAGGED = { Cat: tagged('cat'), Dog: tagged('dog'), Hen: tagged('hen') };
const UNTAGGED = { Cat: plain('fur'), Dog: plain('lead'), Hen: plain('egg') };
const inBody = (name) => ({ requestBody: body(ref(name)) });
const inResponse = (name) => ({
  parameters: [query('do', only(name.toLowerCase()))],
  ...answering(ref(name)),
});

/** Changes the component's key and the pointers to it, as an editor does, and leaves the records alone. */
const renaming = (names) => (text) =>
  text.replace(new RegExp(`(?<=/schemas/)(${names})\\b|(?<=^ {4})(${names})(?=:)`, 'gm'), 'My$&');
const merged = (text) => convert(text, { to: 'discriminator' }).text;
const undone = (text) => dataOf(convert(text, { undo: true }).text);

describe.each([
  ['a body with a tag', pets(inBody, TAGGED)],
  ['a body without a tag', pets(inBody, UNTAGGED)],
  ['a response with a tag', pets(inResponse, TAGGED)],
  ['a response without a tag', pets(inResponse, UNTAGGED)],
])('in %s', (_, source) => {
  test.each(['Dog', 'Cat|Hen', 'Cat|Dog|Hen'])('the split follows a rename of %s', (names) => {
    expect(undone(renaming(names)(merged(source)))).toEqual(dataOf(renaming(names)(source)));
  });

  test('the split follows a bundler that makes components of files', () => {
    const { components, ...rest } = dataOf(source);
    const inFiles = JSON.stringify(rest).replace(/#\/components\/schemas\/(\w+)/g, '$1.yaml');
    const load = (file) => JSON.stringify(components.schemas[/(\w+)\.yaml$/.exec(file)[1]]);
    const whole = JSON.parse(
      convert(inFiles, { to: 'discriminator', file: 'api.json', load }).text.replace(
        /"(?:\.\/)?(\w+)\.yaml"/g,
        '"#/components/schemas/$1"',
      ),
    );
    whole.components = { schemas: { ...whole.components?.schemas, ...components.schemas } };
    expect(undone(JSON.stringify(whole))).toEqual(dataOf(source));
  });
});

test.each([
  ['with', TAGGED],
  ['without', UNTAGGED],
])('generated schemas %s a tag that someone has named stay components', (_, schemas) => {
  const text = merged(pets((name) => ({ requestBody: body(schemas[name]) })));
  const { paths, components } = undone(renaming('Add\\w+Request')(text));
  expect(paths['/pets#addDog'].post.requestBody).toEqual(body(ref('MyAddDogRequest')));
  expect(components.schemas.MyAddDogRequest).toEqual(schemas.Dog);
});

test('branches without a tag that were renamed and reordered are refused, not guessed', () => {
  const data = dataOf(renaming('Cat|Dog|Hen')(merged(pets(inBody, UNTAGGED))));
  data.paths['/pets'].post.requestBody.content['application/json'].schema.anyOf.reverse();
  expect(refusal(JSON.stringify(data), { undo: true })).toMatchObject({ code: 'unplaced-edit' });
});

test('a tag shows a rename even when another schema was renamed in the records too', () => {
  const source = pets((name) => ({ requestBody: body(name === 'Cat' ? ref(name) : TAGGED[name]) }), {
    Cat: TAGGED.Cat,
  });
  const edited = renaming('Cat')(merged(source)).replaceAll('AddDogRequest', 'Hound');
  expect(undone(edited)).toEqual(dataOf(renaming('Cat')(source)));
});
