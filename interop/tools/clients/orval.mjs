import { join } from 'node:path';
import { generate } from 'orval';
import { isStream } from '../wire.mjs';
import { addedHeaders } from './check.mjs';
import { hookOf } from './hook.mjs';
import { argument, functionName, literal, typedClient, whereCompiled } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

export const limits = whereCompiled({
  stream:
    'It returns a stream as text. That runs, but does not compile if the schema is that of an event, with or without overloads.',
});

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
    const sent = trial.isSeparate || !call.body ? argument(call.body) : parsed('Body', literal(call.body));
    const { requestBody } = call.operation;
    const body = requestBody ? [sent] : [];
    const query = call.declares('query') ? [literal(call.queryParams)] : [];
    const isQueryFirst =
      !requestBody?.required && call.parameters.some((each) => each.in === 'query' && each.required);
    const headers = Object.entries({ ...call.headers, ...addedHeaders(call) });
    const inOrder = [
      ...Object.values(call.pathParams).map(literal),
      ...(isQueryFirst ? [...query, ...body] : [...body, ...query]),
      literal({ headers: Object.fromEntries(headers.map(([name, value]) => [name, String(value)])) }),
      hookOf('orval', trial),
    ];
    return parsed('Response', `(await api.${name}(${inOrder})).data`);
  },
});
