import { spawnSync } from 'node:child_process';
import { annotationOf } from '../src/terminal/annotations';
import { absolute } from '../src/files/paths';
import { collapsed, PETS } from './documents';
import { CLI, Sandbox } from './sandbox';

const BROKEN = `${PETS}  /x: {\n`;
const MERGE = ['--to', 'discriminator', '--report', 'github'];

const run = (box, args, workspace = box.folder) =>
  spawnSync(process.execPath, [CLI, ...args], {
    cwd: box.folder,
    encoding: 'utf8',
    env: { ...process.env, GITHUB_WORKSPACE: workspace },
  });

test('text from a document, and the name of its file, stay text', () => {
  const diagnostic = {
    ...{ severity: 'info', code: 'no-tag', line: 3, column: 5 },
    file: absolute('a, b::100%\n.yaml'),
    cause: 'one\n::error::two %0A',
    hint: 'three',
  };
  expect(annotationOf(diagnostic)).toBe(
    '::notice file=a%2C b%3A%3A100%25%0A.yaml,line=3,col=5,title=no-tag::a, b::100%25\\u000a.yaml:3:5 one\\u000a::error::two %250A%0Ahint: three',
  );
});

test('names start at the checkout, and no other line has a name', () => {
  const box = new Sandbox({ 'api/::error::a.yaml': PETS, 'api/b.yaml': BROKEN });
  const { status, stdout, stderr } = run(box.in('api'), [...MERGE, '--check', '.'], box.folder);
  expect([status, stderr]).toEqual([2, '1 would change, 0 unchanged, 1 failed\n']);
  expect(stdout).toMatch(/^::error file=api\/b.yaml,line=\d+,col=\d+,title=invalid-syntax::/m);
  expect(stdout).toContain('::error file=api/%3A%3Aerror%3A%3Aa.yaml,line=1,col=1,title=stale::');
});

test('beside a document, the annotations go to standard error', () => {
  const { stdout, stderr } = run(new Sandbox({ 'a.yaml': PETS }), [...MERGE, '--depth', '2', 'a.yaml']);
  expect(stdout).toBe(collapsed(PETS));
  expect(stderr).toMatch(/^::warning title=idle-flag::--depth has no effect/);
});

test.each([
  ['--check', 1, 'file=out.yaml,line=1,col=1,title=stale::out.yaml:1:1 this output is missing'],
  ['--config bad.yaml', 2, 'file=bad.yaml,line=1,col=1,title=bad-config'],
  ['join a.yaml b.yaml -o x.yaml', 2, 'title=invalid-syntax'],
  ['router b.yaml -o x.ts', 2, 'title=invalid-syntax'],
])('oas-xform %s is annotated', (line, exit, text) => {
  const box = new Sandbox({
    'a.yaml': PETS,
    'b.yaml': BROKEN,
    'bad.yaml': 'too: query\n',
    'oas-xform.config.yaml': 'outputs: [{ input: a.yaml, to: query, out: out.yaml }]',
  });
  const { status, stdout } = run(box, [...line.split(' '), '--report', 'github']);
  expect([status, stdout]).toEqual([exit, expect.stringContaining(text)]);
});
