import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const manifest = readFileSync(join(import.meta.dirname, 'package.json'), 'utf8');

/** @type {Record<string, string>} The exact version of each package. */
export const versions = JSON.parse(manifest).dependencies;

/** @type {(path: string) => string} */
export const installed = (path) => join(import.meta.dirname, 'node_modules', path);

/** The environment for npm and for every tool: none of them reports to its maker. */
export const environment = {
  ...process.env,
  DO_NOT_TRACK: '1',
  SCARF_ANALYTICS: 'false',
  REDOCLY_TELEMETRY: 'off',
  NO_UPDATE_NOTIFIER: '1',
};

/** @type {(node: string) => NodeJS.ProcessEnv} The same, for programs that are to run on that Node. */
export const environmentWith = (node) => ({
  ...environment,
  PATH: `${dirname(node)}${delimiter}${process.env.PATH}`,
});

/** @type {(dependency: [name: string, version: string]) => boolean} A version may be an alias, as in `npm:zod@4.0.0`. */
function isInstalled([name, version]) {
  const file = installed(`${name}/package.json`);
  return existsSync(file) && JSON.parse(readFileSync(file, 'utf8')).version === version.split('@').at(-1);
}

/** @type {(node: string) => void} npm chooses versions by the Node that it runs on. */
export function installPackages(node) {
  // The stamp says that an installation has come to its end.
  const stamp = installed('.installed');
  if (existsSync(stamp) && Object.entries(versions).every(isInstalled)) return;
  rmSync(stamp, { force: true });
  console.error(`Installing ${Object.keys(versions).length} packages into interop/node_modules`);
  // A lockfile would hold the address of the registry of whoever ran it. The tools disagree about their peers.
  const flags = ['--no-package-lock', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund'];
  const { status } = spawnSync('npm', ['install', '--prefix=.', '--loglevel=error', ...flags], {
    cwd: import.meta.dirname,
    env: environmentWith(node),
    stdio: ['ignore', 2, 2],
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error('npm install failed in interop/');
  writeFileSync(stamp, manifest);
}
