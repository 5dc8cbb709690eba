import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { operationFor } from '../documents.mjs';

/** One line that compiles only if the types allow the call. */
function statementFor(call, document) {
  const { template, pathParams, queryParams, declares } = operationFor(document, call);
  const operation = `paths['${template}']['${call.method.toLowerCase()}']`;
  const values = { path: pathParams, query: queryParams, header: call.headers };
  const parameters = Object.fromEntries(Object.entries(values).filter(([place]) => declares(place)));
  return [
    [parameters, `${operation}['parameters']`],
    [call.body, `${operation}['requestBody']['content']['${call.mediaType}']`],
    [call.response, `${operation}['responses'][200]['content']['${call.mediaType}']`],
  ]
    .flatMap(([value, type]) => (value ? `allow<${type}>(${JSON.stringify(value)});` : []))
    .join(' ');
}

/** The types allow every valid call and its response, and no unknown tag. */
export async function check({ document, folder, valid, unknownTag }) {
  const file = join(folder, 'calls.ts');
  const lines = [
    astToString(await openapiTS(structuredClone(document))),
    'declare function allow<T>(value: T): void;',
    ...valid.map((call) => statementFor(call, document)),
    ...(unknownTag ? ['// @ts-expect-error', statementFor(unknownTag, document)] : []),
  ];
  writeFileSync(file, lines.join('\n'));
  const program = ts.createProgram([file], {
    strict: true,
    types: [],
    lib: ['lib.es5.d.ts'],
    skipLibCheck: true,
  });
  const [fault] = ts.getPreEmitDiagnostics(program);
  if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, ' '));
}
