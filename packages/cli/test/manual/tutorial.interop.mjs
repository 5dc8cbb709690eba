// The tutorial, from the tarball, in an empty folder, with the real packages that it installs.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../../../scripts/project.mjs';
import { follow } from './follow.cjs';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

test('the tutorial works', { timeout: 900_000 }, async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'oas-xform-'));
  t.after(() => rmSync(folder, { recursive: true }));
  execFileSync('npm', ['pack', '--pack-destination', folder], { cwd: root, stdio: 'ignore' });
  const tutorial = readFileSync(join(root, 'docs/tutorial.md'), 'utf8')
    .replaceAll('URL_OR_TARBALL', join(folder, readdirSync(folder)[0]))
    .replaceAll('3000', await freePort());
  // A reader's shell does not have what `npm run` tells its scripts about this project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name),
    ),
  );
  mkdirSync(join(folder, 'orders'));
  await follow(tutorial, { cwd: join(folder, 'orders'), env: { ...env, NO_COLOR: '1' } });
});
