import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @typedef {import('./commands.mjs').Command} Command
 * @typedef {{ seconds: number, mebibytes: number }} Cost
 */

const PEAK_MEMORY = join(import.meta.dirname, 'peak-memory.cjs');

/**
 * Runs a command in the current folder. On Linux a child's peak memory starts at its parent's size, so this
 * process must never hold a document.
 * @param {Command} command
 * @returns {Cost}
 */
export function run({ label, args, output }) {
  rmSync(output, { recursive: true, force: true });
  const start = performance.now();
  const child = spawnSync(process.execPath, ['--require', PEAK_MEMORY, ...args], {
    env: { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' },
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (child.status !== 0)
    throw new Error(`${label} failed (${child.error ?? child.signal ?? child.status}):\n${child.stderr}`);
  return { seconds, mebibytes: Number(child.output[3]) / 1024 };
}

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/**
 * The median cost of each command. They take turns, so that all meet the same load.
 * @param {Command[]} commands
 * @param {number} rounds An odd number.
 * @returns {Cost[]}
 */
export function measure(commands, rounds) {
  const samples = Array.from({ length: rounds }, () => commands.map(run));
  return commands.map((_, index) => ({
    seconds: median(samples.map((round) => round[index].seconds)),
    mebibytes: median(samples.map((round) => round[index].mebibytes)),
  }));
}
