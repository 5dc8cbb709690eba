import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI, documentOf, EXAMPLES, jsonLines, oasXform } from './command';

const STORAGE = 'fragment.storage.yaml';
const TEAMS = 'fragment.teams.yaml';

test('a match comes with its parameters and its reasons', () => {
  expect(oasXform(['match', STORAGE, 'put', '/my%20box', '-H', 'X-Copy-From: a:b'])).toEqual({
    status: 0,
    stdout:
      'copyBox  PUT /{box}\n  box = my box\n  selected by header x-copy-from\n  createBox has fewer selectors\n',
    stderr: '',
  });
});

test('a miss exits 1, and names the nearest overload', () => {
  const { status, stdout } = oasXform([
    'match',
    TEAMS,
    'POST',
    '/teams/7',
    '--body',
    '{"operation":"add"}',
    '--json',
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    operationId: null,
    explanation: expect.arrayContaining([
      expect.stringContaining('addMember needs body operation="add members"'),
    ]),
  });
});

test('text from the document cannot steer the terminal', () => {
  const input = documentOf({ '/': { get: { operationId: 'a\u001b[2Jb' } } });
  expect(oasXform(['match', '-', 'GET', '/'], { input }).stdout).toMatch(/^a\\u001b\[2Jb /);
});

test('a bad line gets an error line, and the run goes on', () => {
  const input =
    '\uFEFF{"method":"GET","url":"/health"}\r\n{\n\n{"url":"/"}\n[]\n{"method":"GET","url":"/"}\n{"method":"GET","url":"/b"}';
  const { status, stdout, stderr } = oasXform(['match', STORAGE, '--requests', '-'], { input });
  expect(jsonLines(stdout)).toMatchObject([
    { operationId: 'health', path: '/health', pathParams: {} },
    { operationId: null, error: expect.stringContaining('not JSON'), line: 2 },
    { operationId: null, error: expect.stringContaining('"method"'), line: 4 },
    { operationId: null, error: 'the line is not an object', line: 5 },
    { operationId: null, path: null },
    { operationId: 'listItems', pathParams: { box: 'b' } },
  ]);
  expect(stderr).toContain('<stdin>:2:1 error bad-request');
  expect(status).toBe(2);
});

test('a line is answered before the next one arrives', async () => {
  const child = spawn(process.execPath, [CLI, 'match', STORAGE, '--requests', '-'], { cwd: EXAMPLES });
  child.stdin.write('{"method":"GET","url":"/health"}\n');
  const [answer] = (await once(child.stdout, 'data')) as [Buffer];
  child.stdin.end();
  expect(answer.toString()).toContain('"health"');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  [[TEAMS, 'GET'], 'no request to match'],
  [[TEAMS, '/teams', 'GET'], 'is not a method'],
  [[TEAMS, 'GET', '/', '-H', 'name'], 'is not a header'],
  [[TEAMS, 'POST', '/', '--body', '{a'], '--body is not JSON'],
  [[TEAMS, 'POST', '/', '--body', '1', '--body', '2'], 'more than once'],
  [[TEAMS, '--requests', 'missing.jsonl'], 'missing.jsonl:1:1 error cannot-read'],
  [[TEAMS, '--requests', '.'], 'cannot-read'],
  [['-', '--requests', '-'], 'both be standard input'],
])('%j is an error', (args, message) => {
  expect(oasXform(['match', ...args])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
