import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch';
import { absolute, isInside, relativeTo } from './paths';
import { statOf } from './read';
import { attempt } from './system-error';

export interface WalkOptions {
  /** Patterns in the syntax of `.gitignore`, each list with the folder that it is relative to. */
  ignore?: readonly { folder: string; patterns: readonly string[] }[] | undefined;
  /** A folder not to enter: the output of an earlier run is no input. */
  except?: string | undefined;
}

interface Rules {
  folder: string;
  matcher: Ignore;
}

const NEVER_ENTERED = new Set(['node_modules', '.git']);

const rulesOf = (folder: string, patterns: string | readonly string[]): Rules => ({
  folder,
  matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
});

function gitignoreIn(folder: string): Rules[] {
  const file = absolute(folder, '.gitignore');
  if (!statOf(file)?.isFile()) return [];
  return [
    rulesOf(
      folder,
      attempt('read', file, () => readFileSync(file, 'utf8')),
    ),
  ];
}

/** The rules that a folder inherits, outermost first. Outside a repository there are none. */
function gitignoresAbove(start: string): Rules[] {
  const rules: Rules[] = [];
  for (let folder = start; !existsSync(absolute(folder, '.git'));) {
    if (folder === dirname(folder)) return [];
    folder = dirname(folder);
    rules.unshift(...gitignoreIn(folder));
  }
  return rules;
}

/** As in git, the last list that has an opinion decides. */
function isIgnored(rules: readonly Rules[], path: string, isFolder: boolean): boolean {
  return rules.reduce((verdict, { folder, matcher }) => {
    if (path === folder || !isInside(folder, path)) return verdict;
    const { ignored, unignored } = matcher.test(relativeTo(folder, path) + (isFolder ? '/' : ''));
    return ignored || (verdict && !unignored);
  }, false);
}

/** The regular files under a folder. Symbolic links are not followed, so a walk never leaves it. */
export function walk(start: string, options: WalkOptions, depth = Infinity): string[] {
  // A rule that would hide the folder itself yields to the user, who asked for that folder.
  const applies = (rules: Rules): boolean => !isIgnored([rules], start, true);
  const own = (options.ignore ?? []).flatMap(({ folder, patterns }) =>
    patterns.length === 0 ? [] : rulesOf(isInside(folder, start) ? folder : start, patterns),
  );
  const last = own.filter(applies);

  function visit(folder: string, inherited: readonly Rules[], levels: number): string[] {
    const git = [...inherited, ...gitignoreIn(folder)];
    const rules = [...git, ...last];
    return attempt('read', folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
      const path = absolute(folder, entry.name);
      if (isIgnored(rules, path, entry.isDirectory())) return [];
      if (entry.isFile()) return [path];
      const enters = entry.isDirectory() && !NEVER_ENTERED.has(entry.name) && path !== options.except;
      return enters && levels > 1 ? visit(path, git, levels - 1) : [];
    });
  }
  return visit(start, gitignoresAbove(start).filter(applies), depth);
}

/** The files that a glob matches, with the folder before its first wildcard. Undefined if it has none. */
export function glob(pattern: string, options: WalkOptions): { base: string; files: string[] } | undefined {
  const scanned = picomatch.scan(pattern, { unescape: true });
  if (!scanned.isGlob) return undefined;
  const base = absolute(scanned.base);
  if (!statOf(base)?.isDirectory()) return { base, files: [] };
  const matches = picomatch(scanned.glob, { dot: true });
  const depth = scanned.glob.includes('**') ? Infinity : scanned.glob.split('/').length;
  return { base, files: walk(base, options, depth).filter((file) => matches(relativeTo(base, file))) };
}
