import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The code that the manual gives is taken from the manual, so what is printed is what was run. */

/** @type {(page: string) => string} */
export const pageOf = (page) => readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8');

/** @type {(page: string, file: string) => string} The code block that is marked `file=NAME`. */
export function recipeOf(page, file) {
  const [, rest] = pageOf(page).split(` file=${file}\n`);
  if (rest === undefined) throw new Error(`docs/${page} has no code block with file=${file}`);
  return rest.slice(0, rest.indexOf('```'));
}
