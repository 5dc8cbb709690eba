// Rewrites every expected output with what the built library gives. Read the diff before you commit it.
import { readFileSync, writeFileSync } from 'node:fs';
import { convert } from '../dist/index.mjs';
import { cases } from './cases.cjs';

for (const { path, input, output, options } of cases) {
  const { text } = convert(readFileSync(input, 'utf8'), options);
  if (text === readFileSync(output, 'utf8')) continue;
  writeFileSync(output, text);
  console.log(`updated ${path}`);
}
