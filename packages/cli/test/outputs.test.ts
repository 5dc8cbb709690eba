import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY_FLAGS } from '../src/config/entry-flags';
import { faultIn } from '../src/config/schema';
import { keyOf } from '../src/commands/declared';
import { collapsed, manyDocuments, overloaded, PETS, PLAIN } from './documents';
import { ROOT, Sandbox } from './sandbox';

const CONFIG = 'oas-xform.config.yaml';
const PARCELS = readFileSync(join(ROOT, 'snapshots/media-type/parcels/input.yaml'), 'utf8');

const configOf = (outputs) =>
  `outputs:\n${outputs.map((entry) => `  - ${JSON.stringify(entry)}\n`).join('')}`;
const project = (outputs, files = {}) =>
  new Sandbox({ 'pets.yaml': PETS, ...files, [CONFIG]: configOf(outputs) });
const merge = (input, out, more = {}) => ({ input, to: 'discriminator', out, ...more });
const referringTo = (file) => `${PLAIN}components:\n  schemas:\n    Info: { $ref: '${file}#/info' }\n`;

test('each entry gives what its command line gives, from any folder below', () => {
  const files = {
    'parcels.yaml': PARCELS,
    'apis/a.yaml': overloaded('/a'),
    'apis/b.yaml': overloaded('/b'),
    'sub/keep': '',
  };
  const box = project(
    [
      merge('pets.yaml', 'build/pets.json', { strip: true, queryStyle: 'flat' }),
      { input: 'pets.yaml', for: 'orval', separate: true, out: 'build/orval.yaml' },
      merge(['apis/*.yaml', '!apis/b.yaml'], 'build/apis'),
      merge('pets.yaml', 'build/overlay.yaml', { overlay: true }),
      { input: 'parcels.yaml', to: 'documents', out: 'build/versions' },
      { command: 'join', input: 'apis', by: 'header.Api', out: 'build/joined.yaml' },
      { command: 'router', input: 'pets.yaml', trailingSlash: 'ignore', out: 'build/router.ts' },
    ],
    files,
  );
  const byFlags = new Sandbox({ 'pets.yaml': PETS, ...files });
  for (const line of [
    '--to discriminator --strip --query-style flat pets.yaml -o build/pets.json',
    '--for orval --separate pets.yaml -o build/orval.yaml',
    '--to discriminator apis/*.yaml !apis/b.yaml -o build/apis',
    '--to discriminator --overlay pets.yaml -o build/overlay.yaml',
    '--to documents parcels.yaml -o build/versions',
    'join apis --by header.Api -o build/joined.yaml',
    'router pets.yaml --trailing-slash ignore -o build/router.ts',
  ])
    expect(byFlags.run(...line.split(' ')).status).toBe(0);
  expect(box.in('sub').run()).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('8 written'),
  });
  expect(box.contents('build')).toEqual(byFlags.contents('build'));
  expect(box.run('--check')).toMatchObject({ status: 0, stderr: expect.stringContaining('8 up to date') });
}, 120_000);

test('the keys at the top and the overrides apply, and the entry wins', () => {
  const box = new Sandbox({
    'pets.yaml': PETS,
    [CONFIG]: `to: discriminator\noverrides: [{ files: pets.yaml, strip: true }]\n${configOf([
      { input: 'pets.yaml', out: 'a.yaml' },
      { input: 'pets.yaml', strip: false, out: 'b.yaml' },
    ])}`,
  });
  box.run();
  expect(box.read('a.yaml')).toMatch(/^(?![^]*x-overloads)[^]*oneOf/);
  expect(box.read('b.yaml')).toBe(collapsed(PETS));
});

