import { join } from 'node:path';
import { generateZodClientFromOpenAPI } from 'openapi-zod-client';
import { addedHeadersWithType } from './check.mjs';
import { argument, literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

/** Its axios removes a fragment before it adds the query, so the form `hook` runs without one. */
export const { prepare, check, finish } = typedClient({
  async generate({ document, folder }, url) {
    const distPath = join(folder, 'api.ts');
    // By default only a response in `application/json` gets a type.
    const options = { withAlias: true, isMediaTypeAllowed: (mediaType) => mediaType.endsWith('json') };
    await generateZodClientFromOpenAPI({ openApiDoc: document, distPath, options });
    // By default axios writes a list as `ids[]=1`, whatever the document says.
    const axiosConfig = { paramsSerializer: { indexes: null } };
    return [
      "import { createApiClient } from './api';",
      `const api = createApiClient(${literal(url)}, ${literal({ axiosConfig })});`,
    ];
  },
  expression(call) {
    const headers = { ...call.headers, ...addedHeadersWithType(call) };
    const options = {
      ...(call.declares('path') && { params: call.pathParams }),
      ...(call.declares('query') && { queries: call.queryParams }),
      ...(Object.keys(headers).length > 0 && { headers }),
    };
    return `api.${call.id}(${[...(call.method === 'GET' ? [] : [call.body]), options].map(argument)})`;
  },
});
