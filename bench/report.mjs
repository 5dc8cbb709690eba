import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { versions } from './dependencies.mjs';

/**
 * @typedef {import('./measure.mjs').Cost} Cost
 * @typedef {import('./rows.mjs').Row} Row
 */

const COLUMNS = [
  'Work',
  'Runs',
  'oas-xform',
  'Compared with',
  'Its time and memory',
  'Time ratio',
  'Memory ratio',
];

/** @type {(cells: (string | number)[]) => string} */
const line = (cells) => `| ${cells.join(' | ')} |`;

/** @type {(cost: Cost) => string} */
const figures = ({ seconds, mebibytes }) => `${seconds.toFixed(2)} s, ${mebibytes.toFixed(0)} MiB`;

/** @type {(value: number, goal?: number) => string} */
const verdict = (value, goal) =>
  goal === undefined ? '' : ` (${value <= goal ? 'goal' : '**misses**'} ${goal})`;

/** @type {(value: number, goal?: number) => string} */
const ratio = (value, goal) => value.toFixed(2) + verdict(value, goal);

/** @returns {string} The machine, the method and the head of the table. */
export function heading() {
  const packages = Object.entries(versions).map(([name, version]) => `\`${name}\` ${version}`);
  return [
    `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ` +
      `${type()}, Node ${process.versions.node}; load ${loadavg()[0].toFixed(1)} at the start. ${packages.join(', ')}.`,
    '',
    'Wall time and peak resident memory of whole processes, run in turn; medians. A ratio is oas-xform over the other.',
    '',
    line(COLUMNS),
    line(COLUMNS.map(() => '---')),
  ].join('\n');
}

/**
 * @param {Row} row
 * @param {Cost[]} costs Ours, then one for each command beside it.
 * @returns {string}
 */
export function lines({ work, rounds, beside, mostMebibytes }, [ours, ...others]) {
  return beside
    .map(({ label, goal }, index) =>
      line([
        ...(index === 0
          ? [work, rounds, figures(ours) + verdict(ours.mebibytes, mostMebibytes)]
          : ['', '', '']),
        label,
        figures(others[index]),
        ratio(ours.seconds / others[index].seconds, goal?.time),
        ratio(ours.mebibytes / others[index].mebibytes, goal?.memory),
      ]),
    )
    .join('\n');
}
