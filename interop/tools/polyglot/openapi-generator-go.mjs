import { goClient } from './go.mjs';
import { generate } from './java.mjs';
import { GENERATOR, lacking } from './toolchains.mjs';

export const version = GENERATOR;
export const missing = lacking('generator', 'go');
/** Its separate form has fragment keys already. */
export const forms = ['separate', 'merged', 'plain'];

const FUNCTIONS = ['NewConfiguration', 'NewAPIClient'];

export const { prepare, check } = goClient('openapi-generator', FUNCTIONS, (trial) => generate('go', trial));
