import { parseVersion, PREVIEW_NAME, type VersionName } from '../../path-items/version-name';

/** The order of versions, and which of them a client gets. */

/** The version of an overload that names none while others in its group do. It sorts before all versions. */
export const DEFAULT = 'default';

export const isPreview = (version: string): boolean =>
  parseVersion(version)?.isPreview ?? PREVIEW_NAME.test(version);

const isStable = (version: string): boolean => parseVersion(version)?.isPreview === false;

/** Whether a value is a number, a date or a preview. */
export const isVersion = (text: string): boolean => parseVersion(text) !== undefined || isPreview(text);

/** Whether a fragment's token names a version, such as `v2`, `v2beta1`, a date or `preview`. A bare `2` does not. */
export function isVersionLabel(label: string): boolean {
  const name = parseVersion(label);
  if (!name) return label === 'preview' || label === 'upcoming';
  return (name.scale === 'date' || name.isPreview || /^v/i.test(label)) && name.isUsual;
}

/** Turns `v2` into `2`. */
export const withoutPrefix = (version: string): string => version.replace(/^v(?=\d)/i, '');

type Step = VersionName['steps'][number];

/** Compares lists as SemVer does: a number comes before a word. `missing` stands in where one list has ended. */
function compareSteps(ours: readonly Step[], theirs: readonly Step[], missing: number): number {
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [a, b] = [ours[index] ?? missing, theirs[index] ?? missing];
    if (a === b) continue;
    if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
    return a < b ? -1 : 1;
  }
  return 0;
}

/** Compares without regard to spelling, build metadata or the name of a release. */
const compareRanks = (a: VersionName, b: VersionName): number =>
  Number(a.scale === 'date') - Number(b.scale === 'date') ||
  compareSteps(a.parts, b.parts, 0) ||
  a.stage - b.stage ||
  compareSteps(a.steps, b.steps, -1);

/** Whether two names differ at most in what does not order them, as `2024-09-30` and `2024-09-30.alder` do. */
export function rankAlike(a: string, b: string): boolean {
  const [ours, theirs] = [parseVersion(a), parseVersion(b)];
  return ours && theirs ? compareRanks(ours, theirs) === 0 : a === b;
}

/** Sorts the default first, then numbers, dates and names. Names compare as equal, so they keep their order. */
export function compareVersions(a: string, b: string): number {
  const [ours, theirs] = [parseVersion(a), parseVersion(b)];
  if (ours && theirs)
    return compareRanks(ours, theirs) || ours.suffix.localeCompare(theirs.suffix, 'en', { numeric: true });
  const tierOf = (version: string, name: VersionName | undefined): number =>
    version === DEFAULT ? 0 : name ? 1 : 2;
  return tierOf(a, ours) - tierOf(b, theirs);
}

export const sameVersion = (a: string, b: string): boolean =>
  a === b || (parseVersion(a) !== undefined && compareVersions(a, b) === 0);

export const includesVersion = (versions: readonly string[], version: string): boolean =>
  versions.some((each) => sameVersion(each, version));

/** Sorts versions oldest first, and removes duplicates. */
export const inOrder = (versions: Iterable<string>): string[] =>
  [...new Set(versions)]
    .sort(compareVersions)
    .filter((version, index, all) => index === 0 || !sameVersion(version, all[index - 1] ?? ''));

/**
 * Returns the version that a client of `wanted` gets: that one, else the newest earlier stable one, else the default.
 */
export function servedTo(wanted: string, available: readonly string[]): string | undefined {
  const earlier = available.filter(
    (each) => rankAlike(each, wanted) || (isStable(each) && compareVersions(each, wanted) < 0),
  );
  return (
    available.find((each) => sameVersion(each, wanted)) ??
    earlier.sort(compareVersions).at(-1) ??
    available.find((each) => each === DEFAULT)
  );
}

/** Matches a user's version against a document's. Returns undefined if it is too early or cannot be ordered. */
export function resolveVersion(wanted: string, versions: readonly string[]): string | undefined {
  const scale = isStable(wanted) ? parseVersion(wanted)?.scale : undefined;
  const comparable = (version: string): boolean =>
    scale !== undefined && parseVersion(version)?.scale === scale;
  return servedTo(
    wanted,
    versions.filter((version) => rankAlike(version, wanted) || comparable(version)),
  );
}
