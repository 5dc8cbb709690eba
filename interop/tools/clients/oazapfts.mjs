import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSource } from 'oazapfts';
import { checkClient, load, mediaHeaders, memberFor } from './check.mjs';

const camelCase = (name) => name.replace(/^./, (first) => first.toLowerCase()).replaceAll('-', '');

export const check = checkClient(async ({ file, folder }, baseUrl) => {
  writeFileSync(join(folder, 'api.ts'), await generateSource(file));
  const api = await load(join(folder, 'api.ts'));
  return async (call) => {
    const values = { ...call.pathParams, ...call.queryParams, ...call.headers };
    const required = call.parameters.filter((parameter) => parameter.required);
    const optional = call.parameters.filter((parameter) => !parameter.required);
    const { data } = await memberFor(api, call.id)(
      ...required.map(({ name }) => values[name]),
      ...(call.body ? [call.body] : []),
      ...(optional.length > 0
        ? [Object.fromEntries(optional.map(({ name }) => [camelCase(name), values[name]]))]
        : []),
      { baseUrl, headers: mediaHeaders(call) },
    );
    return data;
  };
});
