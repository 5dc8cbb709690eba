// Runs the built command on every snapshot, with the Node that runs this file.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../scripts/project.mjs';
import { cases } from '../snapshots/cases.cjs';

/** `{ queryStyle: 'flat', strip: true }` is `--query-style=flat --strip=true`. */
const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values].flat().map((value) => `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}=${value}`),
  );

/** What is wrong, if anything. A quiet run has nothing to say, so a warning from Node itself counts too. */
async function faultIn({ input, output, options }) {
  const args = [join(root, 'dist/cli.cjs'), '--quiet', ...flagsOf(options), input];
  try {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
    return stderr || (stdout === readFileSync(output, 'utf8') ? undefined : 'the output differs');
  } catch (error) {
    return error.message;
  }
}

const queue = [...cases];
let failed = 0;

async function work() {
  for (let next; (next = queue.shift());) {
    const fault = await faultIn(next);
    if (fault === undefined) continue;
    console.error(`${next.path}: ${fault}`);
    failed++;
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`Node ${process.versions.node}: ${cases.length - failed} of ${cases.length} snapshots`);
process.exitCode = failed > 0 ? 1 : 0;
