import { checkGenerated, CLIENT_FORMS, inEveryForm } from './check.mjs';
import { pythonDriver } from './python.mjs';
import { lacking, pinned } from './toolchains.mjs';

export const version = pinned('fastmcp');
export const missing = lacking('python');
export const forms = CLIENT_FORMS;
export const limits = inEveryForm({
  stream: 'It demands JSON of every response that has a schema, with or without overloads.',
});

const ask = pythonDriver('mcp_tools.py');

export const check = checkGenerated(() => ask);
