import type { Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { compareVersions, isVersion, isVersionLabel } from './order';

/** Whether a segment of a URL is a version, such as `v1`, `2.0` or a date. */
export const isVersionSegment = (segment: string): boolean =>
  /\d/.test(segment) && (isVersionLabel(segment) || (/^\d+(?:\.\d+)+$/.test(segment) && isVersion(segment)));

/** Returns the starts of paths that end in a version, such as `/api/v1`, oldest first. */
export function versionedPrefixes(specification: Specification): string[] {
  const found = new Map<string, string>();
  for (const { items } of model.familiesOf(specification)) {
    const segments = openapi.splitKey(items[0]?.entry.key ?? '').path.split('/');
    const at = segments.findIndex(isVersionSegment);
    if (at >= 0) found.set(segments.slice(0, at + 1).join('/'), segments[at] ?? '');
  }
  return [...found].sort(([, a], [, b]) => compareVersions(a, b)).map(([prefix]) => prefix);
}
