import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ignore from 'ignore';
import { absolute, relativeTo } from './paths';
import { patternOf, type Pattern } from './patterns';
import { statOf } from './read';
import { attempt } from './system-error';

const textOf = (file: string): string =>
  statOf(file)?.isFile() ? attempt('read', file, () => readFileSync(file, 'utf8')) : '';

/**
 * One line of an ignore file, for the paths under that file's folder. Each line is a pattern of its own, because a
 * walk drops the lines that would hide a folder which the user named.
 */
const gitPattern = (folder: string, line: string): Pattern =>
  patternOf(line, (glob) => {
    // `ignore` also matches whatever lies in a matching folder. The second rule limits it to the path itself.
    const rules = ignore({ ignoreCase: false }).add([
      glob.includes('/') ? glob.replace(/^\/?/, '/') : `**/${glob}`,
      '!*/',
    ]);
    return (path) => rules.ignores(relativeTo(folder, path));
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
