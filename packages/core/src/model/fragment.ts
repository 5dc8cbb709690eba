import { percentDecode } from '../openapi/pointer';
import { splitKey } from '../openapi/template';

/** The grammar of what follows `#` in a key: `token(&token)*`. */

export type Place = 'query' | 'header' | 'body';

export interface Token {
  /** Only where the token says so, as in `headers.operation==add`. */
  readonly place?: Place | undefined;
  readonly name: string;
  readonly value?: string | undefined;
}

export function parseToken(text: string): Token {
  const explicit = /^(headers|query|body)\.([^=]+)(?:==(.*))?$/s.exec(text);
  const [, name = '', value] = explicit?.slice(1) ?? /^([^=]*)(?:==?(.*))?$/s.exec(text) ?? [];
  const place = explicit?.[1]?.replace('headers', 'header') as Place | undefined;
  // `{flag}` stands for any value.
  const fixed = value === undefined || /^\{[^{}]*\}$/.test(value) ? undefined : percentDecode(value);
  return { place, name: percentDecode(name), value: fixed };
}

export const parseFragment = (fragment: string): Token[] =>
  fragment.split('&').filter(Boolean).map(parseToken);

const escape = (text: string, reserved: RegExp): string => text.replace(reserved, encodeURIComponent);

export function formatToken({ place, name, value }: Token): string {
  const head = (place ? `${place.replace('header', 'headers')}.` : '') + escape(name, /[%&#={}\s]/g);
  return value === undefined
    ? head
    : `${head}${place ? '==' : '='}${escape(value, /^[= ]| $|[%&#{}]|[^\S ]/g)}`;
}

/** Marks the overload that loses when no request can tell two apart. */
export const isDeprecationMark = ({ place, name, value }: Token): boolean =>
  place === undefined && value === undefined && /^deprecated!?$/.test(name);

/** Undefined for a key without one. */
export function fragmentOf(key: string): string | undefined {
  const { suffix } = splitKey(key);
  return suffix.startsWith('#') ? suffix.slice(1) : undefined;
}

export function keyWith(path: string, fragment: string | undefined): string {
  if (fragment === undefined) return path;
  const key = `${path}#${fragment}`;
  // After a slash, `#a/b` would be read as a placeholder.
  return splitKey(key).path === path ? key : `${path}#${fragment.replace('/', '%2F')}`;
}
