import { join } from 'node:path';
import { generateZodClientFromOpenAPI } from 'openapi-zod-client';
import { checkClient, load, mediaHeaders } from './check.mjs';

export const check = checkClient(async ({ document, folder }, url) => {
  const distPath = join(folder, 'api.ts');
  await generateZodClientFromOpenAPI({ openApiDoc: document, distPath });
  // By default axios writes a list as `ids[]=1`, whatever the document says.
  const axiosConfig = { paramsSerializer: { indexes: null } };
  const api = (await load(distPath)).createApiClient(url, { axiosConfig });
  return (call) =>
    api.request({
      method: call.method.toLowerCase(),
      url: call.template.replace(/\{(\w+)\}/g, ':$1'),
      params: call.pathParams,
      queries: { ...call.queryParams },
      headers: { ...call.headers, ...mediaHeaders(call) },
      data: call.body,
    });
});
