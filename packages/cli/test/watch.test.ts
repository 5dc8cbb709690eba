// These tests wait for conditions, and never for a time. A change is saved once, so none passes by being repeated.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { collapsed, overloaded, PETS, PLAIN } from './documents';
import { CLI, Sandbox } from './sandbox';

const PATIENCE = 240_000;
jest.setTimeout(PATIENCE + 10_000);

const WAITING = 'watching for changes\n';
let child;

afterEach(async () => {
  if (child?.kill()) await once(child, 'close');
  child = undefined;
});

/** Starts a watch. `after(change, isDone)` makes a change, and waits until the watch has got there and is idle. */
async function watching(box, line = '') {
  let log = '';
  child = spawn(process.execPath, [CLI, ...line.split(' ').filter(Boolean), '--watch'], { cwd: box.folder });
  child.stderr.on('data', (chunk) => (log += chunk));
  const deadline = Date.now() + PATIENCE;
  async function after(change, isDone) {
    const start = log.length;
    change();
    while (!(log.slice(start).endsWith(WAITING) && isDone(log.slice(start)))) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`the watch has said:\n${log}`);
      await sleep(20);
    }
    return log.slice(start);
  }
  await after(() => undefined, Boolean);
  return after;
}

const holds = (box, file, text) => () => box.has(file) && box.read(file).includes(text);
const says = (text) => (log) => log.includes(text);

function saveByRenaming(box, file, text) {
  box.write(`${file}.new`, text);
  renameSync(box.path(`${file}.new`), box.path(file));
}

test('a watch follows saves by renaming, survives errors and keeps the last good output', async () => {
  const box = new Sandbox({ 'api.yaml': PETS });
  const after = await watching(box, '--to discriminator api.yaml -o out.yaml');
  for (const path of ['/cats', '/dogs'])
    await after(() => saveByRenaming(box, 'api.yaml', overloaded(path)), holds(box, 'out.yaml', path));
  await after(() => saveByRenaming(box, 'api.yaml', `${PETS}  /x: {\n`), says('error invalid-syntax'));
  await after(() => rmSync(box.path('api.yaml')), says('error cannot-read'));
  expect(box.read('out.yaml')).toBe(collapsed(overloaded('/dogs')));
  await after(() => box.write('api.yaml', PETS), holds(box, 'out.yaml', '/pets'));
});

test('a referenced file may appear later, in a folder that does too, and behind a link', async () => {
  const item = (id) => `get: { operationId: ${id}, responses: { '200': { description: Fine } } }\n`;
  const box = new Sandbox({
    'v1.yaml': PLAIN.replace('{}', '{ /a: { $ref: later/deep/a.yaml } }'),
    'real/v2.yaml': PETS,
  });
  symlinkSync('real/v2.yaml', box.path('v2.yaml'));
  const after = await watching(box, 'join v1.yaml v2.yaml -o out.yaml');
  await after(() => box.write('later/deep/a.yaml', item('first')), holds(box, 'out.yaml', 'first'));
  await after(
    () => saveByRenaming(box, 'later/deep/a.yaml', item('second')),
    holds(box, 'out.yaml', 'second'),
  );
  await after(
    () => saveByRenaming(box, 'real/v2.yaml', overloaded('/vets')),
    holds(box, 'out.yaml', '/vets'),
  );
  await after(() => rmSync(box.path('later'), { recursive: true }), Boolean);
  await after(() => box.write('later/deep/a.yaml', item('third')), holds(box, 'out.yaml', 'third'));
});

test('a project follows its configuration and its folders, and not its own outputs', async () => {
  const config = (last) => `to: discriminator
outputs:
  - { input: apis, out: apis/built }
  - { input: apis/built/pets.yaml, strip: true, out: ${last} }
`;
  const box = new Sandbox({ 'apis/pets.yaml': PETS, 'oas-xform.config.yaml': config('a.yaml') });
  const after = await watching(box);
  await after(() => box.write('oas-xform.config.yaml', 'outputs: 3\n'), says('error bad-config'));
  await after(() => box.write('oas-xform.config.yaml', config('b.yaml')), says('wrote b.yaml'));
  await after(
    () => saveByRenaming(box, 'apis/pets.yaml', overloaded('/cats')),
    holds(box, 'b.yaml', '/cats'),
  );

  // A build that these writes or the last one had started would come before the one that is waited for.
  const log = await after(() => {
    box.write('apis/log.json', '{}');
    saveByRenaming(box, 'apis/new/vets.yaml', overloaded('/vets'));
  }, says('wrote apis/built/new/vets.yaml'));
  expect(log).toMatch(/^wrote apis\/built\/new\/vets.yaml\n/);
});

test('the library for watching is loaded only under --watch', () => {
  const box = new Sandbox({
    'pets.yaml': PETS,
    'oas-xform.config.yaml': 'outputs: [{ input: pets.yaml, to: query, out: out.yaml }]',
    'hooks.mjs': `export function resolve(name, context, next) {
      if (name === 'chokidar') throw new Error('chokidar is loaded');
      return next(name, context);
    }`,
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
  });
  const run = (...args) => box.node(['--import', './register.mjs', CLI, ...args]);
  expect(run().status).toBe(0);
  expect(run('--watch').stderr).toContain('chokidar is loaded');
});
