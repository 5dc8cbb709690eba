import { basename, join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { installed } from './dependencies.mjs';

/**
 * @typedef {object} Command
 * @property {string} label
 * @property {string[]} args What follows `node`.
 * @property {string} output The file or folder that it writes.
 */

/** @type {(input: string, flags?: string) => Command} */
export function oasXform(input, flags = '--to discriminator') {
  const output = `converted-${basename(input)}`;
  const args = [join(root, 'dist/cli.cjs'), ...flags.split(' '), '--quiet', input, '-o', output];
  return { label: 'oas-xform', args, output };
}

/** @type {(input: string) => Command} */
export function redoclyBundle(input) {
  const output = `redocly-${input}`;
  const args = [installed('@redocly/cli/bin/cli.js'), 'bundle', input, '-o', output];
  return { label: '`redocly bundle`', args, output };
}

/** @type {(input: string) => Command} */
export function openapiFormat(input) {
  const output = `formatted-${input}`;
  const args = [installed('openapi-format/bin/cli.js'), input, '--no-sort', '-o', output];
  return { label: '`openapi-format`', args, output };
}

/** @type {(input: string) => Command} */
export function parseAndPrint(input) {
  const output = `printed-${basename(input)}`;
  const args = [join(import.meta.dirname, 'parse-and-print.cjs'), input, output];
  return { label: 'parse and print', args, output };
}

/** @type {(output: string, api: string, copies?: number) => Command} */
export function writeDocument(output, api, copies = 1) {
  const args = [join(import.meta.dirname, 'write-document.mjs'), api, String(copies), output];
  return { label: `writing ${output}`, args, output };
}

/** @type {(output: string, count: number) => Command} */
export function writeGroups(output, count) {
  const args = [join(import.meta.dirname, 'write-groups.mjs'), String(count), output];
  return { label: `writing ${output}`, args, output };
}