describe('an output that another entry reads', () => {
  const chains = {
    'as its input': [
      { input: 'build/a.yaml', undo: true, out: 'last.yaml' },
      merge('pets.yaml', 'build/a.yaml'),
    ],
    'in its folder': [{ input: 'build', undo: true, out: 'last' }, merge('pets.yaml', 'build/')],
    'by its glob': [{ input: 'build/**/a.*', undo: true, out: 'last' }, merge('pets.yaml', 'build/x/a.yaml')],
    'through a $ref': [
      { command: 'join', input: ['own.yaml', 'pets.yaml'], out: 'last.yaml' },
      merge('pets.yaml', 'build/a.yaml'),
    ],
    'under a name that only the build gives': [
      { command: 'join', input: ['v/parcels.1.yaml', 'v/parcels.2.yaml'], out: 'last.yaml' },
      { input: 'parcels.yaml', to: 'documents', out: 'v' },
    ],
  };

  test.each(Object.keys(chains))(
    '%s is built first, and seen by --diff before it exists',
    (name) => {
      const files = { 'own.yaml': referringTo('build/a.yaml'), 'parcels.yaml': PARCELS };
      const [built, patched] = [project(chains[name], files), project(chains[name], files)];
      expect(built.run().status).toBe(0);
      expect(built.run('--check').status).toBe(0);
      const { status, stdout } = patched.run('--diff');
      expect(status).toBe(0);
      spawnSync('git', ['apply'], { cwd: patched.folder, input: stdout });
      expect(patched.contents()).toEqual(built.contents());
      expect(Object.keys(built.contents()).some((file) => file.startsWith('last'))).toBe(true);
    },
    60_000,
  );

  test('stops that entry if it fails, and no other', () => {
    const box = project(
      [
        merge('a.yaml', 'b.yaml'),
        merge('gone.yaml', 'a.yaml'),
        { input: 'pets.yaml', to: 'nothing', out: 'c.yaml' },
        merge('pets.yaml', 'd.yaml'),
      ],
      { 'a.yaml': PETS },
    );
    const { status, stderr } = box.run();
    expect(status).toBe(2);
    expect(stderr).toMatch(/config.yaml:2:\d+ error input-failed: this output is built from a.yaml/);
    expect(stderr).toMatch(/config.yaml:4:\d+ error unknown-encoding/);
    expect(stderr).toContain('not built b.yaml\nnot built a.yaml\nnot built c.yaml\n1 written, 3 failed');
    expect(Object.keys(box.contents())).toEqual(['a.yaml', 'd.yaml', CONFIG, 'pets.yaml']);
  });
});

test.each([
  ['both be written to x.yaml', [merge('pets.yaml', 'x.yaml'), merge('gone.yaml', './link/x.yaml')]],
  ['both be written to out/pets.yaml', [merge('pets.yaml', 'out/'), merge('own.yaml', 'out/pets.yaml')]],
  ['a.yaml needs b.yaml needs a.yaml', [merge('b.yaml', 'a.yaml'), merge('a.yaml', 'b.yaml')]],
  ['form a cycle', [merge('own.yaml', 'a.yaml'), merge('a.yaml', 'pets.yaml')]],
  ['overwrite pets.yaml, which is its own input', [merge('pets.yaml', 'pets.yaml')]],
  ['overwrite pets.yaml, which is its own input', [merge('own.yaml', 'pets.yaml')]],
  ['overwrite pets.yaml, which is its own input', [merge('pets.yaml', './')]],
  ['its own input', [merge('pets.yaml', CONFIG)]],
  ['there is no option outputs.1.by', [merge('pets.yaml', 'x.yaml', { by: 'query.v' })]],
  ['write queryStyle', [merge('pets.yaml', 'x.yaml', { 'query-style': 'flat' })]],
  ['there is no option outputs.1.write', [merge('pets.yaml', 'x.yaml', { write: true })]],
  ['outputs.1.out is missing', [{ input: 'pets.yaml' }]],
  ['outputs.1.command cannot be "inspect"', [{ command: 'inspect', input: 'pets.yaml', out: 'x' }]],
  ['outputs.1.input cannot be', [{ command: 'router', input: ['pets.yaml', 'own.yaml'], out: 'x.ts' }]],
  ['outputs.1.out cannot be "-"', [merge('pets.yaml', '-')]],
])('nothing is written for: %s (%#)', (message, entries) => {
  const box = project([merge('plain.yaml', 'first.yaml'), ...entries], {
    'plain.yaml': PLAIN,
    'own.yaml': referringTo('pets.yaml'),
  });
  symlinkSync('.', box.path('link'));
  const before = ['first.yaml', 'pets.yaml', CONFIG].map((name) => box.has(name) && box.read(name));
  const { status, stderr } = box.run();
  expect([status, stderr.replace('link/', '')]).toEqual([2, expect.stringContaining(message)]);
  expect(['first.yaml', 'pets.yaml', CONFIG].map((name) => box.has(name) && box.read(name))).toEqual(before);
});

