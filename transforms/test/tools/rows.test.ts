import { tree } from '@oas-xform/core';
import { convert, tools } from '../../src';
import { api, dataOf, inPath, only, operation, query, refusal, tagged } from '../api';
import { giving, group, NUMBER, object, taking, TEXT, viewOf } from './judge';

const PETS = group({ cat: taking(tagged('cat')), dog: taking(tagged('dog')) });
const QUEUE = group({
  send: { parameters: [query('Action', only('Send')), query('Text')] },
  receive: { parameters: [query('Action', only('Receive'))] },
});
const FILES = api({ '/files/{path+}': { get: operation('getFile', { parameters: [inPath('path')] }) } });

const keysOf = (text, options) => Object.keys(dataOf(convert(text, options).text).paths);
const notes = (text, options, wanted) =>
  convert(text, options).diagnostics.filter(({ code }) => code === wanted);
const causes = (text, options, wanted) => notes(text, options, wanted).map(({ cause }) => cause);

describe('a row', () => {
  test('keeps the query object only for the tools in which it works', () => {
    const keeping = tools.filter(({ name }) => convert(QUEUE, { for: name }).text.includes('name: params'));
    expect(keeping.map(({ name }) => name)).toEqual(['ajv', 'oazapfts', 'swagger-client', 'swagger-ui']);
  });

  test('chooses the spelling', () => {
    expect(keysOf(FILES, { for: 'hey-api', depth: 2 })).toEqual(['/files/{path1}', '/files/{path1}/{path2}']);
    expect(keysOf(FILES, { for: 'orval' })).toEqual(['/files/{path}']);
    expect(keysOf(FILES, { for: 'redoc' })).toEqual(['/files/{path+}']);
  });

  test('expands paths that only their patterns tell apart', () => {
    const get = (id) => ({ get: operation(id, { parameters: [inPath('name')] }) });
    const text = api({ '/{name=notes/*}': get('getNote'), '/{name=tasks/*}': get('getTask') });
    const result = convert(text, { for: 'orval' }).text;
    expect(Object.keys(dataOf(result).paths)).toEqual([
      expect.stringMatching('^/notes/'),
      expect.stringMatching('^/tasks/'),
    ]);
    expect(causes(text, { for: 'orval' }, 'given-up')).toEqual([]);
    expect(convert(result, { for: 'orval' }).text).toBe(result);
    expect(convert(result, { undo: true }).text).toBe(text);
  });

  test('chooses the encoding, and leaves a record of that step too', () => {
    const text = api({ '/a?x=1': { get: operation('one') }, '/a?x=2': { get: operation('two') } });
    expect(keysOf(text, { for: 'redoc' })).toEqual(['/a#x=1', '/a#x=2']);
    expect(convert(convert(text, { for: 'redoc' }).text, { undo: true }).text).toBe(text);
  });

  test('merges equal templates beside other overloads, for a router that sees only the first', () => {
    const get = (name) => operation(name, { parameters: [inPath(name)] });
    const text = api({
      '/a#x': { get: operation('x') },
      '/d/{id}': { get: get('id') },
      '/d/{key}': { get: get('key') },
    });
    expect(keysOf(text, { for: 'express-openapi-validator' })).toEqual(['/a', '/d/{id}']);
    expect(convert(convert(text, { for: 'any' }).text, { undo: true }).text).toBe(text);
  });

  test('gives way to other options', () => {
    expect(keysOf(FILES, { for: 'orval', to: 'star' })).toEqual(['/files/{*path}']);
    expect(keysOf(PETS, { for: 'redoc', to: 'discriminator' })).toEqual(['/things']);
    expect(convert(QUEUE, { for: 'any', queryStyle: 'object' }).text).toContain('name: params');
  });

  test('shapes only what is selected', () => {
    const merged = convert(PETS.replace('paths:', 'paths:\n  /other: { get: { responses: {} } }'), {
      to: 'discriminator',
    }).text;
    expect(convert(merged, { for: 'ajv', select: "$.paths['/other']" }).text).toBe(merged);
  });

  test('leaves a document that has nothing to convert', () => {
    const text = api({ '/a': { get: operation('a') } });
    expect(tools.filter(({ name }) => convert(text, { for: name }).changed)).toEqual([]);
  });

  test('replaces the choices made for another tool', () => {
    const options = { for: 'swagger-ui' };
    expect(convert(convert(QUEUE, { for: 'any' }).text, options).text).toBe(convert(QUEUE, options).text);
  });

  test('with strip, keeps the shapes and no record', () => {
    expect(convert(PETS, { for: 'any', strip: true }).text).not.toMatch(/x-overload|discriminator/);
  });

  test('warns of a tool that cannot read Swagger 2.0', () => {
    const text = group({ a: {}, b: {} }, undefined, { swagger: '2.0' });
    expect(notes(text, { for: 'openapi-backend' }, 'swagger-unread')).toMatchObject([
      { severity: 'warning' },
    ]);
  });

  test('that does not exist gets the list', () => {
    const { code, hint } = refusal(PETS, { for: 'orvall' });
    expect([code, hint]).toEqual(['unknown-tool', `use one of ${tools.map(({ name }) => name).join(', ')}`]);
  });
});

