/** Reads the name of a version, as SemVer, PEP 440, Maven, Google (`v1p1beta1`) or a dated API spells it. */

export interface VersionName {
  readonly scale: 'number' | 'date';
  /** The numbers of the release. A number's first part is its epoch, as in `1!2.0`, which is nearly always 0. */
  readonly parts: readonly number[];
  /** Whether it comes before the release that its parts name, is that release, or comes after it. */
  readonly stage: -1 | 0 | 1;
  /** What orders versions of one stage: `rc.2` is `['rc', 2]`. */
  readonly steps: readonly (string | number)[];
  readonly isPreview: boolean;
  /** All that follows the parts, in lower case. It tells apart versions that rank alike, such as two builds. */
  readonly suffix: string;
  /** Whether the suffix is one that versions have. That of `v2-upload` is not. */
  readonly isUsual: boolean;
}

const DATE = /^v?(\d{4}-\d\d(?:-\d\d)?)(?!\d)([-._~+]?)(.*)$/;
const NUMBER = /^v?((?:\d+!)?\d+(?:\.\d+)*(?:p\d+)?)([-._~+]?)(.*)$/;

/** The words that make a preview even without a number or a date. */
export const PREVIEW_NAME =
  /alpha|beta|preview|snapshot|experimental|upcoming|(?<![a-z])(?:rc|pre|dev)(?![a-z])/i;
/** The further words that make a preview of the number or date before them. */
const PREVIEW_SUFFIX =
  /^(?:(?:[abcm]|cr)\.?\d+|(?:canary|draft|milestone|next|nightly|test|unstable|wip)(?![a-z]))/;
const RELEASE_SUFFIX = /^(?:final|ga|lts|release|stable|x)$/;
const POST_RELEASE_SUFFIX = /^(?:hotfix|patch|post|r|rev|sp)(?![a-z])/;

const LONG_FORMS = new Map(Object.entries({ a: 'alpha', b: 'beta', c: 'rc', cr: 'rc' }));

/** In PEP 440, `1.0.dev1` comes before `1.0a1`, and `1.0a1.dev1` before `1.0a1` itself. */
const DEVELOPMENT = -Infinity;

/** Parses a number or a date. Returns undefined for a name such as `legacy`, which cannot be ordered. */
export function parseVersion(version: string): VersionName | undefined {
  const date = DATE.exec(version.toLowerCase());
  const [, digits, separator = '', suffix = ''] = date ?? NUMBER.exec(version.toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  // Build metadata, which follows a plus, has no bearing on the order.
  const rest = separator === '+' ? '' : suffix.replace(/\+.*/, '');
  const isSemVer = /^\d+\.\d+\.\d+$/.test(digits) && separator === '-' && rest !== '';
  const namesPreview = PREVIEW_NAME.test(rest) || PREVIEW_SUFFIX.test(rest);
  const isNamedDate = date !== null && separator === '.' && /^[a-z]+$/.test(rest) && !namesPreview;
  const isRelease = rest === '' || isNamedDate || (!isSemVer && RELEASE_SUFFIX.test(rest));
  // A date may go on with a time or a revision, as in `2019-08-01.10.0`.
  const isLater = !isSemVer && (POST_RELEASE_SUFFIX.test(rest) || (date !== null && /^[t ]?\d/.test(rest)));
  const stepOf = (word: string): string | number => {
    if (/^\d/.test(word)) return Number(word);
    return isSemVer ? word : word === 'dev' ? DEVELOPMENT : (LONG_FORMS.get(word) ?? word);
  };
  return {
    scale: date ? 'date' : 'number',
    parts: [...(date || digits.includes('!') ? [] : [0]), ...digits.split(/\D/).map(Number)],
    stage: isRelease ? 0 : isLater ? 1 : -1,
    steps: isRelease ? [] : (rest.match(/\d+|[a-z]+/g) ?? []).map(stepOf),
    isPreview: namesPreview || (!isRelease && !isLater),
    suffix,
    isUsual: isRelease || isSemVer || namesPreview || POST_RELEASE_SUFFIX.test(rest),
  };
}
