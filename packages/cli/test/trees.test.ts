// What the command does with the files of a tree. transforms/test/trees has what is written into them.
import { spawnSync } from 'node:child_process';
import { lstatSync, renameSync, symlinkSync } from 'node:fs';
import { PLAIN } from './documents';
import { CLI, Sandbox } from './sandbox';

const item = (id) => `post:\n  operationId: ${id}\n  responses:\n    '200': { $ref: ../ok.yaml }\n`;
const ROOT = PLAIN.replace(
  ' {}',
  '\n  /pets#cat:\n    $ref: paths/cat.yaml\n  /pets#dog:\n    $ref: paths/pets#dog.yaml',
);
const FILES = {
  'api/openapi.yaml': ROOT,
  'api/ok.yaml': 'description: OK\n',
  'api/paths/cat.yaml': item('cat'),
  'api/paths/pets#dog.yaml': item('dog'),
};

test('--write, --diff and -o DIR give the same files, there and back', () => {
  const [written, patched] = [new Sandbox(FILES), new Sandbox(FILES)];
  for (const [flags, says] of [
    [['--to', 'discriminator'], 'removed api/paths/pets#dog.yaml'],
    [['--undo'], 'added api/paths/pets#dog.yaml'],
  ]) {
    expect(patched.run(...flags, 'api', '-o', 'out').status).toBe(0);
    spawnSync('git', ['apply'], {
      cwd: patched.folder,
      input: patched.run(...flags, 'api', '--diff').stdout,
    });
    expect(written.run(...flags, 'api', '--write').stderr).toContain(says);
    expect([patched.contents('api'), patched.contents('out')]).toEqual([
      written.contents('api'),
      written.contents('api'),
    ]);
  }
  expect(written.contents()).toEqual(FILES);
});

test('-o DIR removes the copy of a file that has since been merged', () => {
  const box = new Sandbox(FILES);
  box.run('--to', 'query', 'api', '-o', 'out');
  expect(box.collapse('api', '-o', 'out', '--check').stderr).toContain('stale out/paths/pets#dog.yaml');
  box.collapse('api', '-o', 'out');
  expect(Object.keys(box.contents('out'))).toEqual(['ok.yaml', 'openapi.yaml', 'paths/cat.yaml']);
  expect(box.collapse('api', '-o', 'out', '--check').stderr).toContain('3 up to date');
});

test('-o FILE merges into the root, and reaches a file with a # in its name from elsewhere', () => {
  const box = new Sandbox(FILES);
  box.run('--format', 'yaml', 'api/openapi.yaml', '-o', 'build/copy.yaml');
  expect(box.read('build/copy.yaml')).toContain('$ref: ../api/paths/pets#dog.yaml');
  expect(box.collapse('build/copy.yaml').stdout).toContain('operationId: dog');
  expect(box.contents('api')).toEqual(new Sandbox(FILES).contents('api'));
});

test('a file that another document uses stays, whether that is an input or not', () => {
  const files = { ...FILES, 'api/other.yaml': ROOT };
  const box = new Sandbox(files);
  expect(box.collapse('--write', 'api/openapi.yaml').stderr).toContain('file-kept: ./paths/cat.yaml stays');
  expect(box.collapse('--write', 'api').status).toBe(0);
  expect(box.contents()).toMatchObject({
    ...files,
    'api/openapi.yaml': expect.any(String),
    'api/other.yaml': expect.any(String),
  });
  expect(box.run('--undo', '--write', 'api').status).toBe(0);
  expect(box.contents()).toEqual(files);
});

test('a symbolic link is neither changed nor removed', () => {
  const box = new Sandbox(FILES);
  renameSync(box.path('api/paths/pets#dog.yaml'), box.path('api/paths/real.yaml'));
  symlinkSync('real.yaml', box.path('api/paths/pets#dog.yaml'));
  expect(box.collapse('--write', 'api/openapi.yaml').status).toBe(0);
  expect(lstatSync(box.path('api/paths/pets#dog.yaml')).isSymbolicLink()).toBe(true);
  expect(box.read('api/paths/real.yaml')).toBe(item('dog'));
});

test('a record cannot make a file outside the inputs', () => {
  const box = new Sandbox(FILES);
  box.collapse('--write', 'api');
  box.write(
    'api/paths/cat.yaml',
    box.read('api/paths/cat.yaml').replace('paths/pets#dog.yaml', '../dog.yaml'),
  );
  const before = box.contents();
  expect(box.run('--undo', '--write', 'api').stderr).toContain('outside-inputs');
  expect(box.contents()).toEqual(before);
});

test('if the root cannot be replaced, the removed file is put back', () => {
  const refusing = `
    const fs = require('node:fs');
    const { renameSync } = fs;
    fs.renameSync = (from, to) => renameSync(from, to.endsWith('openapi.yaml') ? to + '/closed' : to);`;
  const files = { ...FILES, 'refuse.cjs': refusing };
  const box = new Sandbox(files);
  expect(box.node(['--require', './refuse.cjs', CLI, '--to', 'discriminator', '--write', 'api']).status).toBe(
    2,
  );
  expect(box.contents()).toEqual(files);
});
