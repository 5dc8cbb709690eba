/**
 * The grammar of path keys, for conversions and routing alike. A key is a path with whatever an encoding put
 * before or after it; a path is literal text and variables.
 *
 *     /files/{+path}{?page}#download        /download/../files/{path}
 *     └─────── path ──────┘└ suffix ┘       └─ prefix ─┘└─── path ──┘
 */

export type Spelling = 'greedy' | 'rfc6570' | 'wildcard' | 'star';

/** A parameter as a path writes it. An expression with several names, such as `{/x,y}`, gives one variable for each. */
export interface Variable {
  readonly start: number;
  readonly end: number;
  /** This is `*` if the path gives no name, as in `/files/*` and `/files/{*}`. */
  readonly name: string;
  /** The marks before and after the name, without the braces. */
  readonly prefix: string;
  readonly suffix: string;
  /** What a URL has before the value: `/` for `{/x}`, `.` for `{.x}`, `;x=` for `{;x}`. */
  readonly lead: string;
  /** This is absent for an ordinary parameter. */
  readonly spelling?: Spelling;
  /** `optional` is one segment that may be left out with its lead; `query` is a parameter of `{?a,b}`. */
  readonly kind: 'segment' | 'segments' | 'optional' | 'query';
  /** The segments after `=` in `{name=shelves/*}`, unless they allow anything. */
  readonly pattern?: readonly string[];
}

interface PathKey {
  /** A label and the `..` that cancels it when a client resolves the URL, or else empty. */
  readonly prefix: string;
  readonly path: string;
  /** Everything from the `#` or `?` on, or the invisible characters at the end. */
  readonly suffix: string;
}

