// npm run interop [SUITE [ARGUMENT…]]: runs what needs real tools or a browser.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './browser.mjs';
import { environment, installPackages } from './dependencies.mjs';

/** A suite is a script that exits with 0 if all is well. */
const SUITES = {
  tools: 'tools/main.mjs',
  playground: '../packages/playground/test/page.interop.mjs',
  tutorial: '../packages/cli/test/manual/tutorial.interop.mjs',
};

/** @type {(name: string, args: string[]) => boolean} */
function passes(name, args) {
  const script = join(import.meta.dirname, SUITES[name]);
  if (!existsSync(script)) throw new Error(`${script} is missing`);
  return spawnSync(process.execPath, [script, ...args], { env: environment, stdio: 'inherit' }).status === 0;
}

try {
  const [chosen, ...args] = process.argv.slice(2);
  if (chosen !== undefined && !Object.hasOwn(SUITES, chosen))
    throw new Error(`no suite is named ${chosen}. The suites: ${Object.keys(SUITES).join(', ')}`);
  installPackages();
  installChromium();
  const failed = (chosen ? [chosen] : Object.keys(SUITES)).filter((name) => !passes(name, args));
  if (failed.length > 0) console.error(`interop: failed: ${failed.join(', ')}`);
  process.exitCode = failed.length > 0 ? 1 : 0;
} catch (error) {
  console.error(`interop: ${error.message}`);
  process.exitCode = 2;
}
