import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { recordsSchema } from '../packages/core/src';
import { cases } from './cases.cjs';

const docs = (name) => readFileSync(join(__dirname, '../docs', name), 'utf8');
const schema = JSON.parse(docs('records.schema.json'));
const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
const outputs = cases.map(({ output }) => readFileSync(output, 'utf8'));

function* objectsIn(value) {
  if (typeof value !== 'object' || value === null) return;
  if (!Array.isArray(value)) yield value;
  for (const inner of Object.values(value)) yield* objectsIn(inner);
}

test('every record in the snapshots is in the published schema, and valid by it', () => {
  const holders = outputs.flatMap((text) => [...objectsIn(parse(text, { merge: true }))]);
  const keys = new Set(holders.flatMap(Object.keys).filter((key) => key.startsWith('x-overload')));
  expect(keys.size).toBeGreaterThan(10);
  expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining([...keys]));
  expect(holders.flatMap((holder) => (validate(holder) ? [] : validate.errors))).toEqual([]);
});

test('the published schema is the one that the table of records gives', () => {
  expect(schema).toEqual(recordsSchema());
});

test('every record of the schema is in the manual', () => {
  expect(
    Object.keys(schema.properties).filter(
      (key) =>
        !docs('record-format.md').includes(`\`${key}\``) && !docs('record-format.md').includes(`${key}:`),
    ),
  ).toEqual([]);
});

test.each(['encodings.md', 'record-format.md'])('the examples of %s are lines of the snapshots', (page) => {
  const linesOf = (text) => text.split('\n').map((line) => line.trim());
  const known = new Set(
    [...outputs, ...cases.map(({ input }) => readFileSync(input, 'utf8'))].flatMap(linesOf),
  );
  // No snapshot has shapes or several files. The tests of those check their examples.
  const blocks = docs(page).matchAll(/```\w+\n(?!x-overload-(?:shapes|files):)(.*?)\n```/gs);
  const shown = [...blocks].flatMap(([, block]) => linesOf(block));
  expect(shown.length).toBeGreaterThan(5);
  expect(shown.filter((line) => !known.has(line))).toEqual([]);
});
