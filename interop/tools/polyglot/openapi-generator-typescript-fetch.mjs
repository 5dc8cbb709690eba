import { addedHeaders } from '../clients/check.mjs';
import { functionName, literal, typedClient } from '../clients/typescript.mjs';
import { isStream } from '../wire.mjs';
import { generate } from './java.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';
import { generatedCode, valuesFor } from './typescript.mjs';

export { CLIENT_FORMS as forms } from './check.mjs';
export const version = GENERATOR;
export const missing = lacking('generator');

export const { prepare, check, finish } = typedClient({
  compilesMerged: true,
  async generate(trial, url) {
    await generate('typescript-fetch', trial);
    const hook = trial.form === 'hook' ? 'fetchApi: unlabelled' : '';
    return [
      "import { Configuration, DefaultApi } from './generated';",
      `const api = new DefaultApi(new Configuration({ basePath: ${literal(url)}, ${hook} }));`,
    ];
  },
  expression(call, trial) {
    const name = functionName(call.id);
    const method = new RegExp(`async ${name}RequestOpts\\([^]*?async ${name}Raw`);
    const [code] = method.exec(generatedCode(trial, 'apis/DefaultApi.ts'));
    const names = [...code.matchAll(/requestParameters\['(\w+)'\]/g)].map(([, each]) => each);
    const values = valuesFor(names, /body: .*requestParameters\['(\w+)'\]/.exec(code)?.[1], call, trial);
    const override = `async ({ init }) => ({ headers: { ...init.headers, ...${literal(addedHeaders(call))} } })`;
    const response = `(await api.${name}Raw(${names.length > 0 ? `${literal(values)}, ` : ''}${override}))`;
    return `${response}.${isStream(call) ? 'raw.text()' : 'value()'}`;
  },
});
