// The one form for all six targets has to pass the check of each.
import { join } from 'node:path';
import { GENERATOR, lacking } from './toolchains.mjs';

export { limits } from './openapi-generator-typescript-axios.mjs';
export const version = GENERATOR;
export const missing = lacking('generator', 'java', 'spring', 'python', 'go');
export const forms = ['merged'];

const TARGETS = ['java', 'spring', 'python', 'go', 'typescript-fetch', 'typescript-axios'];

const runnerOf = (target) => import(`./openapi-generator-${target}.mjs`);

const trials = new Map();

/** The trial in a folder of the target's own. */
function trialFor(target, trial) {
  const folder = join(trial.folder, target);
  if (!trials.has(folder)) trials.set(folder, { ...trial, folder });
  return trials.get(folder);
}

export async function prepare(all) {
  for (const target of TARGETS)
    await (await runnerOf(target)).prepare?.(all.map((trial) => trialFor(target, trial)));
}

export async function finish() {
  for (const target of TARGETS) await (await runnerOf(target)).finish?.();
}

export async function check(trial) {
  const faults = [];
  for (const target of TARGETS) {
    const runner = await runnerOf(target);
    await runner.check(trialFor(target, trial)).catch(({ message }) => faults.push(`${target}: ${message}`));
  }
  if (faults.length > 0) throw new Error(faults.join('; '));
}
