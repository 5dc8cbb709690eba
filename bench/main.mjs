// npm run bench [ROW…]: prints a Markdown table to standard output, and all else to standard error.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install } from './dependencies.mjs';
import { measure, run } from './measure.mjs';
import { heading, lines } from './report.mjs';
import { ROWS } from './rows.mjs';

/** @type {(row: import('./rows.mjs').Row) => string} */
function runRow(row) {
  // Away from the project, no tool finds a configuration file.
  const folder = mkdtempSync(join(tmpdir(), 'oas-xform-bench-'));
  process.chdir(folder);
  try {
    row.setUp.forEach(run);
    return lines(row, measure([row.ours, ...row.beside], row.rounds));
  } finally {
    process.chdir(tmpdir());
    rmSync(folder, { recursive: true, force: true });
  }
}

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(ROWS);
  const unknown = names.find((name) => !Object.hasOwn(ROWS, name));
  if (unknown) throw new Error(`no row is named ${unknown}. The rows: ${Object.keys(ROWS).join(', ')}`);
  install();
  console.log(heading());
  for (const name of names) console.log(runRow(ROWS[name]));
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
