import { manyDocuments, PETS, PLAIN } from './documents';
import { Sandbox } from './sandbox';

/** What `--for`, `--undo`, `--pick`, `--multi-segment` and `--to documents` do to a whole folder. */

const operation = (id: string, name?: string): string =>
  `{ get: { operationId: ${id}, ${
    name ? `parameters: [{ name: ${name}, in: path, required: true, schema: { type: string } }], ` : ''
  }responses: { '200': { description: ${id} } } } }`;

const documentOf = (items: Record<string, string>): string =>
  PLAIN.replace(
    ' {}\n',
    `\n${Object.entries(items)
      .map(([key, item]) => `  '${key}': ${item}\n`)
      .join('')}`,
  );

const FILES = {
  'apis/files.yaml': documentOf({ '/files/{path+}': operation('readFile', 'path') }),
  'apis/pets.yaml': PETS,
  'apis/photos.yaml': documentOf({ '/photos/{Key}': operation('readPhoto', 'Key') }),
  'apis/pots.yaml': documentOf({
    '/pots/{id}#v1': operation('readPot1', 'id'),
    '/pots/{slug}#v2': operation('readPot2', 'slug'),
    '/lids#v2': operation('listLids'),
  }),
};

test('--undo takes back what --for did, and neither then finds work', () => {
  const box = new Sandbox(FILES);
  expect(box.run('--for', 'orval', '--write', 'apis').stderr).toContain('3 changed, 1 unchanged');
  expect(box.run('--for', 'orval', '--check', 'apis')).toMatchObject({
    status: 0,
    stderr: '0 would change, 4 unchanged\n',
  });
  expect(box.run('--undo', '--check', 'apis').status).toBe(1);
  expect(box.run('--undo', '--write', 'apis').status).toBe(0);
  expect(box.contents()).toEqual(FILES);

  const again = box.run('--undo', '--check', 'apis');
  expect(again.status).toBe(0);
  expect(again.stderr).toContain('apis/pets.yaml:1:1 info not-undone');
});

test('choices that differ stand at their documents, and the price is said once', () => {
  const { stderr } = new Sandbox(FILES).run('--for', 'any', '--check', 'apis');
  expect(stderr).toContain('apis/files.yaml:1:1 info chosen: for any: --to expanded');
  expect(stderr).toContain('apis/pets.yaml:1:1 info chosen: for any: --to discriminator');
  expect(stderr.match(/info given-up: .*/g)).toEqual([expect.stringMatching(/3 segments.*no discriminator/)]);
});

test('the summary names each step and each renamed parameter, and counts the notes', () => {
  const box = new Sandbox({
    ...FILES,
    'apis/files.yaml': FILES['apis/files.yaml'] + PETS.split('paths:\n')[1],
  });
  const { stderr } = box.run('--to', 'star', '--to', 'discriminator', '--check', 'apis');
  expect(stderr).toContain('files.yaml: 1 group from greedy to star; 1 group from fragment to discriminator');
  expect(stderr).toContain('GET /pots/{id}: the path parameter slug is now id');
  expect(stderr).toMatch(/^notes: 1 no-tag/m);
});

test('--pick says which group it leaves out', () => {
  const { stderr } = new Sandbox(FILES).run('--pick', '1', 'apis/pots.yaml');
  expect(stderr).toContain('  GET /pots/{id}\n  GET /lids: left out\n');
});

test('--to documents writes each version, and mirrors the documents that have none', () => {
  const box = new Sandbox(FILES);
  expect(box.run('--to', 'documents', 'apis', '-o', 'out').stderr).toBe(
    'wrote out/pots.1.yaml\nwrote out/pots.2.yaml\n1 changed, 3 unchanged\n',
  );
  expect(box.read('out/pets.yaml')).toBe(PETS);
  expect(box.run('--to', 'documents', 'apis', '--check').stderr).toContain('use -o DIR, without');
});

test("--to documents does not write a version over another input's output", () => {
  const box = new Sandbox({ ...FILES, 'apis/pots.1.yaml': PLAIN });
  const { status, stderr } = box.run('--to', 'documents', 'apis', '-o', 'out');
  expect(stderr).toMatch(
    /shared-file: this document and apis\/pots.1.yaml each need a different out\/pots.1/,
  );
  expect(status).toBe(2);
  expect(box.read('out/pots.1.yaml')).toBe(PLAIN);
  expect(Object.keys(box.contents('out'))).not.toContain('pots.2.yaml');
});

describe('--multi-segment', () => {
  test.each(['greedy', 'expanded'])('to %s is for the documents that have the parameter', (to) => {
    const box = new Sandbox(FILES);
    const args = ['--to', to, '--multi-segment', 'Key', 'apis'];
    expect(box.run(...args, '--write').status).toBe(0);
    expect(box.read('apis/photos.yaml')).toMatch(/photos\/\{Key[+2]|\{Key2/);
    expect(box.read('apis/pots.yaml')).toBe(FILES['apis/pots.yaml']);
    expect(box.run(...args, '--check').status).toBe(0);
  });

  test('with a name that no document has writes nothing', () => {
    const box = new Sandbox(FILES);
    const { status, stderr } = box.collapse('--multi-segment', 'key', '--write', 'apis');
    expect([status, stderr.match(/error unknown-parameter/g)?.length]).toEqual([2, 1]);
    expect(box.contents()).toEqual(FILES);
  });
});

test('workers give what one thread gives, under overrides and a named transform', () => {
  const config = `import { tree } from 'oas-xform';
    const stamp = { name: 'stamp', apply: (it) => it.with(tree.set(it.root, 'x-stamp', tree.nodeOf(1))) };
    export default {
      transforms: [stamp],
      for: 'any',
      multiSegment: 'Key',
      overrides: [{ files: 'pots.yaml', pick: '1' }, { files: '0.yaml', to: 'stamp' }, { files: '1.yaml', undo: true }],
    };`;
  const box = new Sandbox({ ...FILES, ...manyDocuments(3), 'oas-xform.config.mjs': config }).installed();
  const [one, two] = ['1', '2'].map((jobs) =>
    box.run('apis', '--jobs', jobs, '-o', jobs, '--report', 'json'),
  );
  expect(JSON.parse(two?.stdout ?? '').totals).toEqual({ changed: 6, unchanged: 1, skipped: 0, failed: 0 });
  expect(two?.stdout.replaceAll('"2/', '"1/')).toBe(one?.stdout);
  expect(box.contents('2')).toEqual(box.contents('1'));
  expect(box.read('2/0.yaml')).toContain('x-stamp: 1');
  expect(box.read('2/photos.yaml')).toContain('{Key2}');
  expect(box.read('2/pots.yaml')).not.toContain('/lids');
});
