// The rules of Windows, on any platform. writing.test.ts has the renames that it refuses.
import { win32 } from 'node:path';
import { convert } from '@oas-xform/transforms';
import { globAt } from '../src/files/glob';
import { pathsOn } from '../src/files/paths';
import { covers, exclusion, filesMatcher, ignorePattern } from '../src/files/patterns';
import { PLAIN } from './documents';

const paths = pathsOn(win32);
const { absolute, slashed } = paths;
const HERE = absolute('C:\\repo');
const SHARE = absolute('\\\\server\\share\\repo');

test('a file has one name, however it is written', () => {
  expect(absolute('c:\\repo\\apis', '..\\a.yaml')).toBe('C:/repo/a.yaml');
  expect(absolute('//server/share/repo')).toBe(SHARE);
  expect(win32.normalize(SHARE)).toBe('\\\\server\\share\\repo');
});

test('nothing on another drive or share is inside a folder', () => {
  const others = ['C:\\REPO\\a.yaml', 'D:\\repo\\a.yaml', '\\\\server\\share\\repo\\a.yaml'];
  expect(others.map((file) => paths.isInside(HERE, absolute(file)))).toEqual([true, false, false]);
  expect(paths.commonFolder([`${SHARE}/a/b`, `${SHARE}/c`])).toBe(SHARE);
});

test.each([
  [HERE, 'apis\\**\\*.yaml', 'C:\\repo\\apis'],
  [HERE, 'D:\\apis\\**\\*.yaml', 'D:\\apis'],
  [HERE, 'd:/apis/{v1,v2}/*.yaml', 'D:\\apis'],
  [HERE, '\\apis\\*\\a.yaml', 'C:\\apis'],
  [HERE, '\\\\server\\share\\apis\\*\\*.yaml', '\\\\server\\share\\apis'],
  [SHARE, '..\\apis\\*\\*.yaml', '\\\\server\\share\\apis'],
])('in %s, the glob %s starts at %s', (folder, written, base) => {
  const glob = globAt(folder, slashed(written), paths);
  expect(glob.base).toBe(absolute(base));
  expect(glob.matches(absolute(base, 'v1\\a.yaml'))).toBe(true);
  expect(glob.matches(absolute('E:\\apis\\v1\\a.yaml'))).toBe(false);
});

describe.each([HERE, SHARE])('in %s', (folder) => {
  const full = win32.join(folder, 'apis\\vendor');
  const files = ['apis\\vendor\\a.yaml', 'apis\\own\\a.yaml'].map((name) => absolute(folder, name));

  test.each(['apis\\vendor', '.\\apis\\vendor\\', '**\\vendor\\*.yaml', 'vendor\\', '\\apis\\vendor', full])(
    'the pattern %s names a folder',
    (written) => {
      expect(files.map((file) => covers(ignorePattern(folder, written, paths), file))).toEqual([true, false]);
      expect(files.map(filesMatcher(folder, [written], paths))).toEqual([true, false]);
    },
  );

  test.each(['!apis\\vendor', `!${full}`])('the argument %s excludes it', (written) => {
    expect(files.map((file) => covers(exclusion(folder, written, paths), file))).toEqual([true, false]);
  });

  test('a reference leads to the file beside the document', () => {
    const text = `${PLAIN}components: { schemas: { Pet: { $ref: ../schemas/pet.yaml } } }\n`;
    const options = {
      to: 'discriminator',
      file: absolute(folder, 'apis\\a.yaml'),
      load: () => 'type: object\n',
    };
    expect(convert(text, options).files.map(({ file }) => file)).toEqual([
      absolute(folder, 'schemas\\pet.yaml'),
    ]);
  });
});