test('a group with a default overload keeps its id and summary, and links follow', () => {
  const responses = { 200: { description: 'Done', links: { box: { operationId: 'getAcl' } } } };
  const text = api({
    '/box': { get: operation('getTheBox', { summary: 'Describe' }) },
    '/box#acl': { get: operation('getAcl', { summary: 'Rules', parameters: [query('acl')] }) },
    '/other': { get: operation('other', { responses }) },
  });
  const result = viewOf(convert(text, { for: 'hey-api' }).text);
  expect(result.operation).toMatchObject({ operationId: 'getTheBox', summary: 'Describe' });
  expect(result.data.paths['/other'].get.responses[200].links.box.operationId).toBe('getTheBox');
  expect(convert(result.text, { undo: true }).text).toBe(text);
  expect(viewOf(convert(text, { to: 'discriminator' }).text).operation.operationId).toBe('getBox');
});

describe('the summary', () => {
  test('says what was chosen, and what that gives up', () => {
    expect(causes(QUEUE, { for: 'prism' }, 'chosen')).toEqual([
      'for prism: --to discriminator --query-style flat, and the shape named-examples',
    ]);
    expect(causes(QUEUE, { for: 'prism' }, 'given-up')).toEqual([
      'a query parameter is required only if every overload requires it',
    ]);
    expect(causes(FILES, { for: 'prism', depth: 5 }, 'given-up')).toEqual([
      expect.stringContaining('at most 5 segments'),
    ]);
  });

  test('names no price that the document does not pay', () => {
    expect(causes(PETS, { for: 'orval' }, 'given-up')).toEqual([]);
  });
});

describe('a merge for no tool', () => {
  const untagged = group({ a: giving(object({ id: NUMBER })), b: giving(object({ name: TEXT })) });

  test.each([
    ['query object', QUEUE],
    ['anyOf of objects', untagged],
  ])('has one note on the %s', (risk, text) => {
    expect(notes(text, { to: 'discriminator' }, 'try-for')).toMatchObject([
      { severity: 'info', cause: expect.stringContaining(risk), hint: expect.stringContaining('--for') },
    ]);
  });

  test.each([
    ['a body tag', PETS, { to: 'discriminator' }],
    ['a flat query', QUEUE, { to: 'discriminator', queryStyle: 'flat' }],
    ['another encoding', untagged, { to: 'array' }],
    ['a tool', QUEUE, { for: 'oazapfts' }],
  ])('has none with %s', (_, text, options) => {
    expect(notes(text, options, 'try-for')).toEqual([]);
  });
});

describe("a row of one's own", () => {
  const forRow = (row) => ({ for: row.name, tools: [row] });
  const noSummary = {
    name: 'no-summary',
    givesUp: 'a merged operation has no summary',
    apply: (specification, context) =>
      context.mapMerged(specification, (merged) => tree.omit(merged, 'summary')),
  };

  test('combines built-in shapes with its own, which are undone without it', () => {
    const options = forRow({ name: 'gateway', shapes: [noSummary, 'bare-one-of'] });
    const { text, operation: merged, request } = viewOf(convert(PETS, options).text);
    expect([merged.summary, Object.keys(request.schema)]).toEqual([undefined, ['oneOf']]);
    expect(causes(PETS, options, 'given-up')).toContain(noSummary.givesUp);
    expect(convert(text, { undo: true }).text).toBe(PETS);
  });

  test('goes before a built-in one of the same name', () => {
    expect(keysOf(FILES, forRow({ name: 'orval', spelling: 'rfc6570' }))).toEqual(['/files/{+path}']);
  });

  test.each([
    [{ shape: ['bare-one-of'] }, 'has the field shape'],
    [{ shapes: 'bare-one-of' }, 'as its shapes'],
    [{ shapes: ['bare'] }, 'names the shape "bare"'],
    [{ shapes: [{ name: 'x' }] }, 'neither a name nor an object'],
    [{ queryStyle: 'deep' }, 'queryStyle deep'],
    [{ spelling: 'fragment' }, 'names the spelling "fragment"'],
    [{ encoding: 7 }, 'cannot have 7 as its encoding'],
  ])('is refused with %j', (fields, cause) => {
    expect(refusal(PETS, forRow({ name: 'mine', ...fields }))).toMatchObject({
      code: 'bad-tool',
      cause: expect.stringContaining(cause),
    });
  });

  test('is refused, by the name of a shape that gives nothing', () => {
    const shapes = [{ name: 'broken', apply() {} }];
    expect(refusal(PETS, forRow({ name: 'mine', shapes })).cause).toContain('the shape broken gave no');
  });
});
