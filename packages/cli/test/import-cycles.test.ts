import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '../../..');

const files = new Set(
  ['packages/core', 'packages/cli', 'packages/playground', 'transforms']
    .map((part) => join(ROOT, part, 'src'))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => /\.tsx?$/.test(file)),
);

/** Imports of types count too: a reader has to follow them just the same. */
const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => ['.ts', '.tsx', '/index.ts'].map((end) => join(dirname(file), fileName + end)))
    .filter((imported) => files.has(imported));

test('no source file imports itself by way of others', () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) cycles.push(way.slice(way.indexOf(file)).map((each) => relative(ROOT, each)));
    else if (!done.has(file)) for (const imported of importsOf(file)) visit(imported, [...way, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect(done.size).toBeGreaterThan(300);
  expect(cycles).toEqual([]);
});
