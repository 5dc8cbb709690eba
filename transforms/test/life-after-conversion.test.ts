import { stringify } from 'yaml';
import { model, tree } from '@oas-xform/core';
import { convert } from '../src';
import { api, body, dataOf, inPath, json, only, operation, query, ref, refusal, tagged } from './api';

/** What people and their tools do to a converted document. */

const LIGHT = operation('light', {
  summary: 'Light it',
  parameters: [query('level', { type: 'integer' }, false)],
  requestBody: body(tagged('light')),
});
const DIM = operation('dim', { requestBody: body(ref('Dim')) });
const LAMPS = api(
  { '/lamps#Light': { post: LIGHT }, '/lamps#Dim': { post: DIM } },
  { components: { schemas: { Dim: tagged('dim', { by: { type: 'number' } }) } } },
);

const textOf = (data) => stringify(data, { aliasDuplicateObjects: false });
const merge = (text, options = {}) => convert(text, { to: 'discriminator', ...options });
const split = (text, options = {}) => convert(text, { to: 'fragment', ...options });
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const unionOf = (post) => post.requestBody.content['application/json'].schema;

function edited(text, edit) {
  const data = dataOf(merge(text).text);
  edit(data.paths['/lamps'].post, data);
  return textOf(data);
}

describe('a text that a person gave the merged operation', () => {
  const texts = { operationId: 'switchLamp', summary: 'Switch a lamp', description: 'Brighter or darker.' };
  const parted = () => split(edited(LAMPS, (post) => Object.assign(post, texts))).text;

  test('never overwrites that of an overload', () => {
    const { paths } = dataOf(parted());
    expect(paths['/lamps#Light'].post).toEqual({ ...LIGHT, 'x-overload-texts': texts });
    expect(paths['/lamps#Dim'].post).toEqual(DIM);
  });

  test('outlasts a split and the next merge, again and again', () => {
    const merged = merge(parted()).text;
    expect(dataOf(merged).paths['/lamps'].post).toMatchObject(texts);
    expect(split(merged).text).toBe(parted());
  });

  test('stays removed if it was removed', () => {
    const again = merge(split(edited(LAMPS, (post) => delete post.description)).text).text;
    expect(dataOf(again).paths['/lamps'].post).not.toHaveProperty('description');
  });

  test('is refused if another operation has taken the id meanwhile', () => {
    const data = dataOf(parted());
    data.paths['/other'] = { get: operation('switchLamp') };
    expect(refusal(textOf(data), { to: 'discriminator' }).code).toBe('repeated-operation-id');
  });
});

test("in a group of one, a text is the overload's own", () => {
  const text = api({
    '/lamps#do=list': { post: operation('list', { summary: 'List', parameters: [query('do')] }) },
  });
  const changed = edited(text, (post) => (post.summary = 'List them all'));
  expect(dataOf(changed).paths['/lamps'].post['x-overloads'][0].operation.summary).toBe('List');
  expect(split(changed).text).toBe(text.replace('summary: List', 'summary: List them all'));
});

test('a branch that is added with its mapping becomes an overload', () => {
  const result = split(
    edited(LAMPS, (post, { components }) => {
      components.schemas.Blink = tagged('blink');
      unionOf(post).oneOf.unshift(ref('Blink'));
      unionOf(post).discriminator.mapping.blink = ref('Blink').$ref;
    }),
  );
  expect(dataOf(result.text).paths).toEqual({
    ...dataOf(LAMPS).paths,
    '/lamps#body.kind==blink': { post: operation('blink', { requestBody: body(ref('Blink')) }) },
  });
  expect(codesOf(result)).toEqual(['overload-added']);
});

test('a branch that is removed takes its overload along, with a warning', () => {
  const result = split(
    edited(LAMPS, (post) => {
      unionOf(post).oneOf.pop();
      delete unionOf(post).discriminator.mapping.dim;
    }),
  );
  expect(dataOf(result.text).paths).toEqual({ '/lamps#Light': { post: LIGHT } });
  expect(result.diagnostics).toMatchObject([
    { code: 'overload-removed', cause: expect.stringContaining('dim') },
  ]);
});

test('a method that is removed takes the key along that only it had', () => {
  const lamps = { '/lamps#Light': { post: LIGHT }, '/lamps#Dim': { post: operation('dim') } };
  const text = api({ ...lamps, '/lamps#All': { summary: 'All lamps', get: operation('list') } });
  const result = split(edited(text, (_, { paths }) => delete paths['/lamps'].get));
  expect(dataOf(result.text).paths).toEqual(lamps);
});

