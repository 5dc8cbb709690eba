import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { parse } from 'yaml';
import { convert, defineConfig, tree } from '../packages/cli/src';
import { cases } from './cases.cjs';
import { listAt, variants } from './x-variants';

/** Encodings that are plugged in from outside, with the published library alone. None keeps a record of its own. */

/** Jest cannot import an ES module, so the manual's configuration is run as CommonJS. */
function exampleConfig() {
  const source = readFileSync(join(__dirname, '../packages/cli/test/example/oas-xform.config.mjs'), 'utf8');
  const { code } = transformSync(source, { module: { type: 'commonjs' }, jsc: { target: 'es2022' } });
  const exported = { default: undefined };
  new Function('exports', 'require', code)(exported, () => ({ defineConfig, tree }));
  return exported.default;
}

const OWN = [
  { title: 'x-variants', encoding: variants, marker: 'x-variants' },
  {
    title: 'x-variants, which says where its operations are',
    encoding: { ...variants, listAt },
    marker: 'x-variants',
  },
  { title: "the manual's x-actions", encoding: exampleConfig().encodings[0], marker: 'x-actions' },
];
const SPELLINGS = ['x-multi-segment', 'greedy', 'rfc6570', 'wildcard', 'star', 'expanded'];

const inputs = [...new Map(cases.map(({ input, from }) => [input, from]))]
  .filter(([, from]) => !SPELLINGS.includes(from) && from !== 'repeated' && from !== 'plain')
  .map(([file, from]) => ({
    name: file.slice(__dirname.length + 1),
    from,
    text: readFileSync(file, 'utf8'),
  }));

const commentsOf = (text) => new Set(text.match(/(?<=^|\s)# [^'"\r\n]*(?=\r?$)/gm));
const withoutRecords = (text) =>
  JSON.parse(
    JSON.stringify(parse(text, { merge: true }), (key, value) =>
      key.startsWith('x-overload') ? undefined : value,
    ),
  );

describe.each(OWN)('$title', ({ encoding, marker }) => {
  const run = (text, options) => convert(text, { ...options, encodings: [encoding] });
  const to = (name, text) => run(text, { to: name }).text;

  describe.each(inputs)('$name', ({ from, text }) => {
    const converted = () => run(text, { from, to: encoding.name }).text;

    test('comes back with the same bytes, by name and by undo', () => {
      expect(to(from, converted())).toBe(text);
      if (converted().includes('x-overload')) expect(run(converted(), { undo: true }).text).toBe(text);
    });

    test('keeps every comment, and converts to itself', () => {
      expect(commentsOf(converted())).toEqual(commentsOf(text));
      expect(to(encoding.name, converted())).toBe(converted());
    });

    test.each(['fragment', 'discriminator', 'array'])('leads on to %s as the input does', (target) => {
      const direct = run(to('fragment', run(text, { from, to: 'fragment' }).text), { to: target }).text;
      if (target !== from) expect(withoutRecords(to(target, converted()))).toEqual(withoutRecords(direct));
    });

    test('has no record under strip', () => {
      expect(run(text, { from, to: encoding.name, strip: true }).text).not.toContain('x-overload');
    });
  });

  const FILES = `openapi: 3.0.3
info: { title: Files, version: '1' }
paths:
  /files/{path}#Copy:
    put:
      operationId: copy
      parameters:
        - { name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true }
      responses:
        '200': { description: Copied }
  /files/{path}#Upload:
    put:
      operationId: upload
      parameters:
        - { name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true }
      responses:
        '201': { description: Stored }
`;

  test('is named in the report, and not taken for discriminator', () => {
    const converted = to(encoding.name, FILES);
    expect(converted).toContain(marker);
    expect(run(converted, { to: 'discriminator' }).read).toEqual([encoding.name]);
  });

  test.each(SPELLINGS.slice(1))('lets %s reach its operations', (spelling) => {
    const spelled = to(spelling, to(encoding.name, FILES));
    expect(spelled).toContain(marker);
    expect(withoutRecords(to('fragment', spelled))).toEqual(withoutRecords(to(spelling, FILES)));
    expect(to('fragment', to('x-multi-segment', spelled))).toBe(FILES);
  });

  test('keeps an edit', () => {
    const edited = to(encoding.name, FILES).replace('Copied', 'Done');
    expect(to('fragment', edited)).toBe(FILES.replace('Copied', 'Done'));
  });
});

test('without exact, comments above keys move with no record, and only a loss leaves one', () => {
  const options = { encodings: [{ ...variants, exact: undefined }] };
  const document = (fields) => `openapi: 3.0.3
paths:
  /a#x:
    get: { operationId: x }
  # The second
  /a#y:${fields}
    get: { operationId: y }
`;
  const moved = convert(document(''), { ...options, to: 'variants' }).text;
  expect(moved).toMatch(/# The second\n {2}\/a:/);
  expect(moved).not.toContain('x-overload');

  const text = document('\n    summary: Its own');
  expect(convert(convert(text, { ...options, to: 'variants' }).text, { ...options, undo: true }).text).toBe(
    text,
  );
});
