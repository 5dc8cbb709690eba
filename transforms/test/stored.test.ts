import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import schema from '../../docs/records.schema.json';
import { convert } from '../src';

/** `stored/VERSION/ENCODING.NAME` has a document as that version of the format stored it, and its original. */
const folder = join(__dirname, 'stored');
const cases = readdirSync(folder).flatMap((version) =>
  readdirSync(join(folder, version)).map((name) => {
    const [original, stored] = readdirSync(join(folder, version, name))
      .sort()
      .map((file) => readFileSync(join(folder, version, name, file), 'utf8'));
    return { version, name, original, stored };
  }),
);

test.each(cases)('$version/$name opens whole', ({ name, original, stored }) => {
  const [to, variant] = name.split('.');
  const fragmentStyle = variant === 'routable' ? variant : undefined;
  expect(stored).toContain('x-overload');
  expect(convert(stored, { to, fragmentStyle }).text).toBe(original);
});

test('every kind of record is among them', () => {
  const found = new Set(cases.flatMap(({ stored }) => stored.match(/x-overload[\w-]*/g)));
  expect(Object.keys(schema.properties).filter((key) => !found.has(key))).toEqual([]);
});
