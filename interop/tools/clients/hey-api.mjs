import { join } from 'node:path';
import { createClient } from '@hey-api/openapi-ts';
import { versions } from '../../dependencies.mjs';
import { isStream } from '../wire.mjs';
import { addedHeaders } from './check.mjs';
import { hookOf } from './hook.mjs';
import { functionName, literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';
export const version = versions['@hey-api/openapi-ts'];

const ONE_FUNCTION = {
  stream: 'An operation gets one function, which either returns JSON or yields events.',
};
export const limits = { merged: ONE_FUNCTION, any: ONE_FUNCTION };

export const { prepare, check, finish } = typedClient({
  async generate(trial, baseUrl) {
    const output = join(trial.folder, 'api');
    await createClient({ input: trial.file, output, logs: { level: 'silent', file: false } });
    return [
      "import * as api from './api';",
      "import { client } from './api/client.gen';",
      `client.setConfig(${literal({ baseUrl })});`,
      hookOf('hey-api', trial),
    ];
  },
  expression(call) {
    const options = {
      ...(call.declares('path') && { path: call.pathParams }),
      ...(call.declares('query') && { query: call.queryParams }),
      headers: { ...call.headers, ...addedHeaders(call) },
      body: call.body,
    };
    return `(await api.${functionName(call.id)}(${literal(options)})).${isStream(call) ? 'stream' : 'data'}`;
  },
});
