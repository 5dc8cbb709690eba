import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Minimatch } from 'minimatch';
import { SYNTAX } from './glob';
import { absolute } from './paths';
import { patternOf, type Pattern } from './patterns';
import { statOf } from './read';
import { attempt } from './system-error';

const textOf = (file: string): string =>
  statOf(file)?.isFile() ? attempt('read', file, () => readFileSync(file, 'utf8')) : '';

/** It is asked only about paths under the folder. Git knows neither braces nor `@(a|b)`. */
const gitPattern = (folder: string, line: string): Pattern =>
  patternOf(line, (glob) => {
    // Git takes `./a` and `a//b` as they are written, and no path is written so.
    if (/(?:^|\/)\.\.?(?:\/|$)|\/\//.test(glob)) return () => false;
    const matcher = new Minimatch(glob.replace(/^\//, ''), { ...SYNTAX, noext: true });
    const start = absolute(folder, '_').length - 1;
    return (path) => matcher.match(path.slice(glob.includes('/') ? start : path.lastIndexOf('/') + 1));
  });

const patternsIn = (file: string, folder: string): Pattern[] =>
  textOf(file)
    .replace(/^\ufeff/, '')
    .split(/\r?\n/)
    .map((line) => line.replace(/(?<!\\) +$/, ''))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => gitPattern(folder, line));

const isRepository = (folder: string): boolean => existsSync(absolute(folder, '.git'));

/** The top of the repository that a folder is in, if it is in one. */
export function repositoryOf(folder: string): string | undefined {
  if (isRepository(folder)) return folder;
  return folder === dirname(folder) ? undefined : repositoryOf(dirname(folder));
}

/** In a submodule or a linked worktree, `.git` is a file that says where the folder is. */
function excludeFileOf(repository: string): string {
  const link = /^gitdir: (.*)/.exec(textOf(absolute(repository, '.git')))?.[1];
  const gitFolder = absolute(repository, link ?? '.git');
  return absolute(gitFolder, textOf(absolute(gitFolder, 'commondir')).trim(), 'info/exclude');
}

/** What git ignores in a folder, given what it ignores in the folder above. The last pattern that matches decides. */
export function gitPatternsIn(folder: string, above: readonly Pattern[]): Pattern[] {
  const inherited = isRepository(folder) ? patternsIn(excludeFileOf(folder), folder) : above;
  return [...inherited, ...patternsIn(absolute(folder, '.gitignore'), folder)];
}
