/** The names of versions, and their order. */

/** The version of an overload that names none while others in its group do. It sorts before all versions. */
export const DEFAULT = 'default';

interface Rank {
  readonly scale: 'number' | 'date';
  readonly parts: readonly number[];
  /** What follows the number or date, such as `beta1`. */
  readonly suffix: string;
}

const DATE = /^v?(\d{4}-\d\d(?:-\d\d)?)(?!\d)[-._~+]?(.*)$/i;
const NUMBER = /^v?(\d+(?:\.\d+)*)[-._~+]?(.*)$/i;
const PREVIEW = /alpha|beta|preview|snapshot|experimental|upcoming|(?<![a-z])(?:rc|pre|dev)(?![a-z])/i;

/** Parses a number or a date. Returns undefined for a name such as `legacy`, which cannot be ordered. */
function rankOf(version: string): Rank | undefined {
  const date = DATE.exec(version);
  const [, digits, suffix = ''] = date ?? NUMBER.exec(version) ?? [];
  if (digits === undefined) return undefined;
  const parts = digits.split(/[.-]/).map(Number);
  return { scale: date ? 'date' : 'number', parts, suffix: suffix.toLowerCase() };
}

export const isPreview = (version: string): boolean => PREVIEW.test(version);

const isStable = (version: string): boolean => rankOf(version) !== undefined && !isPreview(version);

/** Whether a value is a number, a date or a preview. */
export const isVersion = (text: string): boolean => rankOf(text) !== undefined || isPreview(text);

/** Whether a fragment's token names a version, such as `v2`, `v2beta1`, a date or `preview`. A bare `2` does not. */
export function isVersionLabel(label: string): boolean {
  const rank = rankOf(label);
  if (!rank) return label === 'preview';
  return (rank.scale === 'date' || /^v/i.test(label)) && (rank.suffix === '' || isPreview(label));
}

/** Turns `v2` into `2`. */
export const withoutPrefix = (version: string): string => version.replace(/^v(?=\d)/i, '');

function compareRanks(a: Rank, b: Rank): number {
  for (let index = 0; index < Math.max(a.parts.length, b.parts.length); index++) {
    const difference = (a.parts[index] ?? 0) - (b.parts[index] ?? 0);
    if (difference !== 0) return difference;
  }
  const previewFirst = Number(isPreview(b.suffix)) - Number(isPreview(a.suffix));
  if (previewFirst !== 0 || a.suffix === b.suffix) return previewFirst;
  return a.suffix.localeCompare(b.suffix, 'en', { numeric: true });
}

/** Sorts the default first, then numbers, dates and names. Names compare as equal, so they keep their order. */
export function compareVersions(a: string, b: string): number {
  const tierOf = (version: string, rank: Rank | undefined): number =>
    version === DEFAULT ? 0 : !rank ? 3 : rank.scale === 'number' ? 1 : 2;
  const [rankA, rankB] = [rankOf(a), rankOf(b)];
  return tierOf(a, rankA) - tierOf(b, rankB) || (rankA && rankB ? compareRanks(rankA, rankB) : 0);
}

export const sameVersion = (a: string, b: string): boolean =>
  a === b || (rankOf(a) !== undefined && compareVersions(a, b) === 0);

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
  const earlier = available.filter((each) => isStable(each) && compareVersions(each, wanted) < 0);
  return (
    available.find((each) => sameVersion(each, wanted)) ??
    earlier.sort(compareVersions).at(-1) ??
    available.find((each) => each === DEFAULT)
  );
}

/** Matches a user's version against a document's. Returns undefined if it is too early or cannot be ordered. */
export function resolveVersion(wanted: string, versions: readonly string[]): string | undefined {
  const scale = isStable(wanted) ? rankOf(wanted)?.scale : undefined;
  const comparable = (version: string): boolean => scale !== undefined && rankOf(version)?.scale === scale;
  return servedTo(
    wanted,
    versions.filter((version) => sameVersion(version, wanted) || comparable(version)),
  );
}
