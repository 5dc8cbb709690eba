import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, createMatcher, inspect } from '../../src';
import { decoded } from '../../src/routing/match/read-lines';
import { documentOf, folderWith, jsonLines, oasXform } from './command';

const get = (operationId: string) => ({ get: { operationId } });
const STORE = documentOf({
  '/{box}': get('list'),
  '/{box}/{key}': get('read'),
  '/{box}#query.é': get('acl'),
});
const lines = (...urls: string[]): string =>
  urls.map((url) => `${JSON.stringify({ method: 'GET', url })}\n`).join('');
const idsIn = (stdout: string) =>
  jsonLines<{ operationId: string | null }>(stdout).map((each) => each.operationId);

test('the flags win over the configuration, and its overrides apply', () => {
  const cwd = folderWith({
    'api.json': STORE,
    'oas-xform.config.yaml': 'trailingSlash: ignore\noverrides: [{ files: api.json, multiSegment: key }]',
  });
  const answers = (...flags: string[]) =>
    idsIn(
      oasXform(['match', 'api.json', '--requests', '-', ...flags], { cwd, input: lines('/b/', '/b/x/y') })
        .stdout,
    );
  expect(answers()).toEqual(['list', 'read']);
  expect(answers('--trailing-slash', 'strict')).toEqual([null, 'read']);
  expect(answers('--no-config')).toEqual([null, null]);
  expect(oasXform(['inspect', 'api.json'], { cwd }).stdout).toContain('key = **  [option]');
  expect(oasXform(['router', 'api.json'], { cwd }).stdout).toContain('trailingSlash: "ignore"');
});

test("the configuration's own encodings are read", () => {
  const cwd = folderWith({
    'api.json': documentOf({ '/a#x!': get('x'), '/a': get('plain') }),
    'own.mjs': `export default { encodings: [{
      name: 'bang',
      announces: ({ items }) => items.some(({ entry }) => entry.key.endsWith('!')),
      read: ({ items }) => items.map((item) =>
        ({ ...item, entry: { ...item.entry, key: item.entry.key.replace(/#(\\w+)!$/, '#query.$1') } })),
      write: ({ items }) => items,
    }] };`,
  });
  const run = (...flags: string[]) =>
    oasXform(['match', 'api.json', 'GET', '/a?x', ...flags], { cwd }).stdout;
  expect(run('--config', 'own.mjs')).toMatch(/^x /);
  expect(run()).toMatch(/^plain /);
});

test("a configuration's `from` does not hide the overloads of a document that has been converted", () => {
  const cwd = folderWith({
    'api.json': convert(STORE, { to: 'array' }).text,
    'oas-xform.config.yaml': 'from: fragment\nto: array',
  });
  expect(oasXform(['match', 'api.json', 'GET', '/b?é'], { cwd }).stdout).toMatch(/^acl /);
});

test('a file of requests is told once of each flag that would help', () => {
  const cwd = folderWith({ 'api.json': STORE });
  const input = lines('/b', '/b/x/y', '/b/x/z', '/b/');
  const { stderr, status } = oasXform(['match', 'api.json', '--requests', '-'], { cwd, input });
  expect(stderr.match(/<stdin>:\d+|--[\w-]+ \w+/g)).toEqual([
    '<stdin>:2',
    '--multi-segment key',
    '<stdin>:4',
    '--trailing-slash ignore',
  ]);
  expect(status).toBe(1);
});

test.each([
  [['--multi-segment', 'Key'], 'write it as the document does: key'],
  [['--trailing-slash', 'loose'], 'loose'],
  [['--config', 'missing.yaml'], 'cannot-read'],
])('%j is an error', (flags, message) => {
  expect(oasXform(['match', '-', 'GET', '/b', ...flags], { input: STORE })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('in a folder, --multi-segment is for the documents that have the name', () => {
  const cwd = folderWith({ 'api.json': STORE, 'other.json': documentOf({ '/a': get('a') }) });
  const run = (name: string) => oasXform(['inspect', '.', '--multi-segment', name], { cwd });
  expect(run('key')).toMatchObject({ status: 0, stdout: expect.stringContaining('key = **') });
  expect(run('Key')).toMatchObject({ status: 2, stderr: expect.stringContaining('unknown-parameter') });
});

test('the library takes the same options', () => {
  const matcher = createMatcher(STORE, { multiSegment: 'key', trailingSlash: 'ignore' });
  const ids = ['/b/', '/b/x/y'].map((url) => matcher.match({ method: 'GET', url })?.operationId);
  expect(ids).toEqual(['list', 'read']);
  expect(inspect(STORE, { multiSegment: ['key'] })).toMatchObject({
    groups: [{ overloads: [{ selectedBy: [] }, { selectedBy: ['query é'] }], ties: [] }],
    multiSegment: [{ name: 'key' }],
    diagnostics: [],
  });
  expect(() => createMatcher(STORE, { trailingSlash: 'loose' as 'strict' })).toThrow('cannot be loose');
});

test('router warns of an id that two operations share, but not of one with two templates', () => {
  const stderrFor = (paths: object) => oasXform(['router', '-'], { input: documentOf(paths) }).stderr;
  expect(stderrFor({ '/cats': get('list'), '/dogs': get('list') })).toMatch(
    /warning repeated-operation-id: GET \/cats and GET \/dogs are both named list/,
  );
  expect(stderrFor({ '/pets{/id}': get('list') })).toBe('');
});

describe.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16LE', (text: string) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
])('requests in %s', (_, encode) => {
  test('are read from a file', () => {
    const cwd = folderWith({ 'api.json': STORE });
    writeFileSync(join(cwd, 'requests.jsonl'), encode(`\uFEFF${lines('/b?é', '/b')}`));
    const { stdout } = oasXform(['match', 'api.json', '--requests', 'requests.jsonl'], { cwd });
    expect(idsIn(stdout)).toEqual(['acl', 'list']);
  });

  test('may arrive a byte at a time', async () => {
    let text = '';
    for await (const part of decoded(Array.from(encode('{é😀}\n'), (byte) => Buffer.of(byte)))) text += part;
    expect(text).toBe('{é😀}\n');
  });
});
