// node write-document.mjs API COPIES FILE: writes a document of the directory, with each overload of AWS's COPIES times.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { DIRECTORY } from './dependencies.mjs';

/**
 * @typedef {{ operationId?: string, parameters?: { name?: string, schema: { enum: string[] } }[] }} Operation
 * @typedef {Record<string, Operation>} PathItem
 */

/**
 * The same operations, as overloads that a request can tell from the originals.
 * @param {PathItem} item
 * @param {string} suffix
 * @returns {PathItem}
 */
function renamed(item, suffix) {
  const copy = structuredClone(item);
  for (const operation of Object.values(copy).filter(({ operationId }) => operationId)) {
    operation.operationId += suffix;
    for (const { name, schema } of operation.parameters ?? [])
      if (name === 'Action') schema.enum = schema.enum.map((action) => action + suffix);
  }
  return copy;
}

const [api, copies, file] = process.argv.slice(2);
const document = JSON.parse(readFileSync(join(DIRECTORY, `${api}.json`), 'utf8'));

/** @type {[string, PathItem][]} */
const originals = Object.entries(document.paths);
for (let copy = 2; copy <= Number(copies); copy++)
  for (const [key, item] of originals) document.paths[`${key}Copy${copy}`] = renamed(item, `Copy${copy}`);

writeFileSync(file, file.endsWith('.json') ? JSON.stringify(document, null, 2) : stringify(document));
