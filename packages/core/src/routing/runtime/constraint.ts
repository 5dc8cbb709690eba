import { matchesPattern } from './pattern';
import { asText } from './request';
import type { Constraint } from './table';

export const FORMATS = new Map([
  ['uuid', /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i],
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['date-time', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i],
  ['email', /^[^@\s]+@[^@\s]+$/],
  ['ipv4', /^\d{1,3}(?:\.\d{1,3}){3}$/],
  ['uri', /^[a-z][a-z\d+.-]*:\S*$/i],
]);

/** Whether a value has a type. Text such as `5` counts as a number, since a path, query or form can only send text. */
function hasType(value: unknown, type: string): boolean {
  const text = asText(value) ?? '';
  if (type === 'integer') return /^-?\d+$/.test(text);
  if (type === 'number') return /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text);
  if (type === 'file') return typeof value === 'object';
  if (type === 'boolean') return text === 'true' || text === 'false';
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

const within = (number: number, min = -Infinity, max = Infinity): boolean => !(number < min || number > max);

export function satisfies(value: unknown, constraint: Constraint): boolean {
  const { type, anyOf, format, pattern } = constraint;
  const text = asText(value);
  if (type && !type.some((each) => hasType(value, each))) return false;
  if (anyOf && !anyOf.some((branch) => satisfies(value, branch))) return false;
  return (
    text === undefined ||
    (constraint.enum?.includes(text) !== false &&
      within(Array.from(text).length, constraint.minLength, constraint.maxLength) &&
      within(Number(text), constraint.minimum, constraint.maximum) &&
      FORMATS.get(format ?? '')?.test(text) !== false &&
      (pattern === undefined || matchesPattern(pattern, text)))
  );
}

/** Scores a constraint. The fewer values satisfy it, the higher the score. */
export function narrowness(constraint: Constraint): number {
  const { type = ['string'], anyOf, minLength, maxLength, minimum, maximum } = constraint;
  if (constraint.enum) return 8;
  if (anyOf) return Math.min(...anyOf.map(narrowness));
  const bounded = Number((minLength ?? maxLength ?? minimum ?? maximum) !== undefined);
  if (constraint.format) return 6 + bounded;
  if (!type.includes('string')) return (type.includes('number') ? 4 : 6) + bounded;
  return (constraint.pattern === undefined ? 0 : 2) + bounded;
}
