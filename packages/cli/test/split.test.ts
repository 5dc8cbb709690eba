import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from './sandbox';

const snapshot = (name) => readFileSync(join(ROOT, 'snapshots/plain', name), 'utf8');
const files = {
  'apis/chat.yaml': snapshot('chat/input.yaml'),
  'apis/wallet.yaml': snapshot('json-rpc/input.yaml'),
};
const configured = (entry) =>
  new Sandbox({ ...files, 'oas-xform.config.json': JSON.stringify({ splits: [entry] }) });

test('in a folder, every pair is listed with its evidence', () => {
  const box = new Sandbox(files);
  const { status, stderr } = box.run(
    '--split-by',
    'union',
    '--split-by',
    'body.stream',
    '--strict',
    '-w',
    'apis',
  );
  expect(status).toBe(0);
  expect(stderr).toContain(
    'POST /chat: responses paired by the stream switch\n    createChat: application/json',
  );
  expect(stderr).toContain('    callTransfer: TransferResponse');
  expect(box.read('apis/wallet.yaml')).toBe(snapshot('json-rpc/by-union.yaml'));
});

test('an entry applies with no flag to the document that has its operation, and --undo wins over it', () => {
  const box = configured({ operation: 'createChat', by: 'body.stream' });
  expect(box.run('-w', 'apis').status).toBe(0);
  expect(box.contents()).toMatchObject({ ...files, 'apis/chat.yaml': snapshot('chat/by-body.stream.yaml') });
  expect(box.run('--check', 'apis').status).toBe(0);
  expect(box.run('--undo', '-w', 'apis').status).toBe(0);
  expect(box.contents()).toMatchObject(files);
});

test.each([
  [
    { operation: 'createChats', by: 'body.stream' },
    'none of these documents has an operation named "createChats"',
  ],
  [{ operation: 'call', by: 'union', overloads: { pay: {} } }, 'use one of balance, transfer'],
  [{ operation: 'call', by: 'unoin' }, 'did you mean union?'],
  [{ operation: 'call' }, 'splits.0.by is missing'],
  [
    { operation: 'call', by: 'union', overloads: { balance: { responses: 200 } } },
    'use one of operationId, summary, response',
  ],
])('with %j nothing is written', (entry, message) => {
  const box = configured(entry);
  const { status, stderr } = box.run('--split-by', 'accept', '-w', 'apis');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(box.contents()).toMatchObject(files);
});

test('inspect --json lists what could be split, and no longer what has been', () => {
  const box = new Sandbox({
    'before.yaml': files['apis/wallet.yaml'],
    'after.yaml': snapshot('json-rpc/by-union.yaml'),
  });
  const splittable = (file) => JSON.parse(box.run('inspect', '--json', file).stdout).documents[0].splittable;
  expect(splittable('before.yaml')).toMatchObject([
    {
      method: 'POST',
      path: '/rpc',
      operationId: 'call',
      by: 'union',
      overloads: ['balance', 'transfer'],
      line: 6,
    },
  ]);
  expect(splittable('after.yaml')).toEqual([]);
});

test('in a tree, the comments above a method follow it into a new file and back', () => {
  const parameter = '{ name: kind, in: query, required: true, schema: { enum: [cat, dog] } }';
  const tree = {
    'api.yaml':
      "openapi: 3.1.0\ninfo: { title: Pets, version: '1' }\npaths:\n  /pets:\n    $ref: pets.yaml\n",
    'pets.yaml': `get:\n  operationId: list\n\n# Adds a pet.\npost:\n  operationId: add\n  parameters: [${parameter}]\n`,
  };
  const box = new Sandbox(tree);
  expect(box.run('--split-by', 'query.kind', '-w', 'api.yaml').status).toBe(0);
  expect(box.read('pets-cat.yaml')).toContain('# Adds a pet.\npost:');
  expect(box.run('--to', 'query', '-w', 'api.yaml').status).toBe(0);
  expect(box.run('--undo', '-w', 'api.yaml').status).toBe(0);
  expect(box.contents()).toEqual(tree);
});

test('a later step has a line for a split group only if it adds something', () => {
  const countLines = (...flags) =>
    new Sandbox(files)
      .run('--split-by', 'body.stream', ...flags, '-w', 'apis/chat.yaml')
      .stderr.match(/2 overloads.*/g);
  expect(countLines('--separate')).toEqual(['2 overloads, split by body.stream']);
  expect(countLines('--to', 'discriminator')).toEqual([
    '2 overloads, split by body.stream',
    expect.stringContaining('told apart by'),
  ]);
});
