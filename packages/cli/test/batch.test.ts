import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, statSync, symlinkSync, watch } from 'node:fs';
import { applyPatch } from 'diff';
import { shareOf } from '../src/batch/shard';
import type { Report } from '../src/index';
import { diffOf } from '../src/terminal/diff';
import { collapsed, manyDocuments, PETS, PLAIN } from './documents';
import { CLI, Sandbox } from './sandbox';

const FILES = {
  'apis/a/pets.yaml': PETS,
  'apis/plain.yml': PLAIN,
  'apis/chart.yaml': '{{- if .Values }}: [',
};

const found = (box: Sandbox, ...args: string[]): string[] =>
  (JSON.parse(box.collapse('--check', '--report', 'json', ...args).stdout) as Report).files.map(
    ({ file }) => file,
  );

describe('inputs', () => {
  test('a walk passes over dependencies, ignored files and links', () => {
    const names = ['a', 'node_modules/b', 'build/c', 'sub/d.gen', 'sub/e.gen', 'sub/f', 'old/g'];
    const box = new Sandbox({
      ...Object.fromEntries(names.map((name) => [`apis/${name}.yaml`, PLAIN])),
      '.git/HEAD': '',
      '.gitignore': 'build/\n*.gen.yaml\n',
      'apis/sub/.gitignore': '!e.gen.yaml\n',
    });
    symlinkSync(box.path('apis'), box.path('apis/loop'));
    expect(found(box, 'apis', '--ignore', 'old')).toEqual([
      'apis/a.yaml',
      'apis/sub/e.gen.yaml',
      'apis/sub/f.yaml',
    ]);
    expect(found(box, 'apis/build')).toEqual(['apis/build/c.yaml']);
  });

  test('globs match by depth, and a file counts once', () => {
    const box = new Sandbox(FILES);
    expect(found(box, 'apis/*.yml', 'apis/plain.yml')).toEqual(['apis/plain.yml']);
    expect(found(box, '**/p*.{yml,yaml}')).toEqual(['apis/a/pets.yaml', 'apis/plain.yml']);
  });

  test('two documents for one output stop the run, but two other files do not', () => {
    const box = new Sandbox({
      'a/package.json': '{}',
      'b/package.json': '{}',
      'a/x.yaml': PETS,
      'c/x.yaml': PETS,
    });
    expect(box.collapse('a', 'c', '-o', 'out').stderr).toContain('would both be written to out/x.yaml');
    expect(Object.keys(box.contents())).toHaveLength(4);
    expect(box.collapse('a', 'b', '-o', 'out').status).toBe(0);
  });

  test('the output folder is no input', () => {
    const box = new Sandbox({ 'pets.yaml': PETS, 'out/pets.yaml': PLAIN });
    box.collapse('.', '-o', 'out');
    expect(box.contents('out')).toEqual({ 'pets.yaml': collapsed(PETS) });
  });
});

