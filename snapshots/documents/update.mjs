// Rewrites the expected outputs of joins and splits with what the built library gives.
import { writeFileSync } from 'node:fs';
import { join, split } from '../../dist/index.mjs';
import { joins, splits } from './cases.cjs';

for (const { documents, options, output } of joins) writeFileSync(output, join(documents, options).text);
for (const { text, outputOf } of splits)
  for (const document of split(text)) writeFileSync(outputOf(document.version), document.text);
