import { existsSync } from 'node:fs';
import { usageError } from '../failure';
import { absolute, realFile } from './paths';
import { scopeOf, type Scope, type ScopeOptions } from './scope';
import type { Sources } from './sources';

/** The files that one argument stands for. */
export interface Choice extends Pick<Scope, 'kind' | 'base'> {
  readonly argument: string;
  readonly files: readonly string[];
}

export interface ChoiceOptions extends ScopeOptions {
  sources?: Sources | undefined;
  /** Whether the exclusions may leave no file. */
  mayBeEmpty?: boolean | undefined;
}

async function choiceOf(argument: string, options: ChoiceOptions): Promise<Choice> {
  const { sources } = options;
  const unwritten = sources?.unwritten.map(({ file }) => file) ?? [];
  const scope = await scopeOf(argument, options, unwritten);
  const { kind, base } = scope;
  if (kind !== 'file') sources?.visits.scopes.push(scope);
  const files = [...new Set([...scope.list(), ...unwritten.filter(scope.takes)])];
  if (kind === 'file') for (const file of files) sources?.visits.files.add(file);
  return { argument, kind, base, files };
}

/** By itself, `!(a|b).yaml` has nothing to exclude from, and is the glob that a shell takes it for. */
const exclusionsIn = (args: readonly string[], folder: string): string[] =>
  args.filter(
    (argument) =>
      argument.startsWith('!') &&
      !existsSync(absolute(folder, argument)) &&
      !(args.length === 1 && argument.startsWith('!(')),
  );

async function excluder(exclusions: readonly string[], folder: string): Promise<(file: string) => boolean> {
  if (exclusions.length === 0) return () => false;
  const { covers, exclusion } = await import('./patterns');
  const patterns = exclusions.map((written) => exclusion(folder, written));
  // A file is left out also where another argument reaches it through a symbolic link.
  return (file) => [file, realFile(file)].some((path) => patterns.some((pattern) => covers(pattern, path)));
}

/** Tells which kind of argument would choose a file, if the `unwritten` ones were there. It walks no folder. */
export async function choosingRule(
  args: readonly string[],
  options: ScopeOptions,
  unwritten: readonly string[],
): Promise<(file: string) => Scope['kind'][]> {
  const { folder = absolute() } = options;
  const exclusions = exclusionsIn(args, folder);
  const isExcluded = await excluder(exclusions, folder);
  const scopes = await Promise.all(
    args.filter((each) => !exclusions.includes(each)).map((each) => scopeOf(each, options, unwritten)),
  );
  return (file) => scopes.filter((scope) => scope.takes(file) && !isExcluded(file)).map(({ kind }) => kind);
}

/**
 * The files that files, folders and globs stand for, less those of any argument that starts with `!`.
 * `narrow` sees each choice before that, to keep the files of its kind and to refuse a choice that has none.
 */
export async function chooseFiles(
  args: readonly string[],
  options: ChoiceOptions,
  narrow: (choice: Choice) => Choice,
): Promise<Choice[]> {
  // An empty argument, as from a variable that is not set, would stand for the working directory.
  if (args.includes(''))
    throw usageError('the name of a file is empty', 'for the working directory, write .');
  const { folder = absolute() } = options;
  const exclusions = exclusionsIn(args, folder);
  const isExcluded = await excluder(exclusions, folder);
  const choices: Choice[] = [];
  for (const argument of args.filter((each) => !exclusions.includes(each))) {
    const choice = narrow(await choiceOf(argument, options));
    choices.push(
      argument === '-' ? choice : { ...choice, files: choice.files.filter((file) => !isExcluded(file)) },
    );
  }
  const [first] = exclusions;
  if (first !== undefined && !options.mayBeEmpty && choices.every(({ files }) => files.length === 0)) {
    throw usageError(
      `no file is left after ${exclusions.join(' and ')}`,
      `a ! only takes files out of the others that you name, as in . '${first}'`,
    );
  }
  return choices;
}
