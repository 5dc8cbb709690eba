import { ConversionError, startOf } from '@oas-xform/core';
import { chooseFiles, type Choice } from './choose';
import { byFile, realFile, STDIN } from './paths';
import { statOf } from './read';
import type { WalkOptions } from './walk';

export { realFile };

export interface Input {
  /** Absolute, or `STDIN`. */
  readonly file: string;
  /** The folder that the argument stands for. An output folder mirrors what lies under it. */
  readonly base: string;
  readonly size: number;
  /** False for a file that a folder or glob led to. Such a file is skipped if it is not OpenAPI. */
  readonly named: boolean;
}

const DOCUMENT = /\.(?:json|ya?ml)$/i;

/** A missing file stays an input, so that it fails by itself and the others go on. */
function documentsOf(choice: Choice): Choice {
  const { argument, kind } = choice;
  const files = choice.files.filter((file) => kind !== 'folder' || DOCUMENT.test(file));
  if (files.length > 0) return { ...choice, files };
  throw new ConversionError(startOf(argument), {
    code: 'no-input',
    cause: kind === 'folder' ? 'the folder has no .yaml, .yml or .json file' : 'the glob matches no file',
    hint: 'node_modules, symbolic links and ignored files are passed over unless you name them',
  });
}

const inputsOf = ({ argument, kind, base, files }: Choice): Input[] =>
  argument === '-'
    ? [{ file: STDIN, base, size: 0, named: true }]
    : files.map((file) => ({ file, base, size: statOf(file)?.size ?? 0, named: kind === 'file' }));

/** Files, folders, globs and `-` as a list of files, each once, in the order of their names. */
export async function expandInputs(args: readonly string[], options: WalkOptions = {}): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const input of (await chooseFiles(args, options, documentsOf)).flatMap(inputsOf)) {
    const identity = realFile(input.file);
    const earlier = inputs.get(identity) ?? input;
    inputs.set(identity, { ...earlier, named: earlier.named || input.named });
  }
  return [...inputs.values()].sort(byFile);
}
