import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSource } from 'oazapfts';
import { addedHeadersWithType } from './check.mjs';
import { hookOf } from './hook.mjs';
import { argument, functionName, literal, typedClient, whereCompiled } from './typescript.mjs';

export { FORMS_WITH_HOOK as forms } from './hook.mjs';

export const limits = whereCompiled({
  'header-tag': 'Its code for an array header runs, but does not compile, with or without overloads.',
});

const camelCase = (name) => name.replace(/^./, (first) => first.toLowerCase()).replaceAll('-', '');

export const { prepare, check, finish } = typedClient({
  async generate(trial, baseUrl) {
    writeFileSync(join(trial.folder, 'api.ts'), await generateSource(trial.file));
    return [
      "import * as api from './api';",
      `api.defaults.baseUrl = ${literal(baseUrl)};`,
      hookOf('oazapfts', trial),
    ];
  },
  expression(call) {
    const values = { ...call.pathParams, ...call.queryParams, ...call.headers };
    const required = call.parameters.filter((parameter) => parameter.required);
    const optional = call.parameters.filter((parameter) => !parameter.required);
    const inOrder = [
      ...required.map(({ name }) => values[name]),
      ...(call.operation.requestBody ? [call.body] : []),
      ...(optional.length > 0
        ? [Object.fromEntries(optional.map(({ name }) => [camelCase(name), values[name]]))]
        : []),
      { headers: addedHeadersWithType(call) },
    ];
    return `(await api.${functionName(call.id)}(${inOrder.map(argument)})).data`;
  },
});
