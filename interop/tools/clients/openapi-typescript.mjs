import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import { operationFor } from '../documents.mjs';
import { isStream } from '../wire.mjs';
import { compile } from './compile.mjs';

/** One line that compiles only if the types allow the call. */
function statementFor(call, document) {
  const { template, pathParams, queryParams, declares } = operationFor(document, call);
  const operation = `paths['${template}']['${call.method.toLowerCase()}']`;
  const values = { path: pathParams, query: queryParams, header: call.headers };
  const parameters = Object.fromEntries(Object.entries(values).filter(([place]) => declares(place)));
  return [
    [parameters, `${operation}['parameters']`],
    [call.body, `NonNullable<${operation}['requestBody']>['content']['${call.mediaType}']`],
    [
      isStream(call) ? call.response[0] : call.response,
      `${operation}['responses'][200]['content']['${call.responseType}']`,
    ],
  ]
    .flatMap(([value, type]) => (value ? `allow<${type}>(${JSON.stringify(value)});` : []))
    .join(' ');
}

const entryOf = ({ folder }) => join(folder, 'calls.ts');
let expectCompiled;

export async function prepare(trials) {
  for (const trial of trials) {
    const { document, valid, invalid, unknownTag, isSeparate } = trial;
    const refused = [
      unknownTag ?? [],
      isSeparate ? invalid.filter(({ fault }) => fault !== 'credentials') : [],
    ];
    const lines = [
      astToString(await openapiTS(structuredClone(document))),
      'declare function allow<T>(value: T): void;',
      ...valid.map((call) => statementFor(call, document)),
      ...refused.flat().flatMap((call) => ['// @ts-expect-error', statementFor(call, document)]),
    ];
    writeFileSync(entryOf(trial), lines.join('\n'));
  }
  expectCompiled = compile(trials.map(entryOf), { lib: ['lib.es5.d.ts'] });
}

/** The types allow every valid call and its response. They refuse an unknown tag, and in a separate form an invalid call. */
export const check = ({ folder }) => expectCompiled(folder);
