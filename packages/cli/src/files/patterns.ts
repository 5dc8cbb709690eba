import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { anywhereFrom, globAt } from './glob';
import { HOST, type Paths } from './paths';

/** One entry of a list that names files and folders: `--ignore`, `ignore`, `files`, a `.gitignore`. */
export interface Pattern {
  /** Whether it is written with a leading `!`. */
  readonly negated: boolean;
  /** About the path itself, not about the folders that it lies in. */
  matches(path: string, isFolder: boolean): boolean;
}

type Matcher = (path: string) => boolean;

/** Reads the `!` before a pattern and the `/` after it. `matcherOf` reads what is between them. */
export function patternOf(written: string, matcherOf: (glob: string) => Matcher): Pattern {
  const negated = written.startsWith('!');
  const onlyFolders = written.endsWith('/');
  const glob = written.slice(Number(negated), onlyFolders ? -1 : undefined);
  const matcher = glob === '' ? () => false : matcherOf(glob);
  return { negated, matches: (path, isFolder) => (isFolder || !onlyFolders) && matcher(path) };
}

const isName = (glob: string): boolean => !glob.includes('/') && glob !== '.' && glob !== '..';

/** As in a `.gitignore`, a leading slash stands for the folder, unless it starts a full path such as `$PWD/vendor`. */
function anchoredAt(folder: string, glob: string, paths: Paths): Matcher {
  const [, start] = /^(\/[^/]+\/[^/]+)\//.exec(glob) ?? [];
  const isFullPath =
    paths.rootOf(glob) !== '/' ||
    glob.startsWith(`${folder}/`) ||
    (start !== undefined && existsSync(start) && !existsSync(folder + start));
  return globAt(folder, isFullPath ? glob : glob.replace(/^\/+/, ''), paths).matches;
}

function nameFrom(folder: string, name: string, paths: Paths): Matcher {
  const matches = anywhereFrom(folder, `**/${name}`, paths);
  return (path) => (basename(path) === name && !paths.isInside(path, folder)) || matches(path);
}

/** A pattern of `--ignore` or `ignore`. A name without a slash matches wherever the inputs lie. */
export const ignorePattern = (folder: string, written: string, paths: Paths = HOST): Pattern =>
  patternOf(paths.slashed(written.trimEnd()), (glob) => {
    if (isName(glob)) return nameFrom(folder, glob, paths);
    return glob.startsWith('**/') ? anywhereFrom(folder, glob, paths) : anchoredAt(folder, glob, paths);
  });

/** An argument that starts with `!`. Like any argument, it is a path from the folder where it was written. */
export const exclusion = (folder: string, written: string, paths: Paths = HOST): Pattern =>
  patternOf(paths.slashed(written), (glob) =>
    glob.startsWith('**/') ? anywhereFrom(folder, glob, paths) : globAt(folder, glob, paths).matches,
  );

/** Whether a pattern names the file, or a folder that it lies in. */
export function covers(pattern: Pattern, file: string): boolean {
  for (let path = file; path !== dirname(path); path = dirname(path))
    if (pattern.matches(path, path !== file)) return true;
  return false;
}

/** The `files` of an override. Only `../` or a full path leads out of the folder where they were written. */
export function filesMatcher(folder: string, written: readonly string[], paths: Paths = HOST): Matcher {
  const { isInside, slashed } = paths;
  const patterns = written.map((each) =>
    patternOf(slashed(each), (glob) => {
      if (!isName(glob)) return anchoredAt(folder, glob, paths);
      const matches = nameFrom(folder, glob, paths);
      return (path) => isInside(folder, path) && matches(path);
    }),
  );
  const named = patterns.filter(({ negated }) => !negated);
  const excluded = patterns.filter(({ negated }) => negated);
  const isAllBut = named.length === 0 && excluded.length > 0;
  return (file) =>
    (isAllBut ? isInside(folder, file) : named.some((pattern) => covers(pattern, file))) &&
    !excluded.some((pattern) => covers(pattern, file));
}
