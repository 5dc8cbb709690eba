// The generated router beside find-my-way, as a Markdown table.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { TRAFFIC } from './routing-traffic.mjs';

export const ROUTING_ROWS = Object.keys(TRAFFIC);

export const ROUTING_HEADING = [
  'Requests for each second of CPU time, in turn in one process; medians. The ratio is oas-xform over `find-my-way`.',
  '',
  '| Traffic | Operations | Generated router | `find-my-way` | Rate ratio |',
  '| --- | --- | --- | --- | --- |',
].join('\n');

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** @type {(name: string) => string} A line of the table. Each has a process of its own, so that none warms up another. */
export function routingLine(name) {
  const { work, goal } = TRAFFIC[name];
  const output = execFileSync(process.execPath, [join(import.meta.dirname, 'routing-rates.mjs'), name]);
  const { requests, rounds } = JSON.parse(output);
  const rates = [0, 1].map(
    (router) => `${(median(rounds.map((round) => round[router])) / 1e6).toFixed(2)} M/s`,
  );
  const ratio = median(rounds.map(([ours, theirs]) => ours / theirs));
  const verdict = goal === undefined ? '' : ` (${ratio >= goal ? 'goal' : '**misses**'} ${goal})`;
  return `| ${[work, requests, ...rates, ratio.toFixed(2) + verdict].join(' | ')} |`;
}
