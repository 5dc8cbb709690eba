import type { Format } from '@oas-xform/core';
import { usageError } from '../failure';
import { isSkipped, type Input } from '../files/inputs';
import { absolute, relativeTo, shown, STDIN } from '../files/paths';
import { statOf } from '../files/read';
import type { Sources } from '../files/sources';

export type Destination =
  /** `folders` are those of the inputs, with symbolic links resolved. Nothing outside them is written. */
  | { readonly kind: 'in-place' | 'nowhere'; readonly folders: readonly string[] }
  | { readonly kind: 'file' | 'folder'; readonly path: string };

/** `out` names a file only if there is one input file, and nothing says that it is a folder. */
export function outputAt(out: string, inputs: readonly Input[]): Destination {
  const stats = statOf(out);
  const isFolder = inputs.length !== 1 || !inputs[0]?.named || /[/\\]$/.test(out) || stats?.isDirectory();
  if (!isFolder) return { kind: 'file', path: absolute(out) };
  if (stats && !stats.isDirectory())
    throw usageError(`the output ${out} is a file, but the inputs need a folder`, 'give -o a folder');
  if (inputs.some(({ file }) => file === STDIN))
    throw usageError('standard input has no name to give a file in a folder', 'give -o a file name');
  return { kind: 'folder', path: absolute(out) };
}

const EXTENSIONS = { json: /\.json$/i, yaml: /\.ya?ml$/i };

const formatNamedBy = (file: string): Format | undefined =>
  (['json', 'yaml'] as const).find((format) => EXTENSIONS[format].test(file));

/** The format that the name of an output file asks for, where the input's name does not say the same. */
export function formatAskedBy(destination: Destination, inputs: readonly Input[]): Format | undefined {
  const format = destination.kind === 'file' ? formatNamedBy(destination.path) : undefined;
  return inputs.some(({ file }) => formatNamedBy(file) === format) ? undefined : format;
}

/** Where the result for an input goes. In a folder, a change of format also changes the extension. */
export function targetOf(
  { file, base }: Input,
  destination: Destination,
  format: Format | undefined,
): string {
  if (!('path' in destination)) return file;
  if (destination.kind === 'file') return destination.path;
  const target = absolute(destination.path, relativeTo(base, file));
  return format && !EXTENSIONS[format].test(target)
    ? target.replace(/\.(?:json|ya?ml)$/i, `.${format}`)
    : target;
}

/** Files that are not OpenAPI are not mirrored, so two `package.json` do not collide. */
export function refuseCollisions(
  placed: readonly { input: Input; target: string }[],
  sources: Sources,
): void {
  const isDocument = (input: Input): boolean => !isSkipped(input, () => sources.bytesOf(input.file));
  const taken = new Map<string, Input>();
  for (const { input, target } of placed) {
    const earlier = taken.get(target);
    if (!earlier || !isDocument(earlier)) taken.set(target, input);
    else if (isDocument(input)) {
      throw usageError(
        `${shown(earlier.file)} and ${shown(input.file)} would both be written to ${shown(target)}`,
        'give the folder that holds both as the input, or convert them separately',
      );
    }
  }
}
