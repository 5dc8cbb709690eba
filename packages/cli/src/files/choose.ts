import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { usageError } from '../failure';
import { absolute, realFile, slashed } from './paths';
import { statOf } from './read';
import type { WalkOptions } from './walk';

/** What one argument stands for. */
export interface Choice {
  readonly argument: string;
  /** A `file` need not exist. */
  readonly kind: 'file' | 'folder' | 'glob';
  /** The file's folder, the folder itself, or the folder before the first wildcard. */
  readonly base: string;
  readonly files: readonly string[];
}

/** The walker and the globs are loaded only by a run that has a folder or a glob. */
async function choiceOf(argument: string, options: WalkOptions): Promise<Choice> {
  const path = absolute(argument);
  const stats = statOf(path);
  const file: Choice = { argument, kind: 'file', base: dirname(path), files: [path] };
  if (argument === '-' || (stats && !stats.isDirectory())) return file;
  const [{ walk }, { globAt, isGlob }] = await Promise.all([import('./walk'), import('./glob')]);
  if (stats) return { argument, kind: 'folder', base: path, files: walk(path, options) };
  if (!isGlob(slashed(argument))) return file;
  const { base, matches, mayMatchUnder } = globAt(absolute(), slashed(argument));
  const files = statOf(base)?.isDirectory() ? walk(base, options, mayMatchUnder).filter(matches) : [];
  return { argument, kind: 'glob', base, files };
}

/** By itself, `!(a|b).yaml` has nothing to exclude from, and is the glob that a shell takes it for. */
const isExclusion = (argument: string, _: number, all: readonly string[]): boolean =>
  argument.startsWith('!') && !existsSync(argument) && !(all.length === 1 && argument.startsWith('!('));

async function excluder(exclusions: readonly string[]): Promise<(file: string) => boolean> {
  if (exclusions.length === 0) return () => false;
  const { covers, exclusion } = await import('./patterns');
  const patterns = exclusions.map((written) => exclusion(absolute(), written));
  // A file is left out also where another argument reaches it through a symbolic link.
  return (file) => [file, realFile(file)].some((path) => patterns.some((pattern) => covers(pattern, path)));
}

/**
 * The files that files, folders and globs stand for, less those of any argument that starts with `!`.
 * `narrow` sees each choice before that, to keep the files of its kind and to refuse a choice that has none.
 */
export async function chooseFiles(
  args: readonly string[],
  options: WalkOptions,
  narrow: (choice: Choice) => Choice,
): Promise<Choice[]> {
  // An empty argument, as from a variable that is not set, would stand for the working directory.
  if (args.includes(''))
    throw usageError('the name of a file is empty', 'for the working directory, write .');
  const exclusions = args.filter(isExclusion);
  const isExcluded = await excluder(exclusions);
  const choices: Choice[] = [];
  for (const argument of args.filter((each) => !exclusions.includes(each))) {
    const choice = narrow(await choiceOf(argument, options));
    choices.push(
      argument === '-' ? choice : { ...choice, files: choice.files.filter((file) => !isExcluded(file)) },
    );
  }
  const [first] = exclusions;
  if (first !== undefined && choices.every(({ files }) => files.length === 0)) {
    throw usageError(
      `no file is left after ${exclusions.join(' and ')}`,
      `a ! only takes files out of the others that you name, as in . '${first}'`,
    );
  }
  return choices;
}
