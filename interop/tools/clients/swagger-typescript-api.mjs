import { generateApi } from 'swagger-typescript-api';
import { isStream } from '../wire.mjs';
import { addedHeaders } from './check.mjs';
import { hookOf } from './hook.mjs';
import { functionName, literal, typedClient } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

export const { prepare, check, finish } = typedClient({
  async generate(trial, baseUrl) {
    await generateApi({ input: trial.file, output: trial.folder, fileName: 'api.ts', silent: true });
    const options = `baseUrl: ${literal(baseUrl)}, ${hookOf('swagger-typescript-api', trial)}`;
    return ["import { Api } from './api';", `const api = new Api({ ${options} });`];
  },
  expression(call) {
    const added = addedHeaders(call);
    const headers = Object.entries({ ...call.headers, ...added }).map(([name, value]) => [
      name,
      String(value),
    ]);
    const query = call.declares('query') ? [call.queryParams] : [];
    const body = call.body ? [call.body] : [];
    const isQueryRequired = call.parameters.some((each) => each.in === 'query' && each.required);
    const inOrder = [
      ...Object.values(call.pathParams),
      ...(isQueryRequired ? [...query, ...body] : [...body, ...query]),
    ];
    // Its own `type` would overrule the caller's Content-Type.
    const options = `{ headers: ${literal(Object.fromEntries(headers))}, ${added.Accept ? 'type: undefined' : ''} }`;
    // It groups the functions by the first segment of the key.
    const group = call.template.split(/[/#]/)[1];
    const called = `api.${group}.${functionName(call.id)}(${[...inOrder.map(literal), options]})`;
    return `(await ${called}).${isStream(call) ? 'body' : 'data'}`;
  },
});
