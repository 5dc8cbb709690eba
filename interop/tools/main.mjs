// npm run interop tools [TOOL…]: prints a Markdown table to standard output, and all else to standard error.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { tools } from '../../dist/index.mjs';
import { DOCUMENTS } from './documents.mjs';
import { failuresIn, tableOf } from './report.mjs';

const LONGEST_RUN = 20 * 60_000;

/** @type {(name: string, scratch: string) => Promise<import('./report.mjs').Outcome>} */
async function tryTool(name, scratch) {
  // Away from the project, no tool finds a configuration file.
  const child = fork(join(import.meta.dirname, 'try-tool.mjs'), [name, scratch, ...DOCUMENTS], {
    cwd: scratch,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: LONGEST_RUN,
  });
  let outcome;
  child.on('message', (message) => (outcome = message));
  const [errors] = await Promise.all([text(child.stderr), once(child, 'close')]);
  console.error(`tried ${name}`);
  const fault = `the run did not finish: ${errors.slice(-500)}`;
  return outcome ?? { own: Object.fromEntries(DOCUMENTS.map((document) => [document, fault])) };
}

async function tryAll(names) {
  const scratch = mkdtempSync(join(tmpdir(), 'oas-xform-interop-'));
  const outcomes = new Map(names.map((name) => [name, undefined]));
  // The pages come last in the list and take longest, so they start first.
  const waiting = [...names];
  const work = async () => {
    for (let name = waiting.pop(); name; name = waiting.pop())
      outcomes.set(name, await tryTool(name, scratch));
  };
  try {
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return outcomes;
}

const all = tools.filter(({ kind }) => kind !== 'any').map(({ name }) => name);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`interop: no tool is named ${unknown}. The tools: ${all.join(', ')}`);
  process.exit(2);
}
const outcomes = await tryAll(names);
console.log(tableOf(outcomes));
const failures = failuresIn(outcomes);
failures.forEach((failure) => console.error(failure));
process.exitCode = failures.length > 0 ? 1 : 0;
