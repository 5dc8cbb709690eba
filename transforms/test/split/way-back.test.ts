import { stringify } from 'yaml';
import { convert } from '../../src';
import { api, body, dataOf, inPath, operation, query, ref, refusal, tagged } from '../api';
import { bodyOf, object, posting, producing, split } from './splitting';

const stream = query('stream', { type: 'boolean' }, false);
const streaming = (id, ...parameters) =>
  operation(id, {
    parameters: [...parameters, stream],
    ...producing('application/json', 'text/event-stream'),
  });
const undone = (text) => convert(text, { undo: true }).text;
const after = (text, ...steps) => steps.reduce((current, options) => convert(current, options).text, text);
const BY_STREAM = { splitBy: 'query.stream' };

describe('beside other steps', () => {
  const mode = query('mode', { enum: ['x', 'y'] });
  const documents = {
    plain: api({ '/a': { post: streaming('act', mode) }, '/b': { get: operation('read') } }),
    query: api({
      '/a?do=x': { post: streaming('x', mode) },
      '/a?do=y': { post: operation('y') },
      '/b?z': { get: operation('z') },
    }),
    versions: api({
      '/a': { post: { versions: [1, 2].map((version) => ({ version, ...streaming(`v${version}`, mode) })) } },
    }),
    greedy: api({ '/a/{path+}': { parameters: [inPath('path')], post: streaming('act', mode) } }),
  };
  const BY_MODE = { splitBy: 'query.mode' };
  const HISTORIES = [
    [BY_STREAM],
    [BY_STREAM, BY_MODE],
    [BY_MODE, BY_STREAM],
    [{ ...BY_MODE, to: 'discriminator' }],
    [{ ...BY_MODE, to: 'query' }],
    [{ ...BY_MODE, to: 'expanded' }],
    [
      { ...BY_STREAM, for: 'any' },
      { for: 'orval', separate: true },
    ],
    [{ for: 'any' }, BY_MODE],
    [
      { for: 'any', separate: true },
      { ...BY_STREAM, for: 'any', separate: true },
    ],
  ];

  describe.each(Object.entries(documents))('a %s document', (_, document) => {
    test.each(HISTORIES.map((steps) => [steps]))('is undone after %j', (steps) => {
      const result = after(document, ...steps);
      expect(result).toContain('x-overload-split');
      expect(undone(result)).toBe(document);
    });
  });

  test('a path that is not split keeps its encoding', () => {
    expect(Object.keys(split(documents.query, 'query.stream').data.paths)).toEqual([
      '/a#do=x',
      '/a#do=x&stream=true',
      '/a#do=y',
      '/b?z',
    ]);
  });

  test('a spelling is put back on the new overloads', () => {
    const { paths } = dataOf(after(documents.greedy, { to: 'expanded', depth: 2 }, BY_STREAM));
    expect(Object.keys(paths)).toContain('/a/{path1}/{path2}#stream=true');
  });

  test('--to fragment leaves a split alone, and a stripped one is not split again', () => {
    const { text } = split(documents.plain, 'query.stream');
    expect(after(text, { to: 'discriminator' }, { to: 'fragment' })).toBe(text);
    expect(convert(after(text, { strip: true }), BY_STREAM).changed).toBe(false);
  });

  test('a reference to a schema that was narrowed keeps its meaning through later steps', () => {
    const schema = object({ stream: { type: 'boolean' } });
    const Alias = { $ref: '#/paths/~1a/post/requestBody/content/application~1json/schema' };
    const { schemas } = split(posting({ requestBody: body(schema) }, { Alias }), 'body.stream', {
      separate: true,
    }).data.components;
    expect(schemas[schemas.Alias.$ref.replace('#/components/schemas/', '')]).toEqual(schema);
  });

  test('a link to the operation leads to its first overload', () => {
    const links = { next: { operationId: 'act' } };
    const get = operation('read', { responses: { 200: { description: 'It', links } } });
    const { data } = split(api({ '/a': { post: streaming('act', mode) }, '/b': { get } }), 'query.mode');
    expect(data.paths['/b'].get.responses[200].links.next).toEqual({ operationId: 'actX' });
  });

  test('the comment after an operation in braces comes back', () => {
    const text = `${api({}).replace('paths: {}', 'paths:')}  /a:\n    post: ${JSON.stringify(streaming('act'))} # Kept\n`;
    expect(Object.keys(split(text, 'query.stream').ids)).toHaveLength(2);
  });
});