test('two entries may share a folder, and the copy of a file that both refer to', () => {
  const files = {
    'a.yaml': referringTo('plain.yaml'),
    'b.yaml': referringTo('plain.yaml'),
    'plain.yaml': PLAIN,
  };
  const box = project([merge('a.yaml', 'out/'), merge('b.yaml', 'out/')], files);
  expect(box.run().stderr).toContain('3 written\n');
  expect(box.contents('out')).toEqual(files);
});

test('every flag of an entry is a key, of its type', () => {
  for (const [command, flags] of Object.entries(ENTRY_FLAGS)) {
    for (const [name, { type, choices }] of Object.entries(flags)) {
      const entryWith = (value) => ({
        outputs: [{ ...(command !== 'convert' && { command }), input: 'a', out: 'b', [keyOf(name)]: value }],
      });
      expect(
        faultIn(entryWith(choices?.[0] ?? { boolean: true, number: 2, string: 'x' }[type])),
      ).toBeUndefined();
      expect(faultIn(entryWith(null)).cause).toContain(`${keyOf(name)} cannot be`);
    }
  }
});

test('a run with no input builds only if its flags are about the build, and looks no higher than the repository', () => {
  const box = project([merge('pets.yaml', 'out.yaml')]);
  mkdirSync(box.path('inner/.git'), { recursive: true });
  for (const result of [
    box.collapse(),
    box.run('-o', 'x.yaml'),
    box.run('--no-config'),
    box.in('inner').run(),
  ])
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no input') });
  expect(box.has('out.yaml')).toBe(false);
  expect(box.in('inner').run('--config', `../${CONFIG}`, '-q')).toMatchObject({ status: 0, stderr: '' });
  expect(box.has('out.yaml')).toBe(true);
});

test('a large folder is built on threads', () => {
  const documents = manyDocuments(3);
  const box = project([merge('apis', 'out', { jobs: 2 })], documents);
  const { readFiles } = JSON.parse(box.run('--report', 'json').stdout);
  expect(readFiles).toEqual([...Object.keys(documents), CONFIG]);
  expect(box.read('out/1.yaml')).toBe(collapsed(documents['apis/1.yaml']));
}, 120_000);

test('the library builds them too, and reads each source once', () => {
  const box = project(
    [
      merge('own.yaml', 'out/a.yaml'),
      merge('pets.yaml', 'out/b.yaml'),
      { command: 'router', input: 'own.yaml', out: 'out/c.ts' },
    ],
    {
      'own.yaml': referringTo('pets.yaml'),
      'main.cjs': `
        const fs = require('node:fs');
        const { readFileSync } = fs;
        const reads = [];
        fs.readFileSync = (file, ...rest) => (reads.push(String(file)), readFileSync(file, ...rest));
        const { buildOutputs } = require('oas-xform');
        const statuses = ({ files }) => files.flatMap(({ outputs }) => outputs.map(({ status }) => status)).join();
        (async () => {
          console.log(statuses(await buildOutputs({ check: true })));
          console.log(reads.filter((file) => /(own|pets).yaml$/.test(file)).length);
          console.log(statuses(await buildOutputs()), statuses(await buildOutputs()));
        })();`,
    },
  ).installed();
  expect(box.node(['main.cjs'])).toMatchObject({
    stdout: 'missing,missing,missing\n2\nwritten,written,written fresh,fresh,fresh\n',
    stderr: '',
  });
}, 120_000);
