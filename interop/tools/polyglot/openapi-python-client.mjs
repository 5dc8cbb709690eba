import { checkGenerated, CLIENT_FORMS, inEveryForm } from './check.mjs';
import { pythonDriver } from './python.mjs';
import { lacking, pinned } from './toolchains.mjs';

export const version = pinned('openapi-python-client');
export const missing = lacking('python');
export const forms = CLIENT_FORMS;
export const limits = inEveryForm({
  stream: 'It reads an event stream as one value, with or without overloads.',
});

const ask = pythonDriver('python_client.py');

async function build({ file, folder }) {
  await ask({ file, folder });
  return ask;
}

export const check = checkGenerated(build);
