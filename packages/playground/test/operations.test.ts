import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, ROOT, Sandbox } from '../../cli/test/sandbox';
import { commandLine } from '../src/command-line';
import { MULTI_SEGMENT_ENCODINGS, OVERLOAD_ENCODINGS } from '../src/encodings';
import { mistakeInDepth } from '../src/settings';
import { reachedAmong, wantedOf } from '../src/routing/group';
import { requestOf } from '../src/routing/request-text';
import { operations } from '../src/worker/operations';

const jobFor = (snapshot, settings = { to: ['discriminator'] }) => ({
  source: { file: 'api.yaml', text: readFileSync(join(ROOT, 'snapshots', snapshot, 'input.yaml'), 'utf8') },
  settings,
});

test('the page offers every encoding that can be written', () => {
  const { stderr } = new Sandbox({ 'api.yaml': '' }).run('--to', 'unknown', 'api.yaml');
  const known = /use one of (.*)/.exec(stderr)[1].split(', ');
  const writable = known.filter((name) => name !== 'documents');
  expect(Object.keys({ ...OVERLOAD_ENCODINGS, ...MULTI_SEGMENT_ENCODINGS }).sort()).toEqual(writable.sort());
});

test.each([
  { to: ['discriminator', 'greedy'], queryStyle: 'flat', strip: true, format: 'json', undo: false },
  { to: ['fragment'], from: 'fragment', fragmentStyle: 'label' },
  { to: ['discriminator'], tag: "-it's" },
])('the command line prints what the page shows: %j', (settings) => {
  const job = jobFor('fragment/queue', settings);
  const box = new Sandbox({ 'api.yaml': job.source.text });
  const command = commandLine(job).replace('npx oas-xform', `node '${CLI}'`);
  expect(execSync(command, { cwd: box.folder, encoding: 'utf8', stdio: 'pipe' })).toBe(
    operations.convert(job).result.text,
  );
});

test.each([
  [{ to: ['discriminator'] }, true],
  [{ to: ['discriminator'], strip: true }, false],
  [{ to: ['discriminator'], format: 'json' }, false],
])('the way back after %j is exact: %s', (settings, isExact) => {
  const job = jobFor('fragment/teams', settings);
  const { result, output } = operations.convert(job);
  const back = operations.wayBack({ source: job.source, result });
  expect(back && operations.convert({ source: output, settings: back }).result.text).toBe(
    isExact ? job.source.text : null,
  );
});

test('the page allows the depths that the command allows', () => {
  const box = new Sandbox({ 'api.yaml': 'openapi: 3.0.3\n' });
  const depths = ['0', '1', '32', '33'];
  expect(depths.map((depth) => mistakeInDepth(depth) === undefined)).toEqual(
    depths.map((depth) => box.run('--to', 'expanded', '--depth', depth, 'api.yaml').status === 0),
  );
});

test('of overloads that share an operationId, the one that a request has reached is marked', () => {
  const get = { get: { operationId: 'read' } };
  const paths = { '/a#query.v==1': get, '/a#query.v==10': get, '/b#query.v==1': get };
  const job = {
    source: { file: 'api.json', text: JSON.stringify({ openapi: '3.0.3', paths }) },
    settings: {},
  };
  const { groups } = operations.inspect(job);
  const marked = groups.flatMap((group) =>
    group.overloads.map((overload) => {
      const { request } = requestOf(operations.sample({ job, wanted: [wantedOf(group, overload)] }));
      return reachedAmong(groups, operations.route({ job, request })).overload === overload;
    }),
  );
  expect(marked).toEqual([true, true, true]);
});

test.each([
  [
    { line: 'put /a?b HTTP/1.1', headers: 'A: 1\n\nA: 2:3' },
    { request: { method: 'put', url: '/a?b', headers: { a: ['1', '2:3'] } } },
  ],
  [{ line: '/a', body: 'x=1' }, { request: { method: 'GET', url: '/a', headers: {}, body: 'x=1' } }],
  [{ line: 'GET b/my file.txt' }, { request: { method: 'GET', url: 'b/my file.txt', headers: {} } }],
  [{ line: 'GET' }, { mistake: expect.stringContaining('a method and a URL') }],
  [{ line: '/a', headers: 'A' }, { mistake: expect.stringContaining('name: value') }],
  [{ line: '/a', body: '{"a' }, { mistake: expect.stringContaining('not JSON') }],
])('a typed request is read: %j', (text, reading) => {
  expect(requestOf({ headers: '', body: '', ...text })).toEqual(reading);
});
