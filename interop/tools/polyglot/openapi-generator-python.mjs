import { checkGenerated, CLIENT_FORMS, hookFor } from './check.mjs';
import { generate } from './java.mjs';
import { pythonDriver } from './python.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';

export const version = GENERATOR;
export const missing = lacking('generator', 'python');
export const forms = CLIENT_FORMS;

const ask = pythonDriver('generator_client.py');

async function build(trial) {
  await ask({ load: await generate('python', trial), hook: hookFor(trial, 'unlabelled.py') });
  return ask;
}

export const check = checkGenerated(build);
