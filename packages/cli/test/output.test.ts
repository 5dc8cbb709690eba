import { spawnSync } from 'node:child_process';
import { lstatSync, symlinkSync } from 'node:fs';
import { collapsed, PETS } from './documents';
import { CLI, Sandbox } from './sandbox';

const onPosix = process.platform === 'win32' ? describe.skip : describe;
const MERGE = ['--to', 'discriminator'];

const inShell = (box, script, ...args) =>
  spawnSync('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], {
    cwd: box.folder,
    encoding: 'utf8',
  });

onPosix('where a file cannot grow', () => {
  const limited = (redirection, args) => {
    const requests = '{"method": "GET", "url": "/pets"}\n'.repeat(60);
    const box = new Sandbox({ 'a.yaml': PETS, 'old.yaml': 'old', 'requests.jsonl': requests });
    // One block has 512 bytes in some shells and 1024 in others.
    inShell(box, 'ulimit -f 1; head -c 2000 /dev/zero > full.txt');
    box.write('full.txt', box.read('full.txt').slice(20));
    return { box, ...inShell(box, `ulimit -f 1; exec "$@" ${redirection}`, ...args) };
  };

  test.each([
    [[...MERGE, 'a.yaml']],
    [[...MERGE, '--check', '--diff', 'a.yaml']],
    [['inspect', '--json', 'a.yaml']],
    [['match', 'a.yaml', '--requests', 'requests.jsonl']],
  ])('%j says that its output is cut short', (args) => {
    const { status, stderr } = limited('>> full.txt', args);
    expect(stderr).toContain('error cannot-write: standard output is incomplete: file too large');
    expect(stderr).not.toMatch(/\n\s+at /);
    expect(status).toBe(2);
  });

  test('a report that is cut short on standard error fails the run', () => {
    expect(limited('2>> full.txt', [...MERGE, '--report', 'json', 'a.yaml']).status).toBe(2);
  });

  test('-o leaves the old file, and nothing else', () => {
    const { box, status } = limited('', [...MERGE, 'a.yaml', '-o', 'old.yaml']);
    expect(status).toBe(2);
    expect(box.read('old.yaml')).toBe('old');
    expect(Object.keys(box.contents())).toEqual(['a.yaml', 'full.txt', 'old.yaml', 'requests.jsonl']);
  });
});

onPosix('an output', () => {
  test('that is a link to a missing file stays a link', () => {
    const box = new Sandbox({ 'a.yaml': PETS });
    symlinkSync('next.yaml', box.path('latest.yaml'));
    symlinkSync('build/api.yaml', box.path('next.yaml'));
    expect(box.collapse('a.yaml', '-o', 'latest.yaml').status).toBe(0);
    expect(lstatSync(box.path('latest.yaml')).isSymbolicLink()).toBe(true);
    expect(box.read('build/api.yaml')).toBe(collapsed(PETS));
  });

  test('that is a link to itself is refused', () => {
    const box = new Sandbox({ 'a.yaml': PETS });
    symlinkSync('loop.yaml', box.path('loop.yaml'));
    const { status, stderr } = box.collapse('a.yaml', '-o', 'loop.yaml');
    expect([status, stderr]).toEqual([2, expect.stringContaining('too many symbolic links')]);
  });

  test('that names standard output adds to the file behind it', () => {
    const box = new Sandbox({ 'a.yaml': PETS, log: 'before\n' });
    inShell(box, 'exec "$@" >> log', ...MERGE, 'a.yaml', '-o', '/dev/stdout');
    expect(box.read('log')).toBe(`before\n${collapsed(PETS)}`);
  });
});

test('control and direction characters are spelled out on a terminal, and only there', () => {
  const comment = '# \u001b[2J \u202e \u200f';
  const box = new Sandbox({ 'a.yaml': `${comment}\n${PETS}`, 'tty.cjs': 'process.stdout.isTTY = true;' });
  expect(box.collapse('a.yaml').stdout).toContain(comment);
  const { stdout } = box.node(['--require', './tty.cjs', CLI, ...MERGE, 'a.yaml']);
  expect(stdout).toBe(`# \\u001b[2J \\u202e \\u200f\n${collapsed(PETS)}`);
});
