import { spawnSync } from 'node:child_process';
import { chmodSync, statSync, utimesSync } from 'node:fs';
import { constants } from 'node:os';
import { HOST_SYSTEM } from '../src/files/renaming';
import { recover } from '../src/files/staging';
import { writeFiles } from '../src/files/write';
import { diffOf } from '../src/terminal/diff';
import { Sandbox } from './sandbox';

const OLD = { 'paths/gone.yaml': 'gone\n', 'paths/kept.yaml': 'old\n', 'root.yaml': 'old root\n' };
const NEW = { 'more/new.yaml': 'new\n', 'paths/kept.yaml': 'newer\n', 'root.yaml': 'new root\n' };
const NAMES = ['more/new.yaml', 'paths/gone.yaml', 'paths/kept.yaml', 'root.yaml'];

const writesIn = (box) =>
  NAMES.map((name) => ({ target: box.path(name), content: NEW[name] && Buffer.from(NEW[name]) }));

/** A system that refuses the renames and removals for which `isRefused(file, count)` holds. It counts from 1. */
function refusing(platform, isRefused) {
  let count = 0;
  const guard = (file) => {
    if (isRefused(file, ++count))
      throw Object.assign(new Error('EPERM'), { code: 'EPERM', errno: -constants.errno.EPERM });
  };
  return {
    platform,
    rename: (from, to) => (guard(to), HOST_SYSTEM.rename(from, to)),
    remove: (file) => (guard(file), HOST_SYSTEM.remove(file)),
    sleep: jest.fn(),
  };
}

test('files are created, replaced and removed together', () => {
  const box = new Sandbox(OLD);
  writeFiles(writesIn(box));
  expect(box.contents()).toEqual(NEW);
});

test('a file that has the right bytes is not touched', () => {
  const box = new Sandbox({ ...NEW, 'root.yaml': 'now root\n' });
  for (const name of Object.keys(NEW)) utimesSync(box.path(name), 1000, 1000);
  writeFiles(writesIn(box));
  expect(Object.keys(NEW).filter((name) => statSync(box.path(name)).mtimeMs !== 1e6)).toEqual(['root.yaml']);
  expect(box.contents()).toEqual(NEW);
});

test('on Windows, a file that is open for a moment is waited for', () => {
  const box = new Sandbox(OLD);
  const system = refusing('win32', (_, count) => count % 3 !== 0);
  writeFiles(writesIn(box), system);
  expect(box.contents()).toEqual(NEW);
  expect(system.sleep).toHaveBeenCalledTimes(8);
});

describe.each(['win32', 'linux'])('on %s', (platform) => {
  test.each(NAMES)('no file changes if %s stays refused', (name) => {
    const box = new Sandbox(OLD);
    chmodSync(box.path('paths/gone.yaml'), 0o640);
    const system = refusing(platform, (file) => file.endsWith(name));
    expect(() => writeFiles(writesIn(box), system)).toThrow(`${name}:1:1 cannot write it`);
    expect(box.contents()).toEqual(OLD);
    expect(statSync(box.path('paths/gone.yaml')).mode & 0o777).toBe(0o640);
    expect(system.sleep.mock.calls.length > 0).toBe(platform === 'win32');
  });
});

test.each([2, 3, 4])(
  'where change %i and the way back are refused, the next run restores the files',
  (first) => {
    const box = new Sandbox(OLD);
    const system = refusing('linux', (_, count) => count >= first);
    expect(() => writeFiles(writesIn(box), system)).toThrow('could not be put back');
    recover([box.path('root.yaml')]);
    expect(box.contents()).toEqual(OLD);
  },
);

test.each([
  ['git', ['apply']],
  ['patch', ['-p1']],
])('%s takes a diff with new, removed and empty files', (program, args) => {
  const before = { ...OLD, 'was empty.yaml': '', 'old name.yaml': 'no line end' };
  const after = { ...NEW, 'was empty.yaml': 'a\r\n', 'new näme.yaml': 'no line end' };
  const box = new Sandbox(before);
  const input = Object.keys({ ...before, ...after })
    .map((name) => diffOf({ file: box.path(name), before: before[name], after: after[name] }, box.folder))
    .join('');
  const flags = program === 'patch' ? ['--binary'] : [];
  expect(spawnSync(program, [...args, ...flags], { cwd: box.folder, input }).status).toBe(0);
  expect(box.contents()).toEqual(after);
});
