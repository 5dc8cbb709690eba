import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../sandbox';

const source = ['packages/core/src', 'packages/cli/src', 'transforms/src']
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
  )
  .filter((file) => file.endsWith('.ts'))
  .map((file) => readFileSync(file, 'utf8'))
  .join('\n');

const page = readFileSync(join(ROOT, 'docs/diagnostics.md'), 'utf8');
const listed = [...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code);

/** The one code that is put together, as `cannot-${verb}`, and nowhere spelled out. */
const COMPOSED = 'cannot-read';

test('docs/diagnostics.md lists every code, once', () => {
  const codes = [...source.matchAll(/\bcode: (?:[^,'\n]* \? '([a-z-]+)' : )?'([a-z-]+)'/g)].flatMap(
    ([, ...found]) => found.filter(Boolean),
  );
  expect([...new Set(codes)].filter((code) => !listed.includes(code))).toEqual([]);
  expect(listed).toEqual([...new Set(listed)]);
});

test('docs/diagnostics.md lists no code that is gone', () => {
  expect(listed.filter((code) => !source.includes(`'${code}'`))).toEqual([COMPOSED]);
});
