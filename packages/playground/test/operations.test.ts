import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, ROOT, Sandbox } from '../../cli/test/sandbox';
import { commandLine } from '../src/command-line';
import { MULTI_SEGMENT_ENCODINGS, OVERLOAD_ENCODINGS } from '../src/encodings';
import { branchesOf } from '../src/routing/group';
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

test.each([
  'fragment/teams',
  'fragment/queue',
  'fragment/storage',
  'query/photos',
  'templates/rooms',
  'versions/recipes',
  'array/plants',
])('in %s, the sample request for an overload reaches it, or the winner of its tie', (snapshot) => {
  const job = jobFor(snapshot);
  const pairs = operations.inspect(job).groups.flatMap((group) =>
    branchesOf(group).flatMap(({ overloads }) =>
      overloads.map((overload) => {
        const { request } = requestOf(operations.sample({ job, group, overload }));
        return [operations.route({ job, request }).match?.operationId, overloads[0].operationId];
      }),
    ),
  );
  expect(pairs.length).toBeGreaterThan(1);
  expect(pairs.map(([reached]) => reached)).toEqual(pairs.map(([, winner]) => winner));
});

test.each([
  [
    { line: 'put /a?b HTTP/1.1', headers: 'A: 1\n\nA: 2:3' },
    { request: { method: 'put', url: '/a?b', headers: { A: ['1', '2:3'] } } },
  ],
  [{ line: '/a', body: 'x=1' }, { request: { method: 'GET', url: '/a', headers: {}, body: 'x=1' } }],
  [{ line: 'GET' }, { mistake: expect.stringContaining('a method and a URL') }],
  [{ line: '/a', headers: 'A' }, { mistake: expect.stringContaining('name: value') }],
  [{ line: '/a', body: '{"a' }, { mistake: expect.stringContaining('not JSON') }],
])('a typed request is read: %j', (text, reading) => {
  expect(requestOf({ headers: '', body: '', ...text })).toEqual(reading);
});

test.each(['greedy/files', 'rfc6570/files', 'star/files', 'wildcard/files', 'x-multi-segment/repos'])(
  'in %s, the sample request for a parameter has slashes in it',
  (snapshot) => {
    const job = jobFor(snapshot);
    const values = operations.inspect(job).multiSegment.map((parameter) => {
      const { request } = requestOf(operations.sample({ job, parameter }));
      return operations.route({ job, request }).match?.pathParams[parameter.name];
    });
    expect(values).toEqual([expect.stringContaining('/'), expect.stringContaining('/')]);
  },
);

test('each path parameter of a sample request fits its schema', () => {
  const schemas = {
    id: { type: 'integer', minimum: 100 },
    day: { type: 'string', format: 'date' },
    name: {},
  };
  const parameters = Object.entries(schemas).map(([name, schema]) => ({
    name,
    in: 'path',
    required: true,
    schema,
  }));
  const paths = { '/a/{id}/{day}/{name}#one': { parameters, get: { operationId: 'one' } } };
  const job = {
    source: { file: 'api.json', text: JSON.stringify({ openapi: '3.0.3', paths }) },
    settings: {},
  };
  const [group] = operations.inspect(job).groups;
  expect(operations.sample({ job, group, overload: group.overloads[0] }).line).toBe(
    'GET /a/100/2024-01-31/example',
  );
});
