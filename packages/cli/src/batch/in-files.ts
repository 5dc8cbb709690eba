import { lstatSync } from 'node:fs';
import type { DocumentOptions } from '../config/config';
import type { Input } from '../files/inputs';
import type { Original } from '../files/original';
import { isInside, realFile } from '../files/paths';
import type { Reading } from '../files/sources';
import { convertFile, isChanged, type Conversion } from './conversion';
import type { Destination } from './destination';

/** Converts a document so that its operations stay in their files, wherever the destination can take several files. */
export async function convertInFiles(
  original: Original,
  options: DocumentOptions,
  { input, destination }: { input: Input; destination: Destination },
  reading: Reading,
): Promise<Conversion> {
  // A version's document lacks what the others need of the same files.
  if (destination.kind === 'file' || options.pick !== undefined)
    return convertFile(original, { ...options, isOneFile: destination.kind === 'file' }, reading);

  const folders = 'folders' in destination ? destination.folders : [realFile(input.base)];
  // A file that is removed comes back as a plain file in UTF-8.
  const mayWrite = (file: string): boolean =>
    folders.some((folder) => isInside(folder, realFile(file))) &&
    lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() !== true &&
    reading.original(file).isUtf8;
  const convertWith = (shared: readonly string[]): Conversion =>
    convertFile(original, options, reading, { mayWrite, isShared: (file) => shared.includes(file) });

  const conversion = convertWith([]);
  const changed = conversion.referenced.filter((member) => member.original && isChanged(member));
  if (changed.length === 0) return conversion;

  // Another document may use the same files, and a change to them would change it too.
  const { referrersOf } = await import('../files/referrers');
  const own = new Set([conversion.root, ...conversion.referenced].map(({ file }) => realFile(file)));
  const isForeign = (file: string): boolean =>
    !own.has(file) && !('path' in destination && isInside(realFile(destination.path), file));
  const shared = changed
    .map(({ file }) => file)
    .filter((file) => referrersOf(file, folders, reading.sources).some(isForeign));
  return shared.length > 0 ? convertWith(shared) : conversion;
}
