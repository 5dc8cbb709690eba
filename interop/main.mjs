// npm run interop [SUITE [ARGUMENT…]]: runs what needs real tools or a browser.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './browser.mjs';
import { environment, environmentWith, installPackages } from './dependencies.mjs';
import { nodeForTools } from './node.mjs';

/** A suite is a script that exits with 0 if all is well. */
const SUITES = {
  tools: 'tools/main.mjs',
  playground: '../packages/playground/test/page.interop.mjs',
  firefox: '../packages/playground/test/firefox.interop.mjs',
  tutorial: '../packages/cli/test/manual/tutorial.interop.mjs',
  recipes: '../packages/cli/test/manual/recipes.interop.mjs',
  builds: 'tools/polyglot/builds.mjs',
};

/** @type {(name: string, args: string[], toolsNode: string) => boolean} */
function passes(name, args, toolsNode) {
  const script = join(import.meta.dirname, SUITES[name]);
  if (!existsSync(script)) throw new Error(`${script} is missing`);
  // The other suites are about oas-xform itself, so they stay on the user's Node.
  const [node, env] =
    name === 'tools' ? [toolsNode, environmentWith(toolsNode)] : [process.execPath, environment];
  return spawnSync(node, [script, ...args], { env, stdio: 'inherit' }).status === 0;
}

try {
  const [chosen, ...args] = process.argv.slice(2);
  if (chosen !== undefined && !Object.hasOwn(SUITES, chosen))
    throw new Error(`no suite is named ${chosen}. The suites: ${Object.keys(SUITES).join(', ')}`);
  const toolsNode = nodeForTools();
  installPackages(toolsNode);
  installChromium();
  const failed = (chosen ? [chosen] : Object.keys(SUITES)).filter((name) => !passes(name, args, toolsNode));
  if (failed.length > 0) console.error(`interop: failed: ${failed.join(', ')}`);
  process.exitCode = failed.length > 0 ? 1 : 0;
} catch (error) {
  console.error(`interop: ${error.message}`);
  process.exitCode = 2;
}
