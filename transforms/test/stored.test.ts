import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import schema from '../../docs/records.schema.json';
import { variants } from '../../snapshots/x-variants';
import { convert } from '../src';
import { api, operation } from './api';
import { inPlace } from './trees/files';

// The merge is worded differently here than in any release, which shows that no stored document depends on its words.
jest.mock('../src/merge/prose', () => ({
  ...jest.requireActual('../src/merge/prose'),
  descriptionOf: () => 'Other words',
}));

/**
 * `stored/VERSION/WAY.NAME` has a document as that version of the format stored it, and what it opens to: its
 * `original`, a version that is `picked`, or after edits its `split`. WAY is an encoding, `undo` or `pick`. None is ever updated.
 */
const folder = join(__dirname, 'stored');
const cases = readdirSync(folder).flatMap((version) =>
  readdirSync(join(folder, version)).map((name) => {
    const [opened, stored] = readdirSync(join(folder, version, name))
      .sort()
      .map((file) => readFileSync(join(folder, version, name, file), 'utf8'));
    return { version, name, opened, stored };
  }),
);

/** `stored-trees/NAME` has the folders `original` and `stored`, each with a root `api.yaml`. */
const trees = readdirSync(`${folder}-trees`).map((name) => {
  const [opened, stored] = ['original', 'stored'].map((state) => {
    const top = join(`${folder}-trees`, name, state);
    const others = readdirSync(top, { recursive: true }).filter((file) => file.endsWith('.yaml'));
    return Object.fromEntries(
      ['api.yaml', ...others].map((file) => [
        file.replaceAll('\\', '/'),
        readFileSync(join(top, file), 'utf8'),
      ]),
    );
  });
  return { name, opened, stored };
});

function optionsFor(name) {
  const [way, rest] = name.split('.');
  if (way === 'undo') return { undo: true };
  if (way === 'pick') return { pick: rest };
  return { to: way, fragmentStyle: rest === 'routable' ? rest : undefined };
}

test.each(cases)('$version/$name opens whole', ({ name, opened, stored }) => {
  expect(stored).toContain('x-overload');
  expect(convert(stored, { ...optionsFor(name), encodings: [variants] }).text).toBe(opened);
});

test.each(trees)('the files of $name open whole', ({ opened, stored }) => {
  expect(inPlace(stored, { undo: true })).toEqual(opened);
});

test('every kind of record is among them', () => {
  const found = new Set(JSON.stringify([cases, trees]).match(/x-overload[\w-]*/g));
  expect(Object.keys(schema.properties).filter((key) => !found.has(key))).toEqual([]);
});

test('the merge has other words here', () => {
  const text = api({ '/a#x': { get: operation('x') }, '/a#y': { get: operation('y') } });
  expect(convert(text, { to: 'discriminator' }).text).toContain('description: Other words');
});
