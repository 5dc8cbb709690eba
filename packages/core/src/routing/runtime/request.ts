import type { Field, Requirement } from './table';

export interface RouteRequest {
  readonly method: string;
  /** Relative to the server, as in `/teams/7?notify=true`, or a full URL. */
  readonly url: string;
  /** As `node:http` gives them, or a `Headers` object. Names may be in any letter case. */
  readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>> | Pairs | undefined;
  /** An object, the text of a JSON or URL-encoded body, `URLSearchParams` or `FormData`. */
  readonly body?: unknown;
}

/** `Headers`, `URLSearchParams`, `FormData` or `Map`. */
export interface Pairs {
  forEach(visit: (value: unknown, name: string) => void): void;
}

type Fields = ReadonlyMap<string, unknown>;

export interface ParsedRequest {
  readonly method: string;
  /** The scheme and host of a full URL, in lower case. */
  readonly origin: string | undefined;
  readonly path: string;
  readonly query: Fields;
  readonly header: Fields;
  /** Undefined for a body that has no properties to read, such as XML. */
  readonly body: Fields | undefined;
}

/** Not through `URL`, which would resolve `..` before the router could refuse it. */
export function parseRequest({ method, url, headers, body }: RouteRequest): ParsedRequest {
  const [, scheme, authority = '', path = '', query = ''] =
    /^(?:([a-z][a-z\d+.-]*:\/\/)([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i.exec(url) ?? [];
  const header = new Map<string, string>();
  for (const [name, value] of pairsOf(headers ?? {})) {
    if (value === undefined) continue;
    const key = name.toLowerCase();
    header.set(key, [header.get(key) ?? [], value].flat(2).join(', ').trim());
  }
  return {
    method: method.toUpperCase(),
    origin: scheme && (scheme + authority.slice(authority.lastIndexOf('@') + 1)).toLowerCase(),
    path: path.startsWith('/') ? path : `/${path}`,
    query: parseForm(query),
    header,
    body: parseBody(body, header.get('content-type')),
  };
}

function pairsOf(source: object): [string, unknown][] {
  if (typeof (source as Partial<Pairs>).forEach !== 'function') return Object.entries(source);
  const pairs: [string, unknown][] = [];
  (source as Pairs).forEach((value, name) => pairs.push([name, value]));
  return pairs;
}

/** Of a name that is repeated, the first value counts, as with `URLSearchParams.get`. */
const firstValues = (pairs: [string, unknown][]): Fields => new Map(pairs.reverse());

function parseForm(text: string): Fields {
  const decode = (part: string): string => {
    const spaced = part.replace(/\+/g, ' ');
    try {
      return decodeURIComponent(spaced);
    } catch {
      return spaced;
    }
  };
  const pairs = text.split('&').filter(Boolean);
  return firstValues(
    pairs.map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return [decode(name), decode(value.join('='))];
    }),
  );
}

function parseBody(body: unknown, contentType: string | undefined): Fields | undefined {
  if (body === undefined || body === null || body === '') return new Map();
  if (typeof body === 'object')
    return Array.isArray(body) || ArrayBuffer.isView(body) ? undefined : firstValues(pairsOf(body));
  if (typeof body !== 'string') return undefined;
  if (/^\s*\{/.test(body)) {
    try {
      return parseBody(JSON.parse(body), contentType);
    } catch {
      return undefined;
    }
  }
  const isForm = contentType === undefined || /^application\/x-www-form-urlencoded/i.test(contentType);
  return isForm ? parseForm(body) : undefined;
}

export const valueIn = (request: ParsedRequest, field: Field): unknown => request[field.in]?.get(field.name);

/** Values are compared as text, since a query, a header and a form have nothing else. */
export const asText = (value: unknown): string | undefined =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;

export function meets(request: ParsedRequest, selector: Requirement): boolean {
  const value = valueIn(request, selector);
  return selector.value === undefined ? value !== undefined : asText(value) === selector.value;
}
