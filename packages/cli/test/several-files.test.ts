import { collapsed, PETS, PLAIN } from './documents';
import { CLI, Sandbox } from './sandbox';

const refersTo = (text: string, reference: string): string =>
  `${text}components:\n  responses:\n    Shared:\n      $ref: '${reference}'\n`;

const CAT = '#/paths/~1pets%23cat/post/responses/200';

/** The second file points at an operation that the conversion moves. */
const LINKED = {
  'api/openapi.yaml': refersTo(PETS, './parts/shared.yaml'),
  'api/parts/shared.yaml': `$ref: '../openapi.yaml${CAT}'\n`,
};

test('--write changes both files, and the way back restores them', () => {
  const box = new Sandbox(LINKED);
  expect(box.collapse('--write', 'api').status).toBe(0);
  expect(box.read('api/parts/shared.yaml')).not.toContain('%23cat');
  expect(box.run('--to', 'fragment', '--write', ...Object.keys(LINKED)).status).toBe(0);
  expect(box.contents()).toEqual(LINKED);
});

describe('a run that is killed between two files', () => {
  const DIE_AFTER_RENAME = `
    const fs = require('node:fs');
    const { renameSync } = fs;
    fs.renameSync = (from, to) => { renameSync(from, to); process.kill(process.pid, 'SIGKILL'); };`;

  function halfDone(): Sandbox {
    const box = new Sandbox({ ...LINKED, 'die.cjs': DIE_AFTER_RENAME });
    box.node(['--require', './die.cjs', CLI, '--to', 'discriminator', '--write', 'api']);
    expect(Object.entries(LINKED).map(([name, text]) => box.read(name) === text)).toEqual([true, false]);
    return box;
  }

  test('is finished by the next', () => {
    const [whole, half] = [new Sandbox(LINKED), halfDone()];
    whole.collapse('--write', 'api');
    expect(half.collapse('--write', 'api').status).toBe(0);
    expect(half.contents('api')).toEqual(whole.contents('api'));
  });

  test('does not overwrite what was edited since', () => {
    const box = halfDone();
    box.write('api/openapi.yaml', PLAIN);
    box.collapse('--write', 'api');
    expect(box.read('api/openapi.yaml')).toBe(PLAIN);
    expect(Object.keys(box.contents('api'))).toEqual(['openapi.yaml', 'parts/shared.yaml']);
  });
});

test('-o DIR keeps the layout', () => {
  const box = new Sandbox(LINKED);
  box.collapse('api/openapi.yaml', '-o', 'out/');
  box.collapse('--write', 'api');
  expect(box.contents('out')).toEqual(box.contents('api'));
});

test('a reference follows a root that --format renames', () => {
  const box = new Sandbox(LINKED);
  box.run('--format', 'json', 'api', '-o', 'out');
  expect(box.read('out/parts/shared.yaml')).toBe(`$ref: '../openapi.json${CAT}'\n`);
});

test.each([[[]], [['-o', 'one.yaml']], [['--overlay']]])(
  'two changed files do not fit in one: %j',
  (flags) => {
    const { status, stdout, stderr } = new Sandbox(LINKED).collapse('api/openapi.yaml', ...flags);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/also changes api\/parts\/shared\.yaml[^]*--write/);
  },
);

test('a file outside the inputs is never written', () => {
  const files = {
    'api/openapi.yaml': refersTo(PETS, '../shared.yaml'),
    'shared.yaml': `$ref: './api/openapi.yaml${CAT}'\n`,
  };
  const box = new Sandbox(files);
  for (const flags of [['--write'], ['-o', 'out']])
    expect(box.collapse('api', ...flags).stderr).toContain('outside-inputs');
  expect(box.contents()).toEqual(files);
});

test('a reference to a file that stays behind leads back to it', () => {
  const box = new Sandbox({
    'api/a.yaml': refersTo(PETS, '../shared.yaml'),
    'shared.yaml': 'description: OK\n',
  });
  box.collapse('api', '-o', 'build/api');
  expect(box.read('build/api/a.yaml')).toContain("$ref: '../../shared.yaml'");
});

