import { checkServed, SERVER_FORMS } from './check.mjs';
import { driver } from './driver.mjs';
import { buildDriver, newModule } from './go.mjs';
import { lacking, pinned } from './toolchains.mjs';

export const version = pinned('kin-openapi');
export const missing = lacking('go');
export const forms = SERVER_FORMS;

export const check = checkServed(driver(async () => buildDriver('kin-openapi', await newModule())));
