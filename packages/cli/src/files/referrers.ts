import { dirname } from 'node:path';
import { LIMITS, percentDecode } from '@oas-xform/core';
import { absolute, realFile } from './paths';
import { statOf } from './read';
import { asciiOf } from './sniff';
import { charsetOf } from './charset';
import type { Sources } from './sources';
import { walk } from './walk';
import { bytesAt } from './write';

/** The name of a file in a reference, or in the `from` of a record. The text is searched and not parsed, since a folder may hold anything. */
const FILE_REFERENCE =
  /(?:\$ref|operationRef|\bfrom)["']?\s*:\s*(?:[>|]-?\s+)?["']?([^#\s"'][^\n"']*?\.(?:json|ya?ml))\b/g;

/** For each file, the files that refer to it. */
type Referrers = ReadonlyMap<string, ReadonlySet<string>>;

function referrersUnder(folder: string): Referrers {
  const referrers = new Map<string, Set<string>>();
  for (const file of walk(folder, { skipsClosed: true }).filter((name) => /\.(?:json|ya?ml)$/i.test(name))) {
    const bytes = (statOf(file)?.size ?? 0) <= LIMITS.size ? bytesAt(file) : undefined;
    if (!bytes) continue;
    const text = charsetOf(bytes) === 'utf8' ? bytes.toString() : asciiOf(bytes);
    for (const name of new Set(Array.from(text.matchAll(FILE_REFERENCE), ([, name = '']) => name))) {
      const target = realFile(absolute(dirname(file), percentDecode(name)));
      referrers.set(target, (referrers.get(target) ?? new Set<string>()).add(realFile(file)));
    }
  }
  return referrers;
}

/** Each folder is searched once in a run. */
const searched = new WeakMap<Sources['visits'], Map<string, Referrers>>();

/** Returns the YAML and JSON files under some folders that refer to a file. What git ignores does not count. */
export function referrersOf(file: string, folders: readonly string[], { visits }: Sources): string[] {
  const known = searched.get(visits) ?? new Map<string, Referrers>();
  searched.set(visits, known);
  return folders.flatMap((folder) => {
    if (!known.has(folder)) known.set(folder, referrersUnder(folder));
    return [...(known.get(folder)?.get(realFile(file)) ?? [])];
  });
}
