import { join } from 'node:path';
import { generateApi } from 'swagger-typescript-api';
import { checkClient, load, mediaHeaders, memberFor } from './check.mjs';

export const check = checkClient(async ({ file, folder }, baseUrl) => {
  await generateApi({ input: file, output: folder, fileName: 'api.ts', silent: true });
  const api = new (await load(join(folder, 'api.ts'))).Api({ baseUrl });
  return async (call) => {
    const media = mediaHeaders(call);
    const { data } = await memberFor(api[call.path.split('/')[1]], call.id)(
      ...Object.values(call.pathParams),
      ...(call.body ? [call.body] : []),
      ...(call.declares('query') ? [call.queryParams] : []),
      // Its own `type` would overrule the caller's Content-Type.
      { headers: { ...call.headers, ...media }, ...(media.Accept && { type: undefined }) },
    );
    return data;
  };
});