/** A fast path for most keys: text and plain `{name}`s, up to the end, a `?`, or a `#` that is not a placeholder. */
const PLAIN_PATH = /\/[\w/.:-]*(?:\{[\w-]+\}[\w/.:-]*)*(?=$|\?|#(?!\w+\/))/y;

function plainPathOf(key: string): string | undefined {
  PLAIN_PATH.lastIndex = 0;
  return PLAIN_PATH.test(key) ? key.slice(0, PLAIN_PATH.lastIndex) : undefined;
}

const PLACEHOLDER = /#\w+\//y;

/** Matches spaces, zero-width characters, and fillers that are drawn as nothing. */
const INVISIBLE = /[\s\p{Cf}\u115F\u2800\u3164\uFFA0]/u;

export const isInvisible = (text: string): boolean =>
  text !== '' && Array.from(text).every((character) => INVISIBLE.test(character));

const PREFIX = /^\/[\w-]+\/\.\.(?=\/)/;

const prefixOf = (key: string): string => PREFIX.exec(key)?.[0] ?? '';

export function splitKey(key: string): PathKey {
  const prefix = prefixOf(key);
  const rest = key.slice(prefix.length);
  const path = plainPathOf(rest) ?? rest.slice(0, endOfPath(rest));
  return { prefix, path, suffix: rest.slice(path.length) };
}

/** Returns the key with another path between its prefix and its suffix. */
export function withPath(key: string, path: string): string {
  const { prefix, suffix } = splitKey(key);
  return prefix + path + suffix;
}

function endOfPath(key: string): number {
  for (let at = 0, depth = 0; at < key.length; at++) {
    const character = key[at];
    if (character === '{') depth++;
    else if (character === '}') depth = Math.max(0, depth - 1);
    else if (depth === 0 && (character === '?' || character === '#')) {
      // In `/send/#env/v1`, `#env` is a placeholder for a segment and not a fragment.
      PLACEHOLDER.lastIndex = at;
      if (key[at - 1] !== '/' || !PLACEHOLDER.test(key)) return at;
    }
  }
  let end = key.length;
  while (INVISIBLE.test(key.charAt(end - 1))) end--;
  return end;
}

type Meaning = Pick<Variable, 'kind' | 'spelling' | 'pattern'>;

const CATCH_ALL: Meaning = { kind: 'segments', spelling: 'star' };

/** Matches the suffix of a name that takes the rest of a path: `...`, `:.*`, `:(.+)`, `:*` or `:path`. */
const TAKES_REST = /^(?:\.\.\.|: ?(?:\.[*+]\??|\(\.[*+]\??\)|\*\*?|path))$/;

function meaningOf(prefix: string, suffix: string): Meaning {
  if (prefix === '?' || prefix === '&') return { kind: 'query', spelling: 'rfc6570' };
  if (prefix === '+' || (prefix === '/' && suffix === '*')) return { kind: 'segments', spelling: 'rfc6570' };
  if (prefix === '/' || prefix === '.' || prefix === ';') return { kind: 'optional', spelling: 'rfc6570' };
  if (prefix !== '' || TAKES_REST.test(suffix)) return CATCH_ALL;
  if (suffix === '+') return { kind: 'segments', spelling: 'greedy' };
  if (suffix === '=*') return { kind: 'segment', spelling: 'wildcard' };
  if (suffix === '=**') return { kind: 'segments', spelling: 'wildcard' };
  if (/^=./.test(suffix))
    return { kind: 'segments', spelling: 'wildcard', pattern: suffix.slice(1).split('/') };
  return { kind: 'segment' };
}

function leadOf(prefix: string, name: string, isFirst: boolean): string {
  if (prefix === ';') return `;${name}=`;
  if (prefix === '.') return '.';
  if (prefix.startsWith('/')) return '/';
  return isFirst || prefix === '?' || prefix === '&' ? '' : ',';
}

const OPERATOR = /^(?:\*\*?|\/\*|\.\.\.|[+/.;?&])?/;
const NAME = /^(?:(?!\.\.\.$)[^=:+*?])*/s;
const LISTED = /^[\w.%-]+(?:\*|:\d+)?$/;

/** Parses the variables of the `{…}` between `start` and `end`. */
function variablesIn(path: string, start: number, end: number): Variable[] {
  const inside = path.slice(start + 1, end - 1);
  const prefix = OPERATOR.exec(inside)?.[0] ?? '';
  const parts = inside.slice(prefix.length).split(',');
  // A comma may also be part of a regular expression, as in `{id:\d{1,3}}`.
  const isList = parts.length > 1 && (/[?&]/.test(prefix) || parts.every((part) => LISTED.test(part)));
  let at = start;
  return (isList ? parts : [parts.join()]).map((text, index, all): Variable => {
    const written = NAME.exec(text)?.[0] ?? '';
    const suffix = text.slice(written.length);
    const meaning = meaningOf(prefix, suffix);
    const name =
      meaning.kind === 'query' ? written.trim() : written || (meaning.kind === 'segments' ? '*' : '');
    const from = at;
    at = index === all.length - 1 ? end : at + 1 + (index === 0 ? prefix.length : 0) + text.length;
    const lead = leadOf(prefix, name, index === 0);
    const listed = isList ? ({ spelling: 'rfc6570' } as const) : {};
    return { start: from, end: at, name, prefix, suffix, lead, ...listed, ...meaning };
  });
}

/**
 * Parses a final star, as in `/files/*`, Spring's `/files/**` and Gin's `/files/*path`. Only `{?a,b}` may follow it.
 */
function finalStar(path: string): Variable[] {
  const match = path.includes('*') ? /(?<=\/)\*(\*|\w*)(?=(?:\{[?&][^{}]*\})*$)/.exec(path) : null;
  if (!match) return [];
  const name = match[1] || '*';
  const prefix = match[1] ? '*' : '';
  const end = match.index + match[0].length;
  return [{ start: match.index, end, name, prefix, suffix: '', lead: '', ...CATCH_ALL }];
}

export function variablesOf(path: string): Variable[] {
  const variables: Variable[] = [];
  for (let at = 0, depth = 0, start = 0; at < path.length; at++) {
    if (path[at] === '{' && depth++ === 0) start = at;
    else if (path[at] === '}' && depth > 0 && --depth === 0)
      variables.push(...variablesIn(path, start, at + 1));
  }
  const last = variables.at(-1);
  // The star in `{name}*` belongs to the variable, and is not literal text.
  if (last?.end === path.length - 1 && path.endsWith('*') && !last.spelling && last.suffix === '')
    return variables.with(-1, { ...last, end: path.length, suffix: '*' });
  const stars = finalStar(path);
  return stars.length > 0 ? [...variables, ...stars].sort((a, b) => a.start - b.start) : variables;
}

export function replaceVariables(
  path: string,
  replace: (variable: Variable, index: number) => string,
): string {
  let output = '';
  let cursor = 0;
  variablesOf(path).forEach((variable, index) => {
    output += path.slice(cursor, variable.start) + replace(variable, index);
    cursor = variable.end;
  });
  return output + path.slice(cursor);
}

/** Renames the variables of a path, keeping the spelling of each. */
export const withVariableNames = (path: string, names: readonly (string | undefined)[]): string =>
  replaceVariables(path, ({ start, end, name }, index) => {
    const text = path.slice(start, end);
    return name === '*' || name === '' ? text : text.replace(name, () => names[index] ?? name);
  });

/** Returns the names in every `{?a,b}` and `{&c}` of a key. They are optional query parameters. */
export const queryVariablesOf = (key: string): string[] =>
  variablesOf(key).flatMap(({ kind, name }) => (kind === 'query' && name !== '' ? name : []));

export const withoutQueryVariables = (text: string): string => text.replace(/\{[?&][^{}]*\}/g, '');

/** Returns the path of a key with its leading slash, which a key in `x-ms-paths` may omit. */
export function rootedPath(key: string): string {
  const { path } = splitKey(key);
  return /^\{?\//.test(path) ? path : `/${path}`;
}

/** Returns the path without parameter names or query. `{a}`, `{a+}` and `{a=shelves/*}` are three different shapes. */
export const shapeOf = (key: string): string =>
  plainPathOf(key.slice(prefixOf(key).length))?.replace(/\{[^}]*\}/g, '{}') ??
  replaceVariables(rootedPath(key), ({ prefix, name, suffix, lead, kind }) => {
    if (kind === 'query') return '';
    return `${prefix === '' ? lead : ''}{${prefix}${name === '*' || prefix === ';' ? name : ''}${suffix}}`;
  });

/** Returns the key without parameter names or spellings, so the result stays the same when a parameter is respelled. */
export const outlineOf = (key: string): string =>
  withPath(
    key,
    replaceVariables(rootedPath(key), ({ lead, kind }) => (kind === 'query' ? '' : `${lead}{}`)),
  );
