import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import SwaggerClient from 'swagger-client';
import { load } from '../load.mjs';
import { isStream } from '../wire.mjs';
import { checkClient } from './check.mjs';
import { hookOf, importHook } from './hook.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

async function hookOptions(trial) {
  const file = join(trial.folder, 'options.ts');
  const options = `export const options = { ${hookOf('swagger-client', trial)} };`;
  writeFileSync(file, [...importHook(trial), options].join('\n'));
  return (await load(file)).options;
}

/** It reads the document when it runs, and so has no types. */
export const check = checkClient(async (trial, url) => {
  const client = await SwaggerClient({ spec: { ...trial.document, servers: [{ url }] } });
  const options = await hookOptions(trial);
  return async (call) => {
    const { body, text } = await client.execute({
      ...options,
      operationId: call.id,
      parameters: { ...call.pathParams, ...call.queryParams, ...call.headers },
      requestBody: call.body,
      requestContentType: call.body && call.mediaType,
      responseContentType: call.responseType,
      requestInterceptor: (request) => ({ ...request, headers: { ...request.headers, ...call.credentials } }),
    });
    return isStream(call) ? text : body;
  };
});