describe('edits', () => {
  const union = { oneOf: [tagged('x'), ref('Y')] };
  const { text } = convert(posting({ requestBody: body(union) }, { Y: tagged('y'), Z: tagged('y') }), {
    splitBy: 'union',
  });

  function edited(edit) {
    const data = dataOf(text);
    edit(...Object.values(data.paths).map(({ post }) => post), data);
    return stringify(data, { aliasDuplicateObjects: false });
  }
  const wholeAfter = (edit) => dataOf(undone(edited(edit))).paths['/a'].post;

  test('one to a member goes into the union', () => {
    const whole = wholeAfter((x) => (bodyOf(x).properties.size = { type: 'integer' }));
    expect(bodyOf(whole).oneOf).toEqual([tagged('x', { size: { type: 'integer' } }), ref('Y')]);
  });

  test('what every overload gains goes into the operation', () => {
    const added = { parameters: [query('limit')], deprecated: true };
    const whole = wholeAfter((x, y) => {
      for (const each of [x, y]) Object.assign(each, added).responses[404] = { description: 'Gone' };
    });
    expect(whole).toMatchObject({ ...added, responses: { 404: { description: 'Gone' } } });
  });

  test('a schema can be renamed everywhere', () => {
    const renamed = text.replaceAll('schemas/Y', 'schemas/Why').replace('    Y:', '    Why:');
    expect(bodyOf(dataOf(undone(renamed)).paths['/a'].post).oneOf[1]).toEqual(ref('Why'));
  });

  test.each([
    ['a summary of one', (_, y) => (y.summary = 'Mine'), 'actY has been edited'],
    ['a parameter of one', (x) => (x.parameters = [query('limit')]), 'actX has been edited'],
    ['a new id', (_, y) => (y.operationId = 'mine'), 'actY was split from POST /a'],
    ['a removed overload', (_, __, { paths }) => delete paths['/a#kind=y'], 'renamed, moved or removed'],
    [
      'a field of one path item',
      (_, __, { paths }) => (paths['/a#kind=y'].summary = 'Mine'),
      'were one path item',
    ],
  ])('%s is refused, and not dropped', (_, edit, cause) => {
    expect(refusal(edited(edit), { undo: true })).toMatchObject({
      code: 'unplaced-edit',
      cause: expect.stringContaining(cause),
    });
  });
});

describe('notes that name the flag', () => {
  const pets = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } };
  const components = { schemas: { Cat: tagged('Cat'), Dog: tagged('Dog') } };
  const noteOf = (document, options) => convert(document, options).diagnostics;

  test('a flag that splits nothing says what could be split', () => {
    expect(noteOf(api({ '/a': { post: streaming('act') } }), { splitBy: 'union' })).toMatchObject([
      {
        severity: 'info',
        cause: 'nothing to split by union',
        hint: 'try --split-by query.stream (POST /a), --split-by accept (POST /a)',
      },
    ]);
  });

  test('so does a document without overloads', () => {
    const [note] = noteOf(api({ '/a': { post: streaming('act') } }), { to: 'fragment' });
    expect(note.hint).toMatch(/^--split-by query.stream would make overloads of POST \/a/);
  });

  test('a key with a fragment hides a union, until it is split', () => {
    const paths = {
      '/a#x': { get: operation('x') },
      '/pets': { post: operation('add', { requestBody: body(pets) }) },
    };
    const codesFor = (options) => noteOf(api(paths, { components }), options).map(({ code }) => code);
    expect(codesFor({ to: 'query' })).toContain('unread-union');
    expect(codesFor({ to: 'query', splitBy: 'union' })).not.toContain('unread-union');
    expect(codesFor({ to: 'discriminator' })).not.toContain('unread-union');
  });
});
