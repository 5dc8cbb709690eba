import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import openapiTS, { astToString } from 'openapi-typescript';
import { isStream } from '../wire.mjs';
import { addedHeadersWithType } from './check.mjs';
import { hookOf } from './hook.mjs';
import { literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

/** It has no functions: the key names the overload, and gives the call its types. */
export const { prepare, check, finish } = typedClient({
  async generate(trial, baseUrl) {
    writeFileSync(
      join(trial.folder, 'api.ts'),
      astToString(await openapiTS(structuredClone(trial.document))),
    );
    return [
      "import createClient from 'openapi-fetch';",
      "import type { paths } from './api';",
      `const api = createClient<paths>({ baseUrl: ${literal(baseUrl)}, ${hookOf('openapi-fetch', trial)} });`,
    ];
  },
  expression(call) {
    const values = { path: call.pathParams, query: call.queryParams, header: call.headers };
    const options = {
      params: Object.fromEntries(Object.entries(values).filter(([place]) => call.declares(place))),
      headers: addedHeadersWithType(call),
      body: call.body,
      ...(isStream(call) && { parseAs: 'stream' }),
    };
    return `(await api.${call.method}(${literal(call.template)}, ${literal(options)})).data`;
  },
});
