import { checkServed, SERVER_FORMS } from './check.mjs';
import { pythonDriver } from './python.mjs';
import { lacking, pinned } from './toolchains.mjs';

export const version = pinned('openapi-core');
export const missing = lacking('python');
export const forms = SERVER_FORMS;

export const check = checkServed(pythonDriver('core_server.py'));
