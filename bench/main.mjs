// npm run bench [ROW…]: prints a Markdown table to standard output, and all else to standard error.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install } from './dependencies.mjs';
import { measure, run } from './measure.mjs';
import { heading, lines } from './report.mjs';
import { ROUTING_HEADING, ROUTING_ROWS, routingLine } from './routing.mjs';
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
  const known = [...Object.keys(ROWS), ...ROUTING_ROWS];
  const names = process.argv.length > 2 ? process.argv.slice(2) : known.filter((name) => !ROWS[name]?.isLong);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`no row is named ${unknown}. The rows: ${known.join(', ')}`);
  install();
  const conversions = names.filter((name) => !ROUTING_ROWS.includes(name));
  const routing = names.filter((name) => ROUTING_ROWS.includes(name));
  if (conversions.length > 0) console.log(heading());
  for (const name of conversions) console.log(runRow(ROWS[name]));
  if (routing.length > 0) console.log(`\n${ROUTING_HEADING}`);
  for (const name of routing) console.log(routingLine(name));
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
