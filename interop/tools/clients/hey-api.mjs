import { join } from 'node:path';
import { createClient } from '@hey-api/openapi-ts';
import { checkClient, load, mediaHeaders, memberFor } from './check.mjs';

export const check = checkClient(async ({ file, folder }, baseUrl) => {
  await createClient({ input: file, output: join(folder, 'api'), logs: { level: 'silent', file: false } });
  const api = await load(join(folder, 'api/index.ts'));
  return async (call) => {
    const { data } = await memberFor(
      api,
      call.id,
    )({
      baseUrl,
      path: call.pathParams,
      query: call.queryParams,
      headers: { ...call.headers, ...mediaHeaders(call) },
      body: call.body,
    });
    return data;
  };
});
