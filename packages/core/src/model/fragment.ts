import { percentDecode } from '../openapi/pointer';
import { splitKey, withoutQueryVariables } from '../openapi/template';

/** The grammar of what follows `#` in a key: `token(&token)*`. */

export type Place = 'query' | 'header' | 'body';

export interface Token {
  /** This is set only if the token names its place, as `headers.operation==add` does. */
  readonly place?: Place | undefined;
  readonly name: string;
  readonly value?: string | undefined;
  /** True for `!name` and `name!=value`, which a request must not match. */
  readonly negated?: boolean | undefined;
}

/** Removes the negation from `!name` or `name!=value`. Returns undefined for a token that is not negated. */
function affirmed(text: string): string | undefined {
  if (!text.includes('!')) return undefined;
  if (/^![^=!/][^=]*$/.test(text)) return text.slice(1);
  return /^[^=]+!=/.test(text) ? text.replace(/!==?/, '==') : undefined;
}

export function parseToken(written: string): Token {
  const positive = affirmed(written);
  const text = positive ?? written;
  const explicit = /^(headers|query|body)\.([^=]+)(?:==(.*))?$/s.exec(text);
  const [, name = '', value] = explicit?.slice(1) ?? /^([^=]*)(?:==?(.*))?$/s.exec(text) ?? [];
  const place = explicit?.[1]?.replace('headers', 'header') as Place | undefined;
  // `{flag}` stands for any value, and so does text with `{flag}` in it.
  const fixed = value === undefined || /^\{[^{}]*\}$|\{\w+\}/.test(value) ? undefined : percentDecode(value);
  const token = { place, name: percentDecode(name), value: fixed };
  return positive === undefined ? token : { ...token, negated: true };
}

/** Parses a fragment or a query into tokens. Names in `{&a,b}` are optional, so they are not tokens. */
export const parseFragment = (fragment: string): Token[] =>
  withoutQueryVariables(fragment).split('&').filter(Boolean).map(parseToken);

const escape = (text: string, reserved: RegExp): string => text.replace(reserved, encodeURIComponent);

export function formatToken({ place, name, value, negated }: Token): string {
  const edges = value === undefined ? /^!/ : /^!|!$/g;
  const escaped = escape(name, /[%&#={}\s]/g).replace(edges, '%21');
  const mayLookPlaced = negated || value === undefined;
  const unplaced = mayLookPlaced ? escaped.replace(/^(headers|query|body)\./, '$1%2E') : escaped;
  const head = place ? `${place.replace('header', 'headers')}.${escaped}` : unplaced;
  if (value === undefined) return negated ? `!${head.replace(/^\//, '%2F')}` : head;
  const operator = negated ? '!=' : place ? '==' : '=';
  return head + operator + escape(value, /^[= ]| $|[%&#{}]|[^\S ]/g);
}

/** Whether a token is `deprecated`, which marks the overload that loses when a request matches two equally. */
export const isDeprecationMark = ({ place, name, value, negated }: Token): boolean =>
  place === undefined && value === undefined && !negated && /^deprecated!?$/.test(name);

export const fragmentIn = (suffix: string): string | undefined =>
  suffix.startsWith('#') ? suffix.slice(1) : undefined;

/** Returns the fragment of a key without its `#`, or undefined if it has none. */
export const fragmentOf = (key: string): string | undefined => fragmentIn(splitKey(key).suffix);

export function keyWith(path: string, fragment: string | undefined): string {
  if (fragment === undefined) return path;
  const key = `${path}#${fragment}`;
  // After a slash, `#a/b` would be read as a placeholder.
  return splitKey(key).path === path ? key : `${path}#${fragment.replace('/', '%2F')}`;
}
