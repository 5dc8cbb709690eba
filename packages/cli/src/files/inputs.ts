import { lstatSync } from 'node:fs';
import { dirname } from 'node:path';
import { ConversionError, startOf } from '@oas-xform/core';
import { chooseFiles, choosingRule, type Choice, type ChoiceOptions } from './choose';
import { absolute, byFile, isInside, realFile, STDIN } from './paths';
import { statOf } from './read';
import { mayBeOpenApi } from './sniff';

export { realFile };

export interface Input {
  /** Absolute, or `STDIN`. */
  readonly file: string;
  /** The folder that the argument stands for. An output folder mirrors what lies under it. */
  readonly base: string;
  readonly size: number;
  /** False for a file that a folder or glob led to. */
  readonly named: boolean;
  /** A file that was named is always taken, unless `ignoreUnknown` has it treated as one in a folder. */
  readonly taken: 'always' | 'if-openapi' | 'never';
}

export interface InputOptions extends ChoiceOptions {
  /** Skips the named files that a folder would skip. */
  ignoreUnknown?: boolean | undefined;
}

/** Whether an input is passed over without being parsed. */
export const isSkipped = ({ taken }: Input, bytesOf: () => Buffer): boolean =>
  taken === 'never' || (taken === 'if-openapi' && !mayBeOpenApi(bytesOf()));

const DOCUMENT = /\.(?:json|ya?ml)$/i;

/** A missing file stays an input, so that it fails by itself and the others go on. */
function documentsOf(choice: Choice, mayBeEmpty = false): Choice {
  const { argument, kind } = choice;
  const files = choice.files.filter((file) => kind !== 'folder' || DOCUMENT.test(file));
  if (files.length > 0 || mayBeEmpty) return { ...choice, files };
  throw new ConversionError(startOf(argument), {
    code: 'no-input',
    cause: kind === 'folder' ? 'the folder has no .yaml, .yml or .json file' : 'the glob matches no file',
    hint: 'node_modules, symbolic links and ignored files are passed over unless you name them',
  });
}

const inputsOf = ({ argument, kind, base, files }: Choice): Input[] =>
  (argument === '-' ? [STDIN] : files).map((file) => ({
    file,
    base,
    size: file === STDIN ? 0 : (statOf(file)?.size ?? 0),
    named: kind === 'file',
    taken: kind === 'file' ? 'always' : 'if-openapi',
  }));

/** The inputs as a walk of the working directory would take them. */
async function asInFolder(
  inputs: readonly Input[],
  { ignore, folder = absolute() }: InputOptions,
): Promise<Input[]> {
  const { reachFrom } = await import('./walk');
  const isReached = reachFrom(folder, { ignore });
  const isWalkedTo = (file: string): boolean =>
    DOCUMENT.test(file) &&
    (isInside(folder, file) ? isReached : reachFrom(dirname(file), { ignore }))(file, false) &&
    !(statOf(file) && lstatSync(file).isSymbolicLink());
  return inputs.map((input) =>
    !input.named || input.file === STDIN || isWalkedTo(input.file)
      ? { ...input, taken: 'if-openapi' }
      : { ...input, taken: 'never', size: 0 },
  );
}

/** Files, folders, globs and `-` as a list of files, each once, in the order of their names. */
export async function expandInputs(args: readonly string[], options: InputOptions = {}): Promise<Input[]> {
  const mayBeEmpty = options.ignoreUnknown;
  const choices = await chooseFiles(args, { ...options, mayBeEmpty }, (choice) =>
    documentsOf(choice, mayBeEmpty),
  );
  const chosen = choices.flatMap(inputsOf);
  const inputs = new Map<string, Input>();
  for (const input of options.ignoreUnknown ? await asInFolder(chosen, options) : chosen) {
    // A link that is skipped does not stand for the file that it leads to.
    const identity = input.taken === 'never' ? `skipped ${input.file}` : realFile(input.file);
    const earlier = inputs.get(identity) ?? input;
    inputs.set(identity, input.named ? { ...earlier, named: true, taken: input.taken } : earlier);
  }
  return [...inputs.values()].sort(byFile);
}

/** Tells whether a file would be among the inputs, if the `unwritten` ones were there. */
export async function inputRule(
  args: readonly string[],
  options: ChoiceOptions,
  unwritten: readonly string[],
): Promise<(file: string) => boolean> {
  const kindsFor = await choosingRule(args, options, unwritten);
  return (file) => kindsFor(file).some((kind) => kind !== 'folder' || DOCUMENT.test(file));
}
