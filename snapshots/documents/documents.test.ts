import { readdirSync, readFileSync } from 'node:fs';
import { join as path } from 'node:path';
import { convert, join, split } from '../../packages/cli/src';
import { joins, splits } from './cases.cjs';

const read = (file) => readFileSync(file, 'utf8');

describe.each(joins)('$name', ({ documents, options, output }) => {
  test('is what its documents join to', () => {
    expect(join(documents, options).text).toBe(read(output));
  });

  // The version parameter is the one thing that a pick has and its input had not.
  if (options?.by) return;

  test('gives the bytes of each document back', () => {
    const picked = split(read(output)).map(({ text }) => text);
    expect(picked).toEqual(documents.map(({ text }) => text));
  });
});

describe.each(splits)('$name', ({ folder, text, outputOf }) => {
  const documents = split(text).map(({ version, text }) => ({ version, text, file: outputOf(version) }));

  test('splits into the files beside it', () => {
    const files = readdirSync(folder).filter((file) => file !== 'api.yaml');
    expect(Object.fromEntries(documents.map(({ file, text }) => [file, text]))).toEqual(
      Object.fromEntries(files.map((file) => [path(folder, file), read(path(folder, file))])),
    );
  });

  test('picking a version again changes nothing', () => {
    for (const { version, text } of documents) expect(convert(text, { pick: version }).text).toBe(text);
  });
});

test('the examples of version-rules.md are lines of these snapshots', () => {
  const linesOf = (text) => text.split('\n').map((line) => line.trim());
  const files = readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.yaml'),
  );
  const known = new Set(files.flatMap((file) => linesOf(read(path(__dirname, file)))));
  const blocks = read(path(__dirname, '../../docs/version-rules.md')).matchAll(/```yaml\n(.*?)\n```/gs);
  const shown = [...blocks].flatMap(([, block]) => linesOf(block));
  expect(shown).not.toHaveLength(0);
  expect(shown.filter((line) => !known.has(line))).toEqual([]);
});