test('a document that lends components is converted, and not overwritten by a copy', () => {
  const lender = `${PETS}components:\n  responses:\n    OK: { description: OK }\n`;
  const box = new Sandbox({
    'api/a.yaml': refersTo(PLAIN, 'b.yaml#/components/responses/OK'),
    'api/b.yaml': lender,
  });
  for (const shard of ['1/2', '2/2']) box.collapse('api', '-o', 'shards', '--shard', shard);
  box.collapse('api', '-o', 'out');
  expect([box.read('out/b.yaml'), box.read('shards/b.yaml')]).toEqual([collapsed(lender), collapsed(lender)]);
});

test('a document whose paths another points into is left to that one', () => {
  const box = new Sandbox({ 'api/a.yaml': PETS, 'api/root.yaml': refersTo(PLAIN, `a.yaml${CAT}`) });
  expect(box.collapse('api', '-o', 'out').stderr).toContain('api/root.yaml points into its paths');
  expect(box.contents('out')).toEqual(box.contents('api'));
});

test('two documents that need different changes to one file are converted in turn', () => {
  const root = refersTo(PETS, './shared.yaml#/a');
  const shared = `a:\n  $ref: 'a.yaml${CAT}'\nb:\n  $ref: 'b.yaml${CAT}'\n`;
  const box = new Sandbox({ 'a.yaml': root, 'b.yaml': root, 'shared.yaml': shared });
  expect(box.collapse('--write', '.').stderr).toContain('b.yaml:1:1 error shared-file');
  expect(box.read('b.yaml')).toBe(root);
  expect(box.collapse('--write', '.').status).toBe(0);
  expect(box.read('shared.yaml')).not.toContain('%23cat');
});

describe('with a path item in a file of its own', () => {
  const FILES = {
    'spec/api.yaml': `${PETS}  /pets#bird:\n    $ref: ./bird.yaml\n`,
    'spec/bird.yaml': "post:\n  operationId: bird\n  responses: { '200': { description: It } }\n",
  };

  test('the way back from another folder restores the reference', () => {
    const box = new Sandbox(FILES);
    expect(box.collapse('spec/api.yaml', '-o', 'build/api.yaml').status).toBe(0);
    const { stdout } = box.run('--to', 'fragment', 'build/api.yaml');
    expect(stdout).toBe(FILES['spec/api.yaml'].replace('./bird', '../spec/bird'));
  });

  test('inspect says so if it is missing', () => {
    const box = new Sandbox({ 'api.yaml': FILES['spec/api.yaml'] });
    expect(box.run('inspect', 'api.yaml').stderr).toContain('warning missing-file: ./bird.yaml');
  });
});

test.each(['out/', 'out/api.yaml'])(
  'with -o %s, a $ref to a file that is not read still leads to it',
  (out) => {
    const box = new Sandbox({
      'src/api.yaml': 'openapi: 3.0.3\npaths: {}\nx-sample: { $ref: ./sample.md }\n',
      'src/sample.md': 'Call it.',
    });
    box.collapse('src/api.yaml', '-o', out);
    expect(box.read('out/api.yaml')).toContain('{ $ref: ../src/sample.md }');
  },
);

test('a spelling that goes to one file copies a parameter that another file defines', () => {
  const root = 'openapi: 3.0.3\npaths:\n  /blobs/{key+}:\n    $ref: blob.yaml\n';
  const blob = 'get:\n  parameters:\n    - { name: key, in: path, required: true }\n';
  const box = new Sandbox({ 'api.yaml': root, 'blob.yaml': blob });
  expect(box.run('--for', 'orval', '--separate', 'api.yaml', '-o', 'one.yaml').status).toBe(0);
  expect(box.read('one.yaml')).toContain('x-multi-segment: true');
  expect(box.read('blob.yaml')).toBe(blob);
  expect(box.run('--undo', 'one.yaml').stdout).toBe(root);
});
