import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const example = (name: string): string =>
  readFileSync(join(__dirname, '../routing/examples', `${name}.yaml`), 'utf8');

export const TEAMS = example('fragment.teams');
export const STORAGE = example('fragment.storage');
export const PHOTOS = example('query.photos');
export const ROOMS = example('templates.rooms');

/** With an array among its parameters, and one that cannot go in the exploded object. */
export const QUEUE = example('fragment.queue').replace(
  /^( +- )\{ name: Limit.*\n/m,
  '$&$1{ name: Fields, in: query, schema: { type: array, items: { type: string } } }\n' +
    '$1{ name: Filter, in: query, style: deepObject, schema: { type: object, additionalProperties: true } }\n',
);

/** An OpenAPI 3.0 document with these path items, each a line of flow YAML. */
export const documentOf = (...items: string[]): string =>
  `openapi: 3.0.3\ninfo: { title: Test, version: '1' }\npaths:\n${items.map((item) => `  ${item}\n`).join('')}`;
