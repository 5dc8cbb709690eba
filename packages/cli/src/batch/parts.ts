import { dirname } from 'node:path';
import { ConversionError, percentDecode } from '@oas-xform/core';
import { charsetOf } from '../files/charset';
import type { Input } from '../files/inputs';
import { absolute } from '../files/paths';
import { readBytes } from '../files/read';
import { asciiOf, mayBeOpenApi } from '../files/sniff';

const INTO_PATHS = /(?:\$ref|operationRef)["']?\s*:\s*["']?([^\s"'#]+)#\/(?:x-ms-)?paths\/$/;
const REACH = 400;

/** The files whose paths a document points into. Every such pointer has `~1`, which is rare and quick to find. */
function pointedInto(file: string): Set<string> {
  const found = new Set<string>();
  try {
    const read = readBytes(file);
    const bytes = charsetOf(read) === 'utf8' ? read : Buffer.from(asciiOf(read), 'latin1');
    for (let at = 0; (at = bytes.indexOf('~1', at + 1)) > 0;) {
      if (bytes.toString('latin1', at - 6, at) !== 'paths/') continue;
      const name = INTO_PATHS.exec(bytes.toString('utf8', Math.max(0, at - REACH), at))?.[1];
      if (name !== undefined) found.add(absolute(dirname(file), percentDecode(name)));
    }
    if (found.size > 0 && !mayBeOpenApi(bytes)) found.clear();
  } catch (error) {
    // The file's own task reports why it cannot be read.
    if (!(error instanceof ConversionError)) throw error;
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
  const targets = new Map(inputs.filter(({ size }) => size > 0).map(({ file }) => [file, pointedInto(file)]));
  const isPartOf = (file: string | undefined, root: string): boolean =>
    file !== undefined && (file === root || isPartOf(parts.get(file), root));
  for (const [root, files] of targets) {
    // In a ring of references, the first document by name stays the root.
    for (const file of files)
      if (targets.has(file) && !parts.has(file) && !isPartOf(root, file)) parts.set(file, root);
  }
  return parts;
}
