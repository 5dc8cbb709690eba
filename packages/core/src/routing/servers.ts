import type { Overload } from '../model/overload';
import type { Specification } from '../openapi/specification';
import { get, items, textAt, textsOf } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { normalizePath } from './runtime/path';
import { compilePattern } from './runtime/pattern';

const ANY_SCHEME = '[^/]+:';
const ANY_ORIGIN = `${ANY_SCHEME}//[^/]+`;

const escape = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

const anyOf = (branches: readonly string[]): string =>
  new Set(branches).size === 1 ? (branches[0] ?? '') : `(?:${[...new Set(branches)].join('|')})`;

/** Escapes a piece of a server URL that follows `before`. The scheme and host are lowercased; the path is not. */
function literal(text: string, before: string): string {
  const origin = /^[^/]*(?:\/\/[^/]*)?/.exec(before + text)?.[0].slice(before.length) ?? '';
  const path = text.slice(origin.length);
  return escape(origin.toLowerCase() + (normalizePath(path) ?? path));
}

/**
 * Turns a server URL into a regular expression. A variable matches its `enum`, or else its default or any one segment.
 */
function patternOf(url: string, variables: Node | undefined): string {
  const pieces = url.replace(/^\.(?=\/|$)/, '').split(/\{([^{}]*)\}/);
  let example = '';
  let pattern = '';
  pieces.forEach((piece, index) => {
    const isLast = pieces.slice(index + 1).every((rest) => rest === '');
    const spell = (text: string): string =>
      literal(isLast && text.endsWith('/') ? text.slice(0, -1) : text, example);
    if (index % 2 === 0) {
      // `v1`, without a slash, is a relative URL.
      const text = index === 0 && /^[\w-]+(?:\/|$)/.test(piece) && pieces.length === 1 ? `/${piece}` : piece;
      pattern += spell(text);
      example += text;
      return;
    }
    const variable = get(variables, piece);
    const allowed = textsOf(get(variable, 'enum'));
    const isOrigin = example === '' && /^(?:\/|$)/.test(pieces[index + 1] ?? '');
    const usual = textAt(variable, 'default') ?? (isOrigin ? 'https://host' : 'value');
    const open = isOrigin && usual.includes('//') ? ANY_ORIGIN : usual.startsWith('/') ? '/[^/]+' : '[^/]+';
    const values = allowed.length > 0 ? allowed : usual === '' || usual.includes('/') ? [usual] : [];
    pattern += anyOf([...(allowed.length > 0 ? [] : [open]), ...values.map(spell)]);
    example += usual;
  });
  if (example.startsWith('//')) return `^${ANY_SCHEME}${pattern}`;
  if (example === '' || example.startsWith('/')) return `^${ANY_ORIGIN}${pattern}`;
  return example.includes('://') ? `^${pattern}` : `^${ANY_SCHEME}//${pattern}`;
}

function usable(pattern: string, at: Node | undefined, specification: Specification): string {
  try {
    compilePattern(pattern);
    return pattern;
  } catch {
    return specification.fail(at, {
      code: 'unusable-server',
      cause: 'the URL of this server, with the values of its variables, is too long to route by',
      hint: 'shorten it, or remove the enum of a variable to allow any value',
    });
  }
}

function listed(holder: Node | undefined, specification: Specification): string[] | undefined {
  const patterns = items(get(holder, 'servers')).map((server) =>
    usable(patternOf(textAt(server, 'url') ?? '', get(server, 'variables')), server, specification),
  );
  return patterns.length > 0 ? [...new Set(patterns)] : undefined;
}

function swaggerServer(operation: Node | undefined, specification: Specification): string[] {
  const { root } = specification;
  const schemes = textsOf(get(operation, 'schemes') ?? get(root, 'schemes'));
  const host = textAt(root, 'host');
  const basePath = (textAt(root, 'basePath') ?? '').replace(/^\/?/, '/');
  const urls = (schemes.length > 0 ? schemes : ['{scheme}']).map(
    (scheme) => `${scheme}://${host ?? '{host}'}${basePath}`,
  );
  return urls.map((url) => usable(patternOf(url, undefined), get(root, 'host'), specification));
}

/** Returns a pattern for each server of the document, which matches the start of a full URL. */
export const documentServers = (specification: Specification): string[] =>
  specification.isSwagger
    ? swaggerServer(undefined, specification)
    : (listed(specification.root, specification) ?? [`^${ANY_ORIGIN}`]);

/** Returns such patterns for an overload that has its own servers. */
export function ownServers(
  { operation, item }: Overload,
  specification: Specification,
): string[] | undefined {
  if (specification.isSwagger)
    return get(operation, 'schemes') ? swaggerServer(operation, specification) : undefined;
  return listed(operation, specification) ?? listed(item.entry.value, specification);
}
