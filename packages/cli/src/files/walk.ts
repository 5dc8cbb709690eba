import { basename, dirname } from 'node:path';
import { walkSync, type Entry } from '@nodelib/fs.walk';
import { gitPatternsIn, repositoryOf } from './gitignore';
import { absolute, isInside, relativeTo } from './paths';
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
  /** Whether to pass over a folder that cannot be read, which is otherwise an error. */
  skipsClosed?: boolean | undefined;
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

type Rule = (path: string, isFolder: boolean) => boolean;

/** Whether a walk from `start` takes a file or enters a folder, once it is in the folder above. */
function ruleOf(
  start: string,
  { ignore = [], except }: WalkOptions,
  isWanted: (folder: string) => boolean,
): Rule {
  const gitPatterns = gitPatternsFrom(start);
  const own = yieldingTo(
    start,
    ignore.flatMap(({ folder, patterns }) => patterns.map((written) => ignorePattern(folder, written))),
  );
  return (path, isFolder) =>
    (!isFolder || (!NEVER_ENTERED.has(basename(path)) && path !== except && isWanted(path))) &&
    !isIgnored([...gitPatterns(dirname(path)), ...own], path, isFolder);
}

/** Tells whether a walk from `start` would come to a path, which need not exist. */
export function reachFrom(
  start: string,
  options: WalkOptions,
  isWanted: (folder: string) => boolean = () => true,
): Rule {
  let rule: Rule | undefined;
  const isReached: Rule = (path, isFolder) =>
    relativeTo(start, path) === ''
      ? isFolder
      : isReached(dirname(path), true) && (rule ??= ruleOf(start, options, isWanted))(path, isFolder);
  return (path, isFolder) => isInside(start, path) && isReached(path, isFolder);
}

/** The regular files under a folder. Symbolic links are not followed, so a walk never leaves it. */
export function walk(
  start: string,
  options: WalkOptions,
  isWanted: (folder: string) => boolean = () => true,
): string[] {
  const rule = ruleOf(start, options, isWanted);
  const pathOf = (entry: Entry): string => absolute(entry.path);
  return walkSync(start, {
    deepFilter: (entry) => rule(pathOf(entry), true),
    entryFilter: (entry) => entry.dirent.isFile() && rule(pathOf(entry), false),
    errorFilter: options.skipsClosed ? () => true : refuse,
  }).map(pathOf);
}
