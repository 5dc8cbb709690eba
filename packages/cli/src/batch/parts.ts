import { closeSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { LIMITS, percentDecode } from '@oas-xform/core';
import { charsetOf } from '../files/charset';
import type { Input } from '../files/inputs';
import { absolute } from '../files/paths';
import { asciiOf, mayBeOpenApi } from '../files/sniff';
import { isSystemError } from '../files/system-error';

const INTO_PATHS = /(?:\$ref|operationRef)["']?\s*:\s*["']?([^\s"'#]+)#\/(?:x-ms-)?paths\/$/;
const REACH = 400;

/** One buffer serves every file: allocating for each would take longer than reading it. */
function readInto(buffer: Buffer, file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    for (let read; (read = readSync(descriptor, buffer, length, buffer.length - length, null)) > 0;)
      length += read;
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** The files whose paths a document points into. Every such pointer has `~1`, which is rare and quick to find. */
function pointedInto(file: string, buffer: Buffer): Set<string> {
  const found = new Set<string>();
  try {
    const read = readInto(buffer, file);
    const bytes = charsetOf(read) === 'utf8' ? read : Buffer.from(asciiOf(read), 'latin1');
    for (let at = 0; (at = bytes.indexOf('~1', at + 1)) > 0;) {
      if (bytes.toString('latin1', at - 6, at) !== 'paths/') continue;
      const name = INTO_PATHS.exec(bytes.toString('utf8', Math.max(0, at - REACH), at))?.[1];
      if (name !== undefined) found.add(absolute(dirname(file), percentDecode(name)));
    }
    if (found.size > 0 && !mayBeOpenApi(bytes)) found.clear();
  } catch (error) {
    // The file's own task reports why it cannot be read.
    if (!isSystemError(error)) throw error;
  }
  found.delete(file);
  return found;
}

/**
 * The inputs that are a part of another, each with its root. A document whose paths another one points
 * into cannot be converted by itself: its keys would move from under those references. This has to be
 * known before the first file is written, and in every shard.
 */
export function partsAmong(inputs: readonly Input[]): Map<string, string> {
  const parts = new Map<string, string>();
  if (inputs.length < 2) return parts;
  const readable = inputs.filter(({ size }) => size > 0 && size <= LIMITS.size);
  const buffer = Buffer.allocUnsafe(readable.reduce((most, { size }) => Math.max(most, size), 0));
  const targets = new Map(readable.map(({ file }) => [file, pointedInto(file, buffer)]));
  const isPartOf = (file: string | undefined, root: string): boolean =>
    file !== undefined && (file === root || isPartOf(parts.get(file), root));
  for (const [root, files] of targets) {
    // In a ring of references, the first document by name stays the root.
    for (const file of files)
      if (targets.has(file) && !parts.has(file) && !isPartOf(root, file)) parts.set(file, root);
  }
  return parts;
}