test('a renamed parameter stays with the overloads that had it', () => {
  const { paths } = dataOf(split(edited(LAMPS, (post) => (post.parameters[0].name = 'lux'))).text);
  expect(paths['/lamps#Light'].post.parameters).toEqual([query('lux', { type: 'integer' }, false)]);
  expect(paths['/lamps#Dim'].post).toEqual(DIM);
});

test('a parameter that replaces one of another type goes to all, with a note', () => {
  const result = split(edited(LAMPS, (post) => (post.parameters = [query('colour')])));
  const lists = Object.values(dataOf(result.text).paths).map(({ post }) => post.parameters);
  expect(lists).toEqual([[query('colour')], [query('colour')]]);
  expect(codesOf(result)).toEqual(['parameter-replaced']);
});

test('a path parameter that is renamed in the key and the path item is renamed for every key', () => {
  const item = (kind) => ({
    parameters: [inPath('id')],
    post: operation(kind, { requestBody: body(tagged(kind)) }),
  });
  const text = api({ '/lamps/{id}#A': item('a'), '/lamps/{id}#B': item('b') }).replaceAll(
    'name: id',
    'name: id # of the lamp',
  );
  const renamed = merge(text)
    .text.replace('/lamps/{id}:', '/lamps/{no}:')
    .replace('name: id #', 'name: no #');
  expect(renamed).toContain('name: id');
  expect(dataOf(split(renamed).text)).toEqual(
    dataOf(text.replaceAll('{id}', '{no}').replaceAll('name: id', 'name: no')),
  );
});

test('requiring a parameter that some overloads lack is refused, and not dropped', () => {
  const text = LAMPS.replace('in: query', 'in: query\n          required: true');
  const changed = edited(text, (post) => (post.parameters[0].required = true));
  expect(refusal(changed, { to: 'fragment' })).toMatchObject({
    code: 'unplaced-edit',
    hint: expect.stringContaining('query.level'),
  });
});

test('a file that has a method twice is copied for good, with a warning', () => {
  const file = [LIGHT, operation('dim', { requestBody: body(tagged('dim')) })]
    .map((post) => textOf({ post }))
    .join('');
  const result = merge(api({ '/lamps': { $ref: './lamps.yaml' } }), { file: 'api.yaml', load: () => file });
  expect(result.text).not.toContain('lamps.yaml');
  expect(result.diagnostics).toContainEqual(
    expect.objectContaining({
      severity: 'warning',
      code: 'repeated-key',
      cause: expect.stringContaining('lamps.yaml'),
    }),
  );
});

test('a dereferenced document splits', () => {
  const text = edited(LAMPS, (post, { components }) => {
    unionOf(post).oneOf = unionOf(post).oneOf.map(({ $ref }) => components.schemas[$ref.split('/').pop()]);
  });
  const { paths, components } = dataOf(split(text).text);
  expect(Object.values(paths).map(({ post }) => unionOf(post))).toEqual([
    tagged('light'),
    components.schemas.Dim,
  ]);
});

describe('a parameter that the merge has copied from a component', () => {
  const shared = { $ref: '#/components/parameters/Room' };
  const ROOMS = api(
    {
      '/lamps#Light': {
        post: operation('light', { parameters: [shared], requestBody: body(tagged('light')) }),
      },
      '/lamps#Dim': { post: operation('dim', { requestBody: body(tagged('dim')) }) },
    },
    { components: { parameters: { Room: query('room') } } },
  );

  test('is missed by name if a tool prunes the component', () => {
    const diagnostic = refusal(
      edited(ROOMS, (_, { components }) => delete components.parameters),
      { to: 'fragment' },
    );
    expect(diagnostic).toMatchObject({
      code: 'outdated-record',
      cause: expect.stringMatching(/Room.*prunes/),
    });
  });

  test('follows a change to the component when the document is converted again', () => {
    const result = merge(
      edited(ROOMS, (_, { components }) => (components.parameters.Room.schema.maxLength = 9)),
    );
    expect(dataOf(result.text).paths['/lamps'].post.parameters[0].schema.maxLength).toBe(9);
    expect(codesOf(result)).toContain('refreshed');
    expect(merge(result.text).changed).toBe(false);
  });

  test('is refused if both the copy and the component have changed', () => {
    const text = edited(ROOMS, (post, { components }) => {
      components.parameters.Room.schema.maxLength = 9;
      post.parameters[0].schema.maxLength = 5;
    });
    expect(refusal(text, { to: 'fragment' })).toMatchObject({
      code: 'unplaced-edit',
      cause: expect.stringContaining('both'),
    });
  });
});

test('a change to an entry of the record is taken into the merged operation', () => {
  const gone = { description: 'Gone' };
  const text = edited(LAMPS, (post) => (post['x-overloads'][1].operation.responses = { 410: gone }));
  expect(dataOf(merge(text).text).paths['/lamps'].post.responses[410]).toEqual(gone);
});

