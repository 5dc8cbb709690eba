import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLIENT_FORMS } from './check.mjs';
import { goClient } from './go.mjs';
import { lacking, pinned, run, toolchain } from './toolchains.mjs';

export const version = pinned('oapi-codegen/v2');
export const missing = lacking('go');
export const forms = CLIENT_FORMS;

const FUNCTIONS = ['NewClientWithResponses', 'WithHTTPClient'];

export const { prepare, check } = goClient('oapi-codegen', FUNCTIONS, async ({ file, folder }) => {
  const output = join(folder, 'generated');
  mkdirSync(output);
  const flags = ['-generate=types,client', '-package=client', '-o=client.go'];
  await run(join(await toolchain('go'), 'oapi-codegen'), [...flags, file], output);
});
