import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { CLI, ROOT, Sandbox } from '../sandbox';
import { follow } from './follow.cjs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

/** The documents that the README tells its reader to copy out of the package. */
const examples = Object.fromEntries(
  readdirSync(join(ROOT, 'docs/examples')).map((name) => [name, read(`docs/examples/${name}`)]),
);
const { 'teams.yaml': teams, 'queue.yaml': queue, 'parcels.yaml': parcels } = examples;

/** Follows a page in a project that has these files. */
async function followed(page, files) {
  const box = new Sandbox(files).installed();
  mkdirSync(box.path('node_modules/.bin'));
  symlinkSync(CLI, box.path('node_modules/.bin/oas-xform'));
  execFileSync('git', ['init', '--quiet'], { cwd: box.folder });
  await follow(read(page), { cwd: box.folder });
  return box;
}

const guides = 'clients servers merging splitting versions slashes routing records playground'.split(' ');

test.each(['README.md', ...guides.map((name) => `docs/${name}.md`)])(
  'the commands of %s work on the examples, give what it shows, and leave the examples as they are',
  async (page) => {
    const box = await followed(page, examples);
    for (const [name, text] of Object.entries(examples)) expect(box.read(name)).toBe(text);
  },
  300_000,
);

test('the recipes work', async () => {
  const box = await followed('docs/recipes.md', {
    'api.yaml': teams,
    'upstream.yaml': teams,
    'apis/teams.yaml': teams,
    'apis/vendor/queue.yaml': queue,
    'src/add.ts': "client.POST('/teams/{teamId}#AddMember', { body });\n",
  });
  expect(box.read('build/api.yaml')).not.toContain('x-overload');
  expect(box.read('src/add.ts')).toContain("'/teams/{teamId}'");
  expect(box.read('apis/vendor/queue.yaml')).toBe(queue);
}, 300_000);

test('the outputs, the commit hook and the job of a repository work', async () => {
  const box = await followed('docs/repository.md', {
    'services/teams/api.yaml': teams,
    'services/parcels/api.yaml': parcels,
  });
  const sh = (command) => spawnSync('sh', ['-c', command], { cwd: box.folder, encoding: 'utf8' });
  const commit = (files) =>
    sh(`git add ${files} && git -c user.name=A -c user.email=a@example.com commit -m A`);
  expect(commit('vite.config.mjs apps/docs/api.yaml .github').status).toBe(0);
  expect(commit('services/teams/api.yaml').stderr).toContain('would change services/teams/api.yaml');
  expect(sh('git ls-tree --name-only HEAD services').stdout).toBe('');

  const job = parse(box.read('.github/workflows/api.yaml')).jobs.outputs.steps.at(-1).run;
  expect(sh(job)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('::error file=services/teams/src/router.ts,'),
  });
  expect(sh(`npx oas-xform && ${job}`).status).toBe(0);
}, 300_000);
