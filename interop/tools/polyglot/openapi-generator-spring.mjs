import { checkServed, SERVER_FORMS } from './check.mjs';
import { compile, javaDriver } from './java.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';

export const version = GENERATOR;
export const missing = lacking('generator', 'spring');
export const forms = SERVER_FORMS;

const serve = javaDriver('spring/Server.java', 'spring');

export const check = checkServed(async (request) => {
  await compile('spring', request);
  return serve(request);
});
