import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** orval, hey-api and Prism no longer run on the oldest Node that oas-xform supports. */
const VERSION = 24;

// npm leaves a folder in node_modules alone if its name starts with a dot.
const PREFIX = join(import.meta.dirname, 'node_modules', `.node-${VERSION}`);

/** @type {() => string | undefined} Nothing, if micromamba is not installed. */
function fromCondaForge() {
  const node = join(PREFIX, process.platform === 'win32' ? 'node.exe' : 'bin/node');
  if (existsSync(node)) return node;
  const from = ['--override-channels', '--channel', 'conda-forge', `nodejs=${VERSION}`];
  const { error, status } = spawnSync(
    'micromamba',
    ['create', '--quiet', '--yes', '--prefix', PREFIX, ...from],
    { stdio: ['ignore', 2, 2] },
  );
  if (error?.code === 'ENOENT') return undefined;
  if (status !== 0) throw new Error(`micromamba could not install Node ${VERSION}`);
  return node;
}

/** @type {() => string} */
function fromNpm() {
  const { status, stdout } = spawnSync(
    'npm',
    [
      'exec',
      '--yes',
      '--loglevel=error',
      `--package=node@${VERSION}`,
      '--',
      'node',
      '-p',
      'process.execPath',
    ],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 2], shell: process.platform === 'win32' },
  );
  if (status !== 0) throw new Error(`npm could not install Node ${VERSION}`);
  return stdout.trim();
}

/**
 * The path of a Node that the tools run on: this one if it is new enough, else conda-forge's build, or without
 * micromamba the npm package `node`.
 *
 * @returns {string}
 */
export const nodeForTools = () =>
  parseInt(process.versions.node, 10) >= VERSION ? process.execPath : (fromCondaForge() ?? fromNpm());