describe('outputs', () => {
  test('a bad file is reported, and the others are mirrored', () => {
    const box = new Sandbox({ ...FILES, 'apis/bad.yaml': `${PETS}  /a#b: [\n` });
    const { status, stderr } = box.collapse('apis', '-o', 'out');
    expect(status).toBe(2);
    expect(stderr).toMatch(
      /^apis\/bad\.yaml:\d+:\d+ error [^]*\n1 changed, 1 unchanged, 1 skipped, 1 failed\n$/m,
    );
    expect(box.contents('out')).toEqual({ 'a/pets.yaml': collapsed(PETS), 'plain.yml': PLAIN });
  });

  test('--write keeps modes and links, and leaves unchanged files alone', () => {
    const box = new Sandbox(FILES);
    chmodSync(box.path('apis/a/pets.yaml'), 0o664);
    symlinkSync(box.path('apis/a/pets.yaml'), box.path('link.yaml'));
    const { ino } = statSync(box.path('apis/plain.yml'));
    expect(box.collapse('--write', 'link.yaml', 'apis/plain.yml').status).toBe(0);
    expect(box.contents()).toEqual({ ...FILES, 'apis/a/pets.yaml': collapsed(PETS) });
    expect(statSync(box.path('link.yaml')).mode & 0o777).toBe(0o664);
    expect(lstatSync(box.path('link.yaml')).isSymbolicLink()).toBe(true);
    expect(statSync(box.path('apis/plain.yml')).ino).toBe(ino);
  });

  test('--check and --diff write nothing, and the diff applies', () => {
    const box = new Sandbox(FILES);
    const { status, stdout, stderr } = box.collapse('--check', '--diff', '--quiet', 'apis');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^would change apis\/a\/pets\.yaml.*\n$/);
    expect(applyPatch(PETS, stdout)).toBe(collapsed(PETS));
    expect(box.contents()).toEqual(FILES);
  });

  describe.each([
    ['git', ['apply']],
    ['patch', ['-p1', '--force']],
  ])('%s', (program, args) => {
    const apply = (box: Sandbox, input: string): unknown =>
      spawnSync(program, args, { cwd: box.folder, input }).status;

    test('applies a diff, whatever the names and line ends', () => {
      const crlf = (text: string): string => `\ufeff${text.replaceAll('\n', '\r\n').trimEnd()}`;
      const files = {
        'my api/a b.yaml': PETS,
        'é "x".yaml': PETS,
        'crlf.yaml': crlf(PETS),
        'real/c.yaml': PETS,
      };
      const box = new Sandbox(files);
      symlinkSync('real/c.yaml', box.path('link.yaml'));
      expect(apply(box, box.collapse('--diff', 'link.yaml', '.').stdout)).toBe(0);
      expect(box.contents()).toEqual(
        Object.fromEntries(Object.entries(files).map(([name, text]) => [name, collapsed(text)])),
      );
    });

    test('applies a diff of a file beside the working directory where the note says', () => {
      const box = new Sandbox({ 'spec/a.yaml': PETS, 'app/package.json': '{}' });
      const { stdout, stderr } = box.in('app').collapse('--diff', '../spec/a.yaml');
      expect(stderr).toContain(`has its names from ${box.folder}\n`);
      apply(box, stdout);
      expect(box.read('spec/a.yaml')).toBe(collapsed(PETS));
    });
  });

  test('a diff of very many lines applies too', () => {
    const text = (mark: string): string =>
      `top\n${Array.from({ length: 3000 }, (_, n) => mark + n).join('\n')}\nend`;
    expect(applyPatch(text('a'), diffOf({ file: 'x', before: text('a'), after: text('b') }))).toBe(text('b'));
  });

  test('--strict fails a document with a warning, and does not write it', () => {
    const box = new Sandbox({ 'apis/a.yaml': `${PETS}x-a: 1 # A comment\n`, 'apis/b.yaml': PETS });
    expect(box.collapse('apis', '--format', 'json', '--strict', '-o', 'out').status).toBe(2);
    expect(Object.keys(box.contents('out'))).toEqual(['b.json']);
  });

  test('--report json says what became of each file', () => {
    const { stdout } = new Sandbox(FILES).collapse('--write', '--report', 'json', 'apis', 'gone.yaml');
    expect(JSON.parse(stdout)).toMatchObject({
      files: [
        { file: 'apis/a/pets.yaml', status: 'changed', read: ['fragment'], groups: [{ tag: 'body.kind' }] },
        { file: 'apis/chart.yaml', status: 'skipped' },
        { file: 'apis/plain.yml', status: 'unchanged' },
        { file: 'gone.yaml', status: 'failed', diagnostics: [{ code: 'cannot-read', file: 'gone.yaml' }] },
      ],
      totals: { changed: 1, unchanged: 1, skipped: 1, failed: 1 },
    });
  });
});

describe('workers and shards', () => {
  test('neither changes the result', () => {
    const box = new Sandbox(manyDocuments(12));
    const [one, three] = ['1', '3'].map((jobs) =>
      box.collapse('apis', '-o', jobs, '--jobs', jobs, '--report', 'json'),
    );
    for (const shard of ['1/2', '2/2']) box.collapse('apis', '-o', 'shards', '--shard', shard);
    expect(three?.stdout.replaceAll('"3/', '"1/')).toBe(one?.stdout);
    expect(Object.keys(box.contents('1'))).toHaveLength(12);
    expect(box.contents('3')).toEqual(box.contents('1'));
    expect(box.contents('shards')).toEqual(box.contents('1'));
  });

  test('shards are balanced by size', () => {
    const share = (index: number): number[] => shareOf([1, 9, 2, 3, 3], (n) => n * 1e6, { index, count: 2 });
    expect([share(1), share(2)]).toEqual([[9], [3, 3, 2, 1]]);
  });

  test('killed midway, every file is old or new, and a second run finishes', async () => {
    const before = manyDocuments(400);
    const after = Object.fromEntries(Object.entries(before).map(([name, text]) => [name, collapsed(text)]));
    const box = new Sandbox(before);
    const child = spawn(process.execPath, [CLI, '--to', 'discriminator', '--write', '--jobs', '2', 'apis'], {
      cwd: box.folder,
      stdio: 'ignore',
    });
    const watcher = watch(box.path('apis'), (_, name) => name?.endsWith('.yaml') && child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();

    const states = Object.keys(before).map((name) => [before[name], after[name]].indexOf(box.read(name)));
    expect(signal).toBe('SIGKILL');
    expect(new Set(states)).toEqual(new Set([0, 1]));

    box.write(`apis/.oas-xform-${child.pid}-abc.tmp`, 'half a');
    expect(box.collapse('--write', 'apis').status).toBe(0);
    expect(box.contents()).toEqual(after);
  });
});
