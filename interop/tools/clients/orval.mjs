import { join } from 'node:path';
import { generate } from 'orval';
import { expectSame } from '../wire.mjs';
import { checkClient, load, mediaHeaders, memberFor } from './check.mjs';

/** The `fetch` client makes the call, and the `zod` schemas parse its body and its response. */
export const check = checkClient(async ({ file, folder }, baseUrl) => {
  const generated = async (client) => {
    const target = join(folder, `${client}.ts`);
    await generate({ input: file, output: { target, client, baseUrl } }, folder);
    return load(target);
  };
  const [functions, schemas] = [await generated('fetch'), await generated('zod')];
  return async (call) => {
    const { id, body, overload } = call;
    // It writes schemas for `application/json` alone.
    const parse = (part, value) =>
      call.mediaType === 'application/json' ? memberFor(schemas, id, part).parse(value) : value;
    if (body) expectSame(`${overload}: the parsed body`, parse('Body', body), body);
    const { data } = await memberFor(functions, id)(
      ...Object.values(call.pathParams),
      ...(body ? [body] : []),
      ...(call.declares('query') ? [call.queryParams] : []),
      { headers: { ...call.headers, ...mediaHeaders(call) } },
    );
    return parse('Response', data);
  };
});
