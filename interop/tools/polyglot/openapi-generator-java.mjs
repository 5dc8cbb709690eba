import { checkGenerated, CLIENT_FORMS, hookFor } from './check.mjs';
import { compile, javaDriver } from './java.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';

export const version = GENERATOR;
export const missing = lacking('generator', 'java');
export const forms = CLIENT_FORMS;

const ask = javaDriver('client/Client.java', 'java');

async function build(trial) {
  await compile('java', trial, hookFor(trial, 'Unlabelled.java'));
  return ask;
}

export const check = checkGenerated(build);
