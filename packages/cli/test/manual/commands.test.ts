import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { CLI, ROOT, Sandbox } from '../sandbox';
import { follow } from './follow.cjs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const snapshot = (name) => read(`snapshots/${name}/input.yaml`);

/** Follows a page in a project that has the files that the page names, or shows in part. */
async function followed(page, files) {
  const box = new Sandbox(files).installed();
  mkdirSync(box.path('node_modules/.bin'));
  symlinkSync(CLI, box.path('node_modules/.bin/oas-xform'));
  execFileSync('git', ['init', '--quiet'], { cwd: box.folder });
  await follow(read(page), { cwd: box.folder });
  return box;
}

test('the commands of the README work, and give what it shows', async () => {
  const box = await followed('README.md', {
    'api.yaml': read('packages/playground/examples/repeated.yaml'),
    'apis/teams.yaml': snapshot('fragment/teams'),
    'chat.yaml': snapshot('plain/chat'),
    'parcels.yaml': snapshot('media-type/parcels'),
    'site.yaml': snapshot('greedy/files'),
    'storage.yaml': snapshot('fragment/storage'),
  });
  expect(box.read('apis/teams.yaml')).toContain('oneOf');
}, 300_000);

test('the page on splitting gives what it shows', async () => {
  const box = await followed('docs/splitting.md', {
    'chat.yaml': snapshot('plain/chat'),
    'wallet.yaml': snapshot('plain/json-rpc'),
  });
  expect(box.read('chat.yaml')).toBe(snapshot('plain/chat'));
}, 300_000);

test('the recipes work', async () => {
  const teams = snapshot('fragment/teams');
  const box = await followed('docs/recipes.md', {
    'api.yaml': teams,
    'upstream.yaml': teams,
    'apis/teams.yaml': teams,
    'apis/vendor/queue.yaml': snapshot('fragment/queue'),
    'parcels.yaml': snapshot('media-type/parcels'),
    'services/teams/api.yaml': teams,
    'services/parcels/api.yaml': snapshot('media-type/parcels'),
    'src/add.ts': "client.POST('/teams/{teamId}#AddMember', { body });\n",
  });
  expect(box.read('build/api.yaml')).not.toContain('x-overload');
  expect(box.read('src/add.ts')).toContain("'/teams/{teamId}'");
  expect(box.read('apis/vendor/queue.yaml')).toBe(snapshot('fragment/queue'));

  const sh = (command) => spawnSync('sh', ['-c', command], { cwd: box.folder, encoding: 'utf8' });
  const commit = (files) =>
    sh(`git add ${files} && git -c user.name=A -c user.email=a@example.com commit -m A`);
  expect(commit('package.json src apis/teams.yaml .github').status).toBe(0);
  expect(commit('api.yaml').stderr).toContain('would change api.yaml');
  expect(sh('git ls-tree --name-only HEAD api.yaml').stdout).toBe('');

  const job = parse(box.read('.github/workflows/api.yaml')).jobs.outputs.steps.at(-1).run;
  expect(sh(job).status).toBe(0);
  box.write('apps/docs/api.yaml', '');
  expect(sh(job)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('::error file=apps/docs/api.yaml,'),
  });
}, 300_000);
