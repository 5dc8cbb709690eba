import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from './sandbox';

const snapshot = (name) => readFileSync(join(ROOT, 'snapshots/documents', name), 'utf8');
const shop = { 'v1.yaml': snapshot('join/shop/v1.yaml'), 'v2.yaml': snapshot('join/shop/v2.yaml') };
const parcels = { 'api.yaml': snapshot('split/parcels/api.yaml') };

describe('join', () => {
  test('prints the document, and says what it did', () => {
    const { status, stdout, stderr } = new Sandbox(shop).run('join', 'v2.yaml', 'v1.yaml');
    expect([status, stdout]).toEqual([0, snapshot('join/shop/joined.yaml')]);
    expect(readFileSync(join(ROOT, 'docs/versions.md'), 'utf8')).toContain(`\n${stderr}\`\`\``);
  });

  test('takes the documents of a folder, but not its own output, and writes the format of the name', () => {
    const sandbox = new Sandbox({ ...shop, 'package.json': '{"dependencies": {"openapi": "1.0.0"}}' });
    const reports = [1, 2].map(() =>
      JSON.parse(sandbox.run('join', '.', '-o', 'all.json', '--report', 'json').stdout),
    );
    expect(reports[0]).toMatchObject({ versions: ['1', '2'], shared: { operations: 1 } });
    expect(reports[1]).toEqual({ ...reports[0], outputs: [{ file: 'all.json', status: 'fresh' }] });
    expect(JSON.parse(sandbox.read('all.json')).info.version).toBe('2');
  });

  test('names a field that alone keeps operations apart, which a flag or an entry of outputs ignores', () => {
    const sandbox = new Sandbox({
      'v1.yaml': shop['v1.yaml'].replace('operationId: getHours', 'operationId: getHours, x-note: old'),
      'v2.yaml': shop['v2.yaml'],
      'oas-xform.config.yaml':
        'outputs: [{ command: join, input: v*.yaml, ignoreField: x-note, out: all.yaml }]',
    });
    const joined = snapshot('join/shop/joined.yaml');
    expect(sandbox.run('join', 'v1.yaml', 'v2.yaml').stderr).toContain('\n  x-note: 1 operation\n');
    expect(sandbox.run('join', '--ignore-field', 'x-note', 'v1.yaml', 'v2.yaml').stdout).toBe(joined);
    expect([sandbox.run().status, sandbox.read('all.yaml')]).toEqual([0, joined]);
  });

  test('does not overwrite an input', () => {
    const sandbox = new Sandbox(shop);
    expect(sandbox.run('join', 'v1.yaml', 'v2.yaml', '-o', 'v2.yaml').status).toBe(2);
    expect(sandbox.contents()).toEqual(shop);
  });

  test('gives a document on which each version is routed', () => {
    const sandbox = new Sandbox({ ...shop, 'v3.yaml': shop['v2.yaml'].replace("'2'", "'3'") });
    const request = (url, version) =>
      JSON.stringify({ method: 'POST', url, headers: { 'api-version': version } });
    sandbox.write(
      'requests.jsonl',
      ['/orders', '/faxes'].flatMap((url) => ['1', '2', '3'].map((each) => request(url, each))).join('\n'),
    );
    sandbox.run(
      'join',
      'v1.yaml',
      'v2.yaml',
      'v3.yaml',
      '--by',
      'header.Api-Version',
      '--to',
      'discriminator',
      '-o',
      'api.yaml',
    );
    const answers = sandbox
      .run('match', 'api.yaml', '--requests', 'requests.jsonl')
      .stdout.trim()
      .split('\n');
    expect(answers.map((line) => JSON.parse(line).operationId)).toEqual([
      'orderV1',
      'order',
      'order',
      'sendFax',
      null,
      null,
    ]);
  });
});

describe('--to documents', () => {
  test('writes a file for each version, and mirrors a document that has none', () => {
    const sandbox = new Sandbox({
      'apis/a/api.yaml': parcels['api.yaml'],
      'apis/plain.yaml': shop['v1.yaml'],
    });
    expect(sandbox.run('--to', 'documents', 'apis', '-o', 'out').status).toBe(0);
    expect(sandbox.contents('out')).toEqual({
      'a/api.1.yaml': snapshot('split/parcels/api.1.yaml'),
      'a/api.2.yaml': snapshot('split/parcels/api.2.yaml'),
      'plain.yaml': shop['v1.yaml'],
    });
  });

  test('takes along the files that the versions refer to', () => {
    const text = parcels['api.yaml'].replace('{ type: integer }', '{ $ref: grams.yaml }');
    const sandbox = new Sandbox({ 'api.yaml': text, 'grams.yaml': 'type: integer\n' });
    sandbox.run('--to', 'documents', '--format', 'json', 'api.yaml', '-o', 'out');
    expect(Object.keys(sandbox.contents('out'))).toEqual(['api.1.json', 'api.2.json', 'grams.yaml']);
  });

  test.each([[[]], [['--write']], [['--check']]])('says that it needs a folder, given %j', (flags) => {
    const { status, stderr } = new Sandbox(parcels).run('--to', 'documents', 'api.yaml', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining('needs a folder')]);
  });

  test('writes no version if one cannot be written', () => {
    const sandbox = new Sandbox({ ...parcels, 'out/api.2.yaml/taken': '' });
    expect(sandbox.run('--to', 'documents', 'api.yaml', '-o', 'out').status).toBe(2);
    expect(Object.keys(sandbox.contents('out'))).toEqual(['api.2.yaml/taken']);
  });
});

test('--pick works on a folder, from the configuration and with --check', () => {
  const sandbox = new Sandbox({
    'apis/api.yaml': parcels['api.yaml'],
    'oas-xform.config.yaml': "pick: '2'\n",
  });
  const statuses = [['--check'], ['--write'], ['--check']].map(
    (flags) => sandbox.run('apis', ...flags).status,
  );
  expect(statuses).toEqual([1, 0, 0]);
  expect(sandbox.read('apis/api.yaml')).toBe(snapshot('split/parcels/api.2.yaml'));
});

test('a request for a version that is not there is told those that are', () => {
  const request = { method: 'POST', url: '/orders', headers: { 'Api-Version': '3' } };
  const sandbox = new Sandbox({
    'api.yaml': snapshot('join/shop/joined.by.yaml'),
    'log.jsonl': `${JSON.stringify(request)}\n`.repeat(2),
  });
  const advice = /the document has the versions 1, 2;/g;
  expect(sandbox.run('match', 'api.yaml', 'POST', '/orders', '-H', 'Api-Version: 3').stdout).toMatch(advice);
  expect(sandbox.run('match', 'api.yaml', '--requests', 'log.jsonl').stderr.match(advice)).toHaveLength(1);
  expect(sandbox.run('match', 'api.yaml', 'GET', '/nowhere').stdout).not.toMatch(advice);
});
