import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, ROOT, Sandbox } from '../sandbox';
import { follow } from './follow.cjs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test('the commands of the README work, and give what it shows', async () => {
  // The README shows parts of these documents, and only names others.
  const box = new Sandbox({
    'api.yaml': read('packages/playground/examples/repeated.yaml'),
    'apis/teams.yaml': read('snapshots/fragment/teams/input.yaml'),
    'parcels.yaml': read('snapshots/media-type/parcels/input.yaml'),
    'site.yaml': read('snapshots/greedy/files/input.yaml'),
    'storage.yaml': read('snapshots/fragment/storage/input.yaml'),
  }).installed();
  mkdirSync(box.path('node_modules/.bin'));
  symlinkSync(CLI, box.path('node_modules/.bin/oas-xform'));
  await follow(read('README.md'), { cwd: box.folder });
  expect(box.read('build/api.yaml')).toContain('oneOf');
}, 300_000);
