import { join } from 'node:path';
import { driver } from './driver.mjs';
import { here, toolchain } from './toolchains.mjs';

/** @type {(script: string) => import('./driver.mjs').Ask} */
export const pythonDriver = (script) =>
  driver(async () => [join(await toolchain('python'), 'bin/python'), here('python', script)]);
