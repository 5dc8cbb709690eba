// The recipes that need a download: the Vite plugin in Vite, and the workflow under actionlint.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../../../scripts/project.mjs';
import { blocksOf } from './follow.cjs';

const VITE = 'vite@8.4.5';
const ACTIONLINT = 'actionlint=1.7.12';
const timeout = 600_000;

const folder = mkdtempSync(join(tmpdir(), 'oas-xform-'));
after(() => rmSync(folder, { recursive: true, force: true }));

const read = (name) => readFileSync(join(folder, name), 'utf8');

function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

function copyFromManual(name, to = name) {
  const blocks = blocksOf(readFileSync(join(root, 'docs/repository.md'), 'utf8'));
  write(to, blocks.find((block) => block.name === name).text);
}

const itemOf = (id) => `get: { operationId: ${id}, responses: { '200': { description: Fine } } }\n`;

/** The referenced file lies outside the root of Vite, where only the plugin has it watched. */
function makeApp() {
  const flags = ['--no-package-lock', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['install', '--prefix=.', ...flags, VITE], { cwd: folder, stdio: 'inherit' });
  symlinkSync(root, join(folder, 'node_modules/oas-xform'));
  copyFromManual('vite.config.mjs', 'app/vite.config.mjs');
  write('oas-xform.config.yaml', 'outputs: [{ command: router, input: api/api.yaml, out: app/router.ts }]\n');
  write(
    'api/api.yaml',
    "openapi: 3.0.3\ninfo: { title: A, version: '1' }\npaths: { /a: { $ref: a.yaml } }\n",
  );
  write('api/a.yaml', itemOf('firstName'));
  write('app/index.html', '<script type="module" src="/main.ts"></script>\n');
  write(
    'app/main.ts',
    "import { route } from './router';\nconsole.log(route({ method: 'GET', url: '/a' }));\n",
  );
}

test('the Vite plugin builds the outputs, and follows the files that were read', { timeout }, async (t) => {
  makeApp();
  const [vite, cwd] = [join(folder, 'node_modules/vite/bin/vite.js'), join(folder, 'app')];
  execFileSync(process.execPath, [vite, 'build'], { cwd });
  assert.match(read(`app/dist/assets/${readdirSync(join(cwd, 'dist/assets'))[0]}`), /firstName/);

  const server = spawn(process.execPath, [vite, '--host', '127.0.0.1', '--port', '0'], { cwd });
  t.after(() => server.kill());
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (log += chunk));
  // Nothing tells when Vite has begun to listen to a file, so the save is repeated.
  async function until(isDone, text) {
    for (let poll = 0; !isDone(); poll++) {
      assert.equal(server.exitCode, null, log);
      if (text && poll % 30 === 0) write('api/a.yaml', text);
      await sleep(100, undefined, { signal: t.signal });
    }
  }
  await until(() => log.includes('ready in'));
  await until(() => read('app/router.ts').includes('secondName'), itemOf('secondName'));
  await until(() => /a\.yaml:\d+:\d+/.test(log), 'get: {\n');
  await until(() => read('app/router.ts').includes('thirdName'), itemOf('thirdName'));

  server.kill();
  write('api/a.yaml', 'get: {\n');
  assert.notEqual(spawnSync(process.execPath, [vite, 'build'], { cwd }).status, 0);
});

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

function actionlint() {
  if (isInstalled('actionlint')) return 'actionlint';
  if (!isInstalled('micromamba')) return undefined;
  const prefix = join(folder, 'actionlint');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', prefix, ...channel, ACTIONLINT]);
  return join(prefix, 'bin/actionlint');
}

test('actionlint takes the workflow', { timeout }, (t) => {
  const program = actionlint();
  if (!program) return t.skip('it needs actionlint, or micromamba to install that');
  const name = '.github/workflows/api.yaml';
  const lint = () => spawnSync(program, [name], { cwd: folder, encoding: 'utf8' });
  copyFromManual(name);
  assert.equal(lint().status, 0, lint().stdout);
  write(name, read(name).replace('runs-on', 'run-on'));
  assert.equal(lint().status, 1, 'actionlint does not look at the workflow');
});
