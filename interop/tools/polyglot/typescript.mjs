// What the TypeScript targets of OpenAPI Generator have in common.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { argumentsOf } from './check.mjs';

const plain = (name) => name.replace(/[^a-z\d]/gi, '').toLowerCase();

/** Only the generated code says what it has named each argument. */
export const generatedCode = ({ folder }, file) => readFileSync(join(folder, 'generated', file), 'utf8');

/** The value for each of the named arguments, which is the body or the parameter that it is named after. */
export function valuesFor(names, bodyName, call, { document }) {
  const given = Object.entries(argumentsOf(call, document));
  const valueOf = (name) =>
    name === bodyName ? call.body : given.find(([parameter]) => plain(parameter) === plain(name))?.[1];
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]));
}
