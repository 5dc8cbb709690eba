import { symlinkSync } from 'node:fs';
import { collapsed, PETS } from './documents';
import { Sandbox } from './sandbox';

const UNKNOWN = {
  'README.md': PETS,
  'compose.yaml': 'services: {}\n---\n{{ template }}\n',
  'package.json': '{ "dependencies": { "openapi": "1.0.0" } }',
  'vendor/theirs.yaml': PETS,
  'build/ours.yaml': PETS,
  'node_modules/x/api.yaml': PETS,
  '.gitignore': 'build\n',
  'oas-xform.config.yaml': 'ignore: vendor\n',
  'submodule/README.md': '',
};
const NAMES = [...Object.keys(UNKNOWN), 'submodule', 'removed.txt'];

const hook = (box, ...args) => box.collapse('--ignore-unknown', ...args);

test('the named files that a folder would skip are skipped', () => {
  const box = new Sandbox({ ...UNKNOWN, 'pets.yaml': PETS });
  expect(hook(box, '--write', '--strict', 'pets.yaml', ...NAMES).status).toBe(0);
  expect(box.contents()).toEqual({ ...UNKNOWN, 'pets.yaml': collapsed(PETS) });
});

test('a link is skipped, and its document is still converted', () => {
  const box = new Sandbox({ 'pets.yaml': PETS });
  symlinkSync('pets.yaml', box.path('link.yaml'));
  expect(hook(box, '--check', 'link.yaml').status).toBe(0);
  expect(hook(box, '--check', 'link.yaml', 'pets.yaml').status).toBe(1);
});

test.each([
  [['--check', ...NAMES]],
  [['--check', '--multi-segment', 'Key', 'compose.yaml', 'README.md']],
  [['--check', 'submodule']],
  [['--check', 'compose.yaml', '!compose.yaml']],
  [['package.json']],
  [['README.md', '-o', 'out.yaml']],
])('skipping everything is no error: %j', (args) => {
  const box = new Sandbox(UNKNOWN);
  expect(hook(box, ...args)).toMatchObject({ status: 0, stdout: '' });
  expect(box.contents()).toEqual(UNKNOWN);
});

test.each(['broken.yaml', 'missing.yaml'])('%s still fails', (name) => {
  const box = new Sandbox({ ...UNKNOWN, 'broken.yaml': `${PETS}  /x: {\n` });
  expect(hook(box, '--check', name, 'README.md').status).toBe(2);
});
