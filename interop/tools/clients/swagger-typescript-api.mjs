import { generateApi } from 'swagger-typescript-api';
import { isStream } from '../wire.mjs';
import { addedHeadersWithType } from './check.mjs';
import { hookOf } from './hook.mjs';
import { argument, functionName, literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

/** It groups the functions by the first segment of the key, in camel case. */
const groupOf = (key) =>
  key
    .split('/')[1]
    .replace(/[\W_]+(\w)/g, (_, first) => first.toUpperCase())
    .replace(/^./, (first) => first.toLowerCase());

export const { prepare, check, finish } = typedClient({
  async generate(trial, baseUrl) {
    await generateApi({ input: trial.file, output: trial.folder, fileName: 'api.ts', silent: true });
    const options = `baseUrl: ${literal(baseUrl)}, ${hookOf('swagger-typescript-api', trial)}`;
    return ["import { Api } from './api';", `const api = new Api({ ${options} });`];
  },
  expression(call) {
    const added = addedHeadersWithType(call);
    const headers = Object.entries({ ...call.headers, ...added }).map(([name, value]) => [
      name,
      String(value),
    ]);
    const query = call.declares('query') ? [call.queryParams] : [];
    const body = call.operation.requestBody ? [call.body] : [];
    const isQueryRequired = call.parameters.some((each) => each.in === 'query' && each.required);
    const inOrder = [
      ...Object.values(call.pathParams),
      ...(isQueryRequired ? [...query, ...body] : [...body, ...query]),
    ];
    // Its own `type` would overrule the caller's Content-Type.
    const options = `{ headers: ${literal(Object.fromEntries(headers))}, ${added['Content-Type'] ? 'type: undefined' : ''} }`;
    const called = `${['api', groupOf(call.template), functionName(call.id)].filter(Boolean).join('.')}(${[...inOrder.map(argument), options]})`;
    return `(await ${called}).${isStream(call) ? 'body' : 'data'}`;
  },
});
