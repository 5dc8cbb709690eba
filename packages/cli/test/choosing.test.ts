import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { sourcesOf } from '../src/code/sources/files';
import { expandInputs } from '../src/files/inputs';
import { relativeTo } from '../src/files/paths';
import { filesMatcher } from '../src/files/patterns';
import { walk } from '../src/files/walk';
import { PETS } from './documents';
import { Sandbox } from './sandbox';

const NAMES = [
  ...['a', 'v1', 'v2', 'app/(shop)/a', 'app/shop/a', 'app/[id]/a', 'app/i/a', 'app/{id}/a', 'API (old)/v1/a'],
  ...['specs/a', 'specs/a.draft', 'specs/vendor/a', 'specs/vendor/deep/a'],
];
const box = new Sandbox(Object.fromEntries(NAMES.map((name) => [`${name}.yaml`, PETS])));
const short = (files: string[]): string =>
  files.map((file) => relativeTo(box.folder, file).replace('.yaml', '')).join(' ');

const inputs = async (args: string[], ...patterns: string[]): Promise<string> => {
  const options = { ignore: [{ folder: box.folder, patterns }] };
  return short((await expandInputs(args.map(box.path, box), options)).map(({ file }) => file));
};

describe.each([
  ['app/(shop)/*', 'app/(shop)/a'],
  ['*/(shop)/*', 'app/(shop)/a'],
  ['API (old)/**/*.yaml', 'API (old)/v1/a'],
  ['app/[id]/*', 'app/[id]/a'],
  ['app/{id}/*', 'app/{id}/a'],
  ['v[!2].yaml', 'v1'],
  ['v{1..2}.yaml', 'v1 v2'],
  ['app/@(shop|i)/*', 'app/i/a app/shop/a'],
  ['{app/i,specs/vendor/deep}/*.yaml', 'app/i/a specs/vendor/deep/a'],
  ['./specs/vendor', 'specs/vendor/a specs/vendor/deep/a'],
  ['app/../specs/*.draft.yaml', 'specs/a.draft'],
])('%s names the same files', (pattern, expected) => {
  const all = NAMES.map((name) => box.path(`${name}.yaml`)).sort();

  test('as an input, and under --code', async () => {
    expect(await inputs([pattern])).toBe(expected);
    expect(short(await sourcesOf([box.path(pattern)], []))).toBe(expected);
  });

  test('in an ignore list, and in an override', () => {
    const taken = walk(box.folder, { ignore: [{ folder: box.folder, patterns: [pattern] }] });
    expect(short(all.filter((file) => !taken.includes(file)))).toBe(expected);
    expect(short(all.filter(filesMatcher(box.folder, [pattern])))).toBe(expected);
  });
});

test.each([
  [['specs/**/*.yaml', '!specs/vendor/**'], 'specs/a.draft specs/a'],
  [['!specs/vendor', 'specs'], 'specs/a.draft specs/a'],
  [['v1.yaml', 'v2.yaml', '!v2.yaml'], 'v1'],
  [['specs', '!**/{deep,*.draft.yaml}'], 'specs/a specs/vendor/a'],
  [['!(v*).yaml'], 'a'],
])('the arguments %j take %s', (args, expected) => {
  const { files } = JSON.parse(box.collapse('--check', '--report', 'json', ...args).stdout);
  expect(short(files.map(({ file }: { file: string }) => box.path(file)))).toBe(expected);
});

test.each([
  [['vendor', '*.draft.yaml'], 'specs', 'specs/a'],
  [['/specs/vendor/'], 'specs', 'specs/a.draft specs/a'],
  [[box.path('specs/vendor')], 'specs', 'specs/a.draft specs/a'],
  [['*.yaml', '!*.draft.yaml'], 'specs', 'specs/a.draft'],
  [['vendor/', 'deep/'], 'specs/vendor', 'specs/vendor/a'],
  [['specs/**'], 'specs/vendor/deep', 'specs/vendor/deep/a'],
  [['*.yaml'], 'v1.yaml', 'v1'],
])('ignoring %j, %s takes %s', async (patterns, input, expected) => {
  expect(await inputs([input], ...patterns)).toBe(expected);
});

