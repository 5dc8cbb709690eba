import { dirname } from 'node:path';
import { walkSync, type Entry } from '@nodelib/fs.walk';
import { gitPatternsIn, repositoryOf } from './gitignore';
import { absolute, isInside } from './paths';
import { ignorePattern, type Pattern } from './patterns';
import { attempt } from './system-error';

/** Patterns of what to pass over, with the folder where they were written. */
export interface IgnoreList {
  readonly folder: string;
  readonly patterns: readonly string[];
}

export interface WalkOptions {
  ignore?: readonly IgnoreList[] | undefined;
  /** A folder not to enter: the output of an earlier run is no input. */
  except?: string | undefined;
}

const NEVER_ENTERED = new Set(['node_modules', '.git', '.hg', '.jj', '.sl', '.svn']);

const isIgnored = (patterns: readonly Pattern[], path: string, isFolder: boolean): boolean =>
  patterns.findLast((pattern) => pattern.matches(path, isFolder))?.negated === false;

/** The user asked for what is in this folder, so the patterns that would hide it yield. The others stay. */
const yieldingTo = (folder: string, patterns: readonly Pattern[]): readonly Pattern[] =>
  isIgnored(patterns, folder, true)
    ? patterns.filter((pattern) => pattern.negated || !pattern.matches(folder, true))
    : patterns;

/** Git's patterns for each folder at or under `start`. Outside a repository, those above `start` do not count. */
function gitPatternsFrom(start: string): (folder: string) => readonly Pattern[] {
  const top = repositoryOf(start) ?? start;
  const known = new Map<string, readonly Pattern[]>();
  return function patternsIn(folder): readonly Pattern[] {
    let patterns = known.get(folder);
    if (patterns) return patterns;
    const above = folder === top ? [] : patternsIn(dirname(folder));
    patterns = gitPatternsIn(folder, isInside(folder, start) ? yieldingTo(folder, above) : above);
    known.set(folder, patterns);
    return patterns;
  };
}

function refuse(error: NodeJS.ErrnoException): never {
  return attempt('read', absolute(error.path ?? ''), () => {
    throw error;
  });
}

/** The regular files under a folder. Symbolic links are not followed, so a walk never leaves it. */
export function walk(
  start: string,
  { ignore = [], except }: WalkOptions,
  isWanted: (folder: string) => boolean = () => true,
): string[] {
  const gitPatterns = gitPatternsFrom(start);
  const own = yieldingTo(
    start,
    ignore.flatMap(({ folder, patterns }) => patterns.map((written) => ignorePattern(folder, written))),
  );
  const isTaken = (path: string, isFolder: boolean): boolean =>
    !isIgnored([...gitPatterns(dirname(path)), ...own], path, isFolder);
  const isEntered = (folder: string): boolean =>
    folder !== except && isWanted(folder) && isTaken(folder, true);
  const pathOf = (entry: Entry): string => absolute(entry.path);

  return walkSync(start, {
    deepFilter: (entry) => !NEVER_ENTERED.has(entry.name) && isEntered(pathOf(entry)),
    entryFilter: (entry) => entry.dirent.isFile() && isTaken(pathOf(entry), false),
    errorFilter: refuse,
  }).map(pathOf);
}
