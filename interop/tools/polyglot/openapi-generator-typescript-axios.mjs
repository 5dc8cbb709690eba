import { addedHeaders } from '../clients/check.mjs';
import { argument, functionName, literal, typedClient } from '../clients/typescript.mjs';
import { generate } from './java.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';
import { generatedCode, valuesFor } from './typescript.mjs';

export { CLIENT_FORMS as forms } from './check.mjs';
export const version = GENERATOR;
export const missing = lacking('generator');
export const limits = {
  merged: { root: '`typescript-axios` sends `{}` for the overload that has no body.' },
};

export const { prepare, check, finish } = typedClient({
  compilesMerged: true,
  async generate(trial, url) {
    await generate('typescript-axios', trial);
    return [
      "import { DefaultApi } from './generated';",
      `const api = new DefaultApi(undefined, ${literal(url)});`,
    ];
  },
  expression(call, trial) {
    const name = functionName(call.id);
    const method = new RegExp(`\\b${name}: async \\((.*?)options: ([^]*?)return \\{`);
    const [, signature, code] = method.exec(generatedCode(trial, 'api.ts'));
    const names = [...signature.matchAll(/(?:^|, )(\w+)\??: /g)].map(([, each]) => each);
    const values = valuesFor(names, /serializeDataIfNeeded\((\w+)/.exec(code)?.[1], call, trial);
    const inOrder = [...Object.values(values), { headers: addedHeaders(call), proxy: false }];
    return `(await api.${name}(${inOrder.map(argument)})).data`;
  },
});
