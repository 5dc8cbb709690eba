import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { ConversionError, startOf } from '@oas-xform/core';
import { absolute, byFile, STDIN } from './paths';
import { statOf } from './read';
import type { WalkOptions } from './walk';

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

async function expand(argument: string, options: WalkOptions): Promise<Input[]> {
  if (argument === '-') return [{ file: STDIN, base: absolute(), size: 0, named: true }];
  const path = absolute(argument);
  const stats = statOf(path);
  const named = [{ file: path, base: dirname(path), size: stats?.size ?? 0, named: true }];
  if (stats && !stats.isDirectory()) return named;

  const { glob, walk } = await import('./walk');
  const found = stats
    ? { base: path, files: walk(path, options).filter((file) => DOCUMENT.test(file)) }
    : glob(argument, options);
  // A missing file stays an input, so that it fails by itself and the others go on.
  if (!found) return named;
  if (found.files.length === 0) {
    throw new ConversionError(startOf(argument), {
      code: 'no-input',
      cause: stats ? 'the folder has no .yaml, .yml or .json file' : 'the glob matches no file',
      hint: 'node_modules, symbolic links and ignored files are passed over unless you name them',
    });
  }
  return found.files.map((file) => ({ file, base: found.base, size: statOf(file)?.size ?? 0, named: false }));
}

/** The file that a path leads to, through any symbolic links. */
export function realFile(file: string): string {
  try {
    return absolute(realpathSync.native(file));
  } catch {
    return file;
  }
}

/** Files, folders, globs and `-` as a list of files, each once, in the order of their names. */
export async function expandInputs(args: readonly string[], options: WalkOptions = {}): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const argument of args) {
    for (const input of await expand(argument, options)) {
      const identity = realFile(input.file);
      const earlier = inputs.get(identity) ?? input;
      inputs.set(identity, { ...earlier, named: earlier.named || input.named });
    }
  }
  return [...inputs.values()].sort(byFile);
}
