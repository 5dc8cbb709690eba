import type { Encoding, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import { unshape } from '../../tools';
import { readJoinRecord } from '../join-record';
import { readAnnounced, withListedVersions } from '../reading';
import { hookGroups } from './hooks';
import { DEFAULT, inOrder, includesVersion } from './order';
import { linesOf, versionedOverloads, versionsOrDefault } from './overloads';

export interface VersionSurvey {
  /** The versions, oldest first. */
  readonly versions: readonly string[];
  /** The shapes of the families that have versions. */
  readonly shapes: ReadonlySet<string>;
}

/** Finds the versions of a document that is in the common form. */
export function surveyVersions(flat: Specification): VersionSurvey {
  const shapes = new Set<string>();
  const versionedLines = (groups: readonly model.Group[]): string[][] =>
    groups
      .flatMap((group) => linesOf(versionedOverloads(group, flat)))
      .filter((line) => line.some(({ versions }) => versions.length > 0))
      .map((line) => line.flatMap(versionsOrDefault));
  const inPaths = model.familiesOf(flat).flatMap(({ shape, items }) => {
    const found = versionedLines(model.groupsOf(items, flat));
    if (found.length > 0) shapes.add(shape);
    return found;
  });
  const lines = [...inPaths, ...versionedLines(hookGroups(flat))];
  const named = inOrder(lines.flat().filter((version) => version !== DEFAULT));
  // The default gets a document of its own only if the very first version replaces it.
  const needsDefault = lines.some((line) => line.includes(DEFAULT) && includesVersion(line, named[0] ?? ''));
  return { versions: needsDefault ? [DEFAULT, ...named] : named, shapes };
}

/** Lists the versions of a document in any encoding, oldest first. The list is empty if it has none. */
export function versionsOf(specification: Specification, own: readonly Encoding[] = []): string[] {
  const joined = readJoinRecord(specification);
  if (joined) return joined.versions.map(({ version }) => version);
  return [
    ...surveyVersions(readAnnounced(withListedVersions(unshape(specification)), own).specification).versions,
  ];
}
