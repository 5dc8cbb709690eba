import { readFileSync, statSync, type Stats } from 'node:fs';
import { checkSize, type Loader } from '@oas-xform/core';
import { decode } from './charset';
import { STDIN } from './paths';
import { attempt } from './system-error';

/** Undefined for whatever cannot be reached. Reading or writing it then gives the reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const readBytes = (file: string): Buffer =>
  attempt('read', file, () => {
    checkSize(file, statSync(file).size);
    return readFileSync(file);
  });

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    checkSize(STDIN, (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const readText = (file: string): string => decode(file, readBytes(file));

/** A loader for core. It takes regular files only, so that no reference makes it wait on a pipe or device. */
export const loaderOf =
  (read: (file: string) => string = readText): Loader =>
  (file) =>
    statOf(file)?.isFile() ? read(file) : undefined;

/** What core needs to open a specification. `file` is absolute, or `STDIN`. */
export async function readDocument(file: string): Promise<{ file: string; text: string; load?: Loader }> {
  if (file === STDIN) return { file, text: decode(file, await readStandardInput()) };
  return { file, text: readText(file), load: loaderOf() };
}