test('a change to a file that was merged from is taken in, and that file is left alone', () => {
  const root = api({ '/lamps#Light': { post: LIGHT }, '/lamps#Dim': { $ref: './dim.yaml' } });
  const filesWith = (rest) => ({
    file: 'api.yaml',
    load: () => textOf({ post: operation('dim', { requestBody: body(tagged('dim')), ...rest }) }),
  });
  const merged = merge(root, filesWith({})).text;
  expect(merge(merged, filesWith({})).changed).toBe(false);

  const changed = filesWith({ parameters: [query('fade', { type: 'boolean' }, false)] });
  const again = merge(merged, changed);
  expect(dataOf(again.text).paths['/lamps'].post.parameters).toMatchObject([
    { name: 'level' },
    { $ref: './dim.yaml#/post/parameters/0' },
  ]);
  expect(split(again.text, changed)).toMatchObject({ text: root, files: [{ text: undefined }] });
});

test('an upgrade from Swagger 2.0 is refused by name', () => {
  const post = (kind) => ({
    post: operation(kind, { parameters: [{ name: 'it', in: 'body', schema: tagged(kind) }] }),
  });
  const text = merge(api({ '/lamps#A': post('a'), '/lamps#B': post('b') }, { swagger: '2.0' })).text;
  expect(refusal(text.replace(/^swagger: .*/m, 'openapi: 3.0.3'), { to: 'fragment' })).toMatchObject({
    code: 'outdated-record',
    cause: expect.stringContaining('upgraded to OpenAPI 3'),
  });
});

test('schemas that were spread over files are refused by name', () => {
  const text = edited(LAMPS, (post, { components }) => {
    delete components.schemas.LightRequest;
    unionOf(post).oneOf[0].$ref = unionOf(post).discriminator.mapping.light = './schemas/LightRequest.yaml';
  });
  expect(refusal(text, { to: 'fragment' })).toMatchObject({
    code: 'outdated-record',
    hint: expect.stringContaining('bundle'),
  });
});

describe('undo', () => {
  const undo = (text) => convert(text, { undo: true });
  const action = (name) => ({ get: operation(name, { parameters: [query('do', only(name))] }) });

  test('takes a mix of encodings back to what each was', () => {
    const text = api({
      '/a#do=x': action('x'),
      '/a#do=y': action('y'),
      '/b?do=v': { get: operation('v') },
      '/b?do=w': { get: operation('w') },
      '/c': {
        get: [
          operation('one', { responses: { 200: { description: 'One', ...json({}) } } }),
          operation('two'),
        ],
      },
    });
    for (const to of ['discriminator', 'fragment', 'versions', 'x-ms-paths'])
      expect(undo(convert(text, { to }).text).text).toBe(text);
  });

  test('takes several steps back', () => {
    const file = (name) => ({
      get: operation(name, { parameters: [inPath('path'), query('do', only(name))] }),
    });
    const text = api({ '/files/{path+}#do=x': file('x'), '/files/{path+}#do=y': file('y') });
    expect(undo(convert(text, { to: ['array', 'discriminator', 'expanded'] }).text).text).toContain(
      '/files/{path+}',
    );
    expect(undo(convert(text, { to: ['discriminator', 'expanded'] }).text).text).toBe(text);
  });

  test('takes all of a step back if any of it needed a record', () => {
    const text = api({
      '/a#do=x': action('x'),
      '/a#do=y': action('y'),
      '/b#First': action('first'),
      '/b#Second': action('second'),
    });
    expect(undo(convert(text, { to: 'query' }).text).text).toBe(text);
  });

  test('names the flag for a step that needed no record', () => {
    const { text } = convert(api({ '/a#x': { get: operation('x') }, '/a#y': { get: operation('y') } }), {
      to: 'array',
    });
    expect(undo(text)).toMatchObject({
      changed: false,
      diagnostics: [{ code: 'not-undone', hint: expect.stringContaining('--to fragment') }],
    });
  });
});

test('a step that would leave a reference pointing at nothing is refused', () => {
  const careless = {
    name: 'careless',
    announces: () => false,
    read: ({ items }) => items,
    write: ({ items }) =>
      items.map((item) =>
        model.withNode(
          item,
          tree.updateAt(item.entry.value, ['post', 'requestBody'], () => tree.nodeOf(body(ref('Missing')))),
        ),
      ),
  };
  expect(refusal(LAMPS, { to: 'careless', encodings: [careless] })).toMatchObject({
    code: 'broken-result',
    cause: expect.stringContaining('Missing'),
  });
});
