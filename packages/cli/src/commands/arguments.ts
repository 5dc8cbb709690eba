import { existsSync } from 'node:fs';
import { likelyName } from '@oas-xform/core';
import { usageError } from '../failure';

/** What yargs would take in silence, and not as it was meant. These hold for every command. */

/** What yargs knows of the flags of the command that runs. */
export interface Declared {
  readonly boolean: readonly string[];
  readonly array: readonly string[];
  readonly alias: Readonly<Record<string, readonly string[]>>;
}

/** After `--`, nothing is a flag. */
const beforeEnd = (args: readonly string[]): readonly string[] =>
  args.includes('--') ? args.slice(0, args.indexOf('--')) : args;

/** A command's name comes first. Later, it is an input if there is a file or folder of that name. */
export const mayBeCommand = (name: string, args: readonly string[]): boolean =>
  args[0] === name || !args.includes(name) || !existsSync(name);

/** `help join` as `join --help`. */
export function withHelpLast(args: string[], commands: readonly string[]): string[] {
  const [first, name = ''] = args;
  if (args.length !== 2 || first !== 'help') return args;
  if (commands.includes(name)) return [name, '--help'];
  if (name.startsWith('-') || existsSync('help')) return args;
  throw usageError(`there is no command named ${name}`, `the commands are ${commands.join(', ')}`);
}

/** yargs takes a last word `help` for `--help`, and exits 0 with nothing done. */
export function hasHelpAsInput(args: readonly string[]): boolean {
  const flags = beforeEnd(args).filter((arg) => arg.startsWith('-'));
  if (!args.includes('help') || flags.includes('--help') || flags.includes('-h')) return false;
  return flags.length > 0 || args.length > 2 || (args[0] !== 'help' && existsSync('help'));
}

/** yargs would print the version of the program, and exit 0. */
export function refuseVersionWithValue(args: readonly string[]): void {
  const value = args.find((arg, index) => args[index - 1] === '--version' && /^v?\d/.test(arg));
  if (value !== undefined)
    throw usageError('--version takes no value', `for one version of a document, write --pick ${value}`);
}

interface Written {
  readonly name: string;
  readonly negated: boolean;
  /** Only one that is a part of the same argument. */
  readonly value: string | undefined;
}

function flagsIn(arg: string): Written[] {
  const [, no, long, value] = /^--(no-)?([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
  if (long !== undefined) {
    const name = long.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return [{ name, negated: no !== undefined, value }];
  }
  const [, letters = '', rest] = /^-([a-z]+)=?(.+)?$/is.exec(arg) ?? [];
  return [...letters].map((name, index) => ({
    name,
    negated: false,
    value: index === letters.length - 1 ? rest : undefined,
  }));
}

function checkSwitch({ name, negated, value }: Written): void {
  if (value === undefined || (!negated && /^(?:true|false)$/.test(value))) return;
  throw usageError(`--${name} takes no value`, `write --${name}, or --no-${name} to turn it off`);
}

export function checkArguments(args: readonly string[], declared: Declared): true {
  const longName = (name: string): string =>
    Object.entries(declared.alias).find(([, aliases]) => aliases.includes(name))?.[0] ?? name;
  const seen = new Set<string>();
  for (const written of beforeEnd(args).flatMap(flagsIn)) {
    const name = longName(written.name);
    if (declared.boolean.includes(name)) checkSwitch({ ...written, name });
    else if (written.negated && name !== 'config')
      throw usageError(`there is no --no-${name}, since --${name} is not a switch`, 'leave it out');
    else if (seen.has(name) && !declared.array.includes(name))
      throw usageError(`--${name} is given more than once`, 'keep one');
    seen.add(name);
  }
  return true;
}

/** What other programs call some of the flags. */
const USUAL_NAMES: Readonly<Record<string, readonly string[]>> = {
  'dry-run': ['check', 'diff'],
  output: ['out'],
  'out-dir': ['out'],
  'in-place': ['write'],
  exclude: ['ignore'],
  silent: ['quiet'],
};

/** yargs reads each letter after a single dash as a flag, and would name those. */
function refuseRunTogether(args: readonly string[], names: readonly string[]): void {
  for (const arg of beforeEnd(args)) {
    const [, word = ''] = /^-([a-z][\w-]+)/i.exec(arg) ?? [];
    if (names.includes(word))
      throw usageError(`there is no flag -${word}`, `write --${word}, with two dashes`);
    if (word.startsWith('o') && names.includes('o'))
      throw usageError(`there is no flag ${arg}`, `write -o ${arg.slice(2)}, with a space`);
  }
}

/** Throws for the first long flag that is not among `names`, with those that may have been meant. */
export function refuseUnknownFlag(args: readonly string[], names: readonly string[]): void {
  refuseRunTogether(args, names);
  const written = beforeEnd(args)
    .filter((arg) => arg.startsWith('--'))
    .flatMap(flagsIn);
  const unknown = written.find(({ name }) => !names.includes(name))?.name;
  if (unknown === undefined) return;
  const usual = Object.hasOwn(USUAL_NAMES, unknown) ? USUAL_NAMES[unknown] : undefined;
  const long = names.filter((name) => name.length > 1);
  const meant = usual?.filter((name) => names.includes(name)) ?? [likelyName(unknown, long) ?? []].flat();
  throw usageError(
    `Unknown argument: ${unknown}`,
    meant.length > 0
      ? `did you mean ${meant.map((name) => `--${name}`).join(' or ')}?`
      : 'see oas-xform --help',
  );
}
