import type { Specification } from '@oas-xform/core';
import { listBriefly } from '../../merge/markdown';
import { rankAlike } from '../identify/order';
import { versionedPrefixes } from '../identify/path-prefixes';

/** The notes of a pick. */

/** A version in a path makes a URL of its own, and so no overload to choose from. */
const HINT = 'to pick among those, keep each version in a document of its own, and join them';

export function noteNoVersions(specification: Specification): void {
  const prefixes = versionedPrefixes(specification);
  specification.report('info', undefined, {
    code: 'no-versions',
    cause:
      prefixes.length === 0
        ? 'the document has no versions, so every client sees all of it'
        : `the document has versions only in its paths (${listBriefly(prefixes)}), and a pick keeps every path`,
    ...(prefixes.length > 1 && { hint: HINT }),
  });
}

export function noteVersionsInPaths(picked: Specification): void {
  const prefixes = versionedPrefixes(picked);
  if (prefixes.length < 2) return;
  picked.report('info', undefined, {
    code: 'versions-in-paths',
    cause: `the document also has versions in its paths (${listBriefly(prefixes)}), and a pick keeps every path`,
    hint: HINT,
  });
}

/** A mistyped version gives a document too, so the user is told which one it is. */
export function noteEarlierVersion(wanted: string, picked: string, specification: Specification): void {
  if (rankAlike(picked, wanted)) return;
  specification.report('info', undefined, {
    code: 'earlier-version',
    cause: `the document has no version ${wanted}, so this is ${picked}, the newest before it`,
  });
}
