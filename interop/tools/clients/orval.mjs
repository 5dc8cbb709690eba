import { join } from 'node:path';
import { generate } from 'orval';
import { isStream } from '../wire.mjs';
import { addedHeaders } from './check.mjs';
import { hookOf } from './hook.mjs';
import { functionName, literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

/** The `fetch` client makes the call, and the `zod` schemas parse its body and its response. */
export const { prepare, check, finish } = typedClient({
  packages: { zod: 'zod4' },
  async generate({ file, folder, form }, baseUrl) {
    const override = { fetch: { useRuntimeFetcher: form === 'hook' } };
    for (const client of ['fetch', 'zod']) {
      const output = { target: join(folder, `${client}.ts`), client, baseUrl, override };
      await generate({ input: file, output }, folder);
    }
    return ["import * as api from './fetch';", "import * as schemas from './zod';"];
  },
  expression(call, trial) {
    const name = functionName(call.id);
    // It writes schemas for `application/json` alone.
    const parsed = (part, code) =>
      call.mediaType === 'application/json' && !(part === 'Response' && isStream(call))
        ? `schemas.${name[0].toUpperCase()}${name.slice(1)}${part}.parse(${code})`
        : code;
    // A parsed value has the schema's type whatever it was, so a separate form's types are checked without zod.
    const body = trial.isSeparate ? literal(call.body) : parsed('Body', literal(call.body));
    const headers = Object.entries({ ...call.headers, ...addedHeaders(call) });
    const inOrder = [
      ...Object.values(call.pathParams).map(literal),
      ...(call.body ? [body] : []),
      ...(call.declares('query') ? [literal(call.queryParams)] : []),
      literal({ headers: Object.fromEntries(headers.map(([name, value]) => [name, String(value)])) }),
      hookOf('orval', trial),
    ];
    return parsed('Response', `(await api.${name}(${inOrder})).data`);
  },
});
