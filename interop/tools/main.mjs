// npm run interop -- tools [TOOL…] [--form FORM]… [--document NAME]… [--keep]
// Prints Markdown tables to standard output, and all else to standard error. `--keep` leaves what the tools generated.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { tools } from '../../dist/index.mjs';
import { installed } from '../dependencies.mjs';
import { DOCUMENTS } from './documents.mjs';
import { FORMS } from './forms.mjs';
import { failuresIn, reportOf } from './report.mjs';

const LONGEST_RUN = 20 * 60_000;

/** @type {(task: { name: string, scratch: string }) => Promise<import('./report.mjs').Outcome>} */
async function tryTool(task) {
  // Away from the project, no tool finds a configuration file.
  const child = fork(join(import.meta.dirname, 'try-tool.mjs'), [JSON.stringify(task)], {
    cwd: task.scratch,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: LONGEST_RUN,
  });
  let outcome;
  child.on('message', (message) => (outcome = message));
  const [errors] = await Promise.all([text(child.stderr), once(child, 'close')]);
  console.error(outcome?.missing ? `skipped ${task.name}: ${outcome.missing}` : `tried ${task.name}`);
  return outcome ?? { cells: [], crash: errors.slice(-1000) || 'it was stopped' };
}

async function tryAll(names, { keep, ...choice }) {
  const scratch = mkdtempSync(join(tmpdir(), 'oas-xform-interop-'));
  // Generated code and the manual's recipes import the tools' packages.
  symlinkSync(installed(''), join(scratch, 'node_modules'), 'junction');
  const outcomes = new Map(names.map((name) => [name, undefined]));
  // The compilers and the pages come last in the list and take longest, so they start first.
  const waiting = [...names];
  const work = async () => {
    for (let name = waiting.pop(); name; name = waiting.pop())
      outcomes.set(name, await tryTool({ name, scratch, ...choice }));
  };
  try {
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  } finally {
    if (keep) console.error(`kept ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true });
  }
  return outcomes;
}

/** Those that the command line names, or else all. */
function chosen(what, named, all) {
  const unknown = named.find((name) => !all.includes(name));
  if (unknown) throw new Error(`no ${what} is named ${unknown}. The ${what}s: ${all.join(', ')}`);
  return named.length > 0 ? named : all;
}

function readArguments() {
  const list = { type: 'string', multiple: true, default: [] };
  const options = { form: list, document: list, keep: { type: 'boolean' } };
  const rows = tools.filter(({ kind }) => kind !== 'any').map(({ name }) => name);
  try {
    const { positionals, values } = parseArgs({ options, allowPositionals: true });
    return {
      names: chosen('tool', positionals, rows),
      forms: chosen('form', values.form, Object.keys(FORMS)),
      documents: chosen('document', values.document, DOCUMENTS),
      keep: values.keep,
    };
  } catch (error) {
    console.error(`interop: ${error.message}`);
    process.exit(2);
  }
}

const { names, ...choice } = readArguments();
const outcomes = await tryAll(names, choice);
console.log(reportOf(outcomes));
const failures = failuresIn(outcomes);
failures.forEach((failure) => console.error(failure));
process.exitCode = failures.length > 0 ? 1 : 0;