test.each(['[...rest]', '[[lang]]', '[[...slug]]', '[my-id]', '[id=uuid]'])(
  'a folder named %s is found after a wildcard',
  (name) => {
    const routes = new Sandbox({ [`app/${name}/a.yaml`]: PETS, 'app/s/a.yaml': PETS });
    const taken = walk(routes.folder, { ignore: [{ folder: routes.folder, patterns: [`**/${name}/*`] }] });
    expect(taken).toEqual([routes.path('app/s/a.yaml')]);
  },
);

test('a file that is left out is not taken through a symbolic link', () => {
  const linked = new Sandbox({ 'ours/a.yaml': PETS, 'vendor/a.yaml': PETS });
  symlinkSync('vendor', linked.path('latest'));
  expect(linked.collapse('--write', 'latest', 'ours', 'vendor', '!vendor').status).toBe(0);
  expect(linked.read('vendor/a.yaml')).toBe(PETS);
  expect(linked.read('ours/a.yaml')).not.toBe(PETS);
});

test('beside its folder, an ignore list has only its names without a slash', () => {
  const ignore = [{ folder: box.path('app'), patterns: ['specs/vendor', 'deep', '../specs/a.yaml'] }];
  expect(short(walk(box.path('specs'), { ignore }).sort())).toBe('specs/a.draft specs/vendor/a');
});

test.each([
  [['vendor/**', '!vendor/deep'], 'specs/vendor/a'],
  [['/a.yaml'], 'specs/a'],
  [['a.yaml'], 'specs/a specs/vendor/a specs/vendor/deep/a'],
  [['!vendor'], 'specs/a specs/a.draft'],
  [['../v1.yaml'], 'v1'],
  [['specs'], ''],
])('in specs, an override of %j is for %s', (files, expected) => {
  const all = NAMES.map((name) => box.path(`${name}.yaml`));
  expect(short(all.filter(filesMatcher(box.path('specs'), files)))).toBe(expected);
});

test('a walk passes over what git check-ignore names', () => {
  const folders = ['', 'a/', 'b/', 'a/a/', 'a/b/', 'b/a/', 'a/b/c/', '(c)/'];
  const names = ['x.yaml', 'y.json', '.z', 'c d', '#e', '!f', '{a,b}', 'A'];
  const files = folders.flatMap((folder) => names.map((name) => folder + name)).sort();
  const repository = new Sandbox(Object.fromEntries(files.map((file) => [file, ''])));
  const git = (args: string[], input = ''): string =>
    spawnSync('git', ['-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false', ...args], {
      cwd: repository.folder,
      input,
      encoding: 'utf8',
    }).stdout;
  git(['init', '--quiet']);

  const segment = fc.constantFrom(
    ...[
      'a',
      'b',
      'c',
      'a',
      'b',
      '*',
      '**',
      '?',
      '.',
      '(c)',
      '[!a]',
      '[a-b]',
      '[[:upper:]]',
      '*.yaml',
      'x.*',
      '.*',
    ],
    ...['c d', 'c\\ d', '#e', '\\#e', '\\!f', '{a,b}', '@(a|b)'],
  );
  const line = fc
    .tuple(
      fc.constantFrom('', '', '/', '!', '!', '!/'),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', '/', ' ', '\r'),
    )
    .map(([before, segments, after]) => `${before}${segments.join('/')}${after}\n`);
  const lists = ['.git/info/exclude', '.gitignore', 'a/.gitignore', 'a/b/.gitignore'];

  fc.assert(
    fc.property(fc.tuple(...lists.map(() => fc.array(line, { maxLength: 4 }))), (contents) => {
      lists.forEach((list, index) => repository.write(list, contents[index]?.join('') ?? ''));
      const ignored = git(['check-ignore', '--stdin', '-z'], files.join('\0')).split('\0');
      const taken = walk(repository.folder, {}).map((file) => relativeTo(repository.folder, file));
      expect(files.filter((file) => taken.includes(file))).toEqual(
        files.filter((file) => !ignored.includes(file)),
      );
    }),
    { seed: 16, numRuns: 100 },
  );
});
