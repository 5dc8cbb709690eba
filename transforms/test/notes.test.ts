import { convert } from '../src';
import { api, body, tagged } from './api';

const said = (text, options) =>
  convert(text, options).diagnostics.map(({ code, cause, hint }) => `${code}: ${cause}; ${hint}`);

const plain = api({ '/a': { get: { responses: {} } } });
const repeated =
  'openapi: 3.0.3\npaths:\n  /a:\n    post: { operationId: one }\n    post: { operationId: two }\n';

test.each([
  [undefined, 'the options are not an object'],
  [{ pick: 1 }, 'pick must be a string'],
  [{ for: ['orval'] }, 'for must be a string'],
])('the options %j are refused', (options, cause) => {
  expect(() => convert(plain, options)).toThrow(cause);
});

test('a misspelled option gets a note, and a key of the caller none', () => {
  expect(said(plain, { stripp: true, owner: 'us', strict: true })).toEqual([
    expect.stringMatching(/^unknown-option.*stripp.*did you mean strip\?/),
  ]);
});

test('a path item in another file is named where nothing can read it', () => {
  const text = api({ '/jobs': { $ref: 'jobs.yaml' } });
  expect(said(text, { to: 'fragment' })).toEqual([
    expect.stringMatching(/^not-followed.*\/jobs/),
    expect.stringContaining('this file itself has no overloads'),
  ]);
  expect(said(text, { to: 'fragment', load: () => 'get: {}' }).join()).not.toContain('not-followed');
});

test('repeated methods that stay are called overloads', () => {
  const warning = expect.stringMatching(/^repeated-key.*--to fragment/);
  expect(said(repeated, { undo: true })).toEqual([expect.stringContaining('nothing to undo'), warning]);
  expect(said(repeated, { to: 'greedy' })).toEqual([
    expect.stringContaining('no parameter is marked as holding slashes; name one with --multi-segment'),
    warning,
  ]);
});

test("an exact undo says nothing of the author's own spelling", () => {
  const text = api({
    '/a#cat': { post: { operationId: 'cat', requestBody: body(tagged('cat')) } },
    '/a#dog': { post: { operationId: 'dog', requestBody: body(tagged('dog')) } },
    '/files/{path+}': { get: { parameters: [{ name: 'path', in: 'path', required: true }] } },
  });
  const merged = convert(text, { to: 'discriminator' }).text;
  expect(convert(merged, { undo: true })).toMatchObject({ text, diagnostics: [] });
});

test('a pick among media types does not claim to have read the encoding versions', () => {
  const content = {
    'application/vnd.p.v1+json': { schema: { type: 'object' } },
    'application/vnd.p.v2+json': { schema: { type: 'array' } },
  };
  expect(convert(api({ '/a': { post: { requestBody: { content } } } }), { pick: '1' }).read).toEqual([
    'all versions',
  ]);
});

test('the note on an unchanged document speaks only of what was asked for', () => {
  expect(said(plain, { to: 'fragment' })).toEqual([expect.stringContaining('has no overloads;')]);
  expect(said(plain, { to: ['fragment', 'greedy'] })).toEqual([
    expect.stringContaining('has no overloads and no multi-segment parameters;'),
  ]);
});
