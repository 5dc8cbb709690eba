// Rewrites every expected output with what the built library gives, and the schema of records from their table.
// Read the diff before you commit it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { convert } from '../dist/index.mjs';
import { cases } from './cases.cjs';
import './documents/update.mjs';

for (const { path, input, output, options } of cases) {
  const { text } = convert(readFileSync(input, 'utf8'), options);
  if (text === readFileSync(output, 'utf8')) continue;
  writeFileSync(output, text);
  console.log(`updated ${path}`);
}

const table = join(import.meta.dirname, '../packages/core/src/record/table.ts');
const { outputFiles } = await build({ entryPoints: [table], bundle: true, format: 'esm', write: false });
const { recordsSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync(
  join(import.meta.dirname, '../docs/records.schema.json'),
  `${JSON.stringify(recordsSchema(), null, 2)}\n`,
);
