import { isFormType, isPairs, parseBody, type Pairs, type ParsedBody } from './body';
import { Form, NO_FIELDS, type Fields } from './form';
import type { Field, Requirement } from './table';

export interface RouteRequest {
  readonly method: string;
  /** Relative to the server, as in `/teams/7?notify=true`, or a full URL. */
  readonly url: string;
  /** As `node:http` gives them, or a `Headers` object. Names may be in any letter case. */
  readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>> | Pairs | undefined;
  /** An object, JSON or a form as text or bytes, `URLSearchParams` or `FormData`. Not a stream. */
  readonly body?: unknown;
}

const isNamed = (key: string, name: string): boolean =>
  key === name || (key.length === name.length && key.toLowerCase() === name);

/** `name` is in lower case. The values of a repeated header are joined, as RFC 9110 allows. */
function headerValue(headers: NonNullable<RouteRequest['headers']>, name: string): string | undefined {
  let joined: string | undefined;
  const visit = (value: unknown, key: string): void => {
    if (value === undefined || !isNamed(key, name)) return;
    const text = (Array.isArray(value) ? value.join(', ') : String(value ?? '')).trim();
    joined = joined === undefined ? text : `${joined}, ${text}`;
  };
  if (isPairs(headers)) headers.forEach(visit);
  else for (const key of Object.keys(headers)) if (isNamed(key, name)) visit(headers[key], key);
  return joined;
}

/** A framework that parses a form gives a list for a name that is repeated. */
const firstOf = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);

const hasPart = (fields: Fields, parts: readonly string[]): boolean =>
  Array.from(fields.keys()).some((name) =>
    parts.some((part) => (part.endsWith('*') ? name.startsWith(part.slice(0, -1)) : name === part)),
  );

const ORIGIN = /^([a-z][a-z\d+.-]*:\/\/)(?:[^/]*@)?([^/]*)/i;

/** A caller in JavaScript has no types to hold it to them. */
function checkRequest(request: Partial<RouteRequest> | undefined): void {
  if (typeof request?.method === 'string' && typeof request.url === 'string') return;
  const missing = typeof request?.method === 'string' ? 'url' : 'method';
  throw new TypeError(
    `the ${missing} of a request must be a string, as in { method: 'GET', url: '/pets/7' }`,
  );
}

/** A request whose query, headers and body are read only when a route asks for one of their fields. */
export class ParsedRequest {
  readonly source: RouteRequest;
  /** In capitals. */
  readonly method: string;
  /** The scheme and host of a full URL, in lower case. */
  readonly origin: string | undefined;
  readonly path: string;
  /** The query with its `?`, or else empty. */
  readonly search: string;
  private query: Fields | undefined = undefined;
  private body: ParsedBody | undefined = undefined;

  /** Not through `URL`, which would resolve `..` before the router could refuse it. */
  constructor(source: RouteRequest) {
    checkRequest(source);
    const hash = source.url.indexOf('#');
    const url = hash < 0 ? source.url : source.url.slice(0, hash);
    const question = url.indexOf('?');
    const address = question < 0 ? url : url.slice(0, question);
    const origin = address[0] === '/' ? null : ORIGIN.exec(address);
    const path = origin ? address.slice(origin[0]?.length) : address;
    this.source = source;
    this.method = source.method.toUpperCase();
    this.origin = origin?.slice(1).join('').toLowerCase();
    this.path = path[0] === '/' ? path : `/${path}`;
    this.search = question < 0 ? '' : url.slice(question);
  }

  header(name: string): string | undefined {
    const { headers } = this.source;
    return headers ? headerValue(headers, name) : undefined;
  }

  /** Undefined for a field that was not sent. */
  value(field: Field): unknown {
    if (field.in === 'header') return this.header(field.name);
    const fields = this.fieldsIn(field.in);
    const value = fields?.get(field.name);
    return value === undefined && fields && field.parts && hasPart(fields, field.parts) ? {} : value;
  }

  private fieldsIn(place: Field['in']): Fields | undefined {
    if (place === 'body') return this.parsedBody().fields;
    if (place === 'cookie') return new Form((this.header('cookie') ?? '').replace(/;\s*/g, '&'));
    return (this.query ??= this.search === '' ? NO_FIELDS : new Form(this.search.slice(1)));
  }

  /** False for a property of a body such as XML, of which nothing is known. */
  canRead(field: Field): boolean {
    return field.in !== 'body' || this.parsedBody().fields !== undefined;
  }

  /**
   * The same request with the fields of its URL-encoded body after those of its query. Undefined if it has no
   * such body, or if no route has asked for the query, so that it could change nothing.
   */
  withFormAsQuery(): ParsedRequest | undefined {
    const { query, method } = this;
    if (!query || method === 'GET' || method === 'HEAD') return undefined;
    if (!isFormType(this.header('content-type'))) return undefined;
    const { fields, isUrlEncoded } = this.parsedBody();
    if (!isUrlEncoded) return undefined;
    const request = new ParsedRequest(this.source);
    request.body = this.body;
    request.query = {
      get: (name) => query.get(name) ?? firstOf(fields?.get(name)),
      keys: () => Array.from(query.keys()).concat(Array.from(fields?.keys() ?? [])),
    };
    return request;
  }

  private parsedBody(): ParsedBody {
    return (this.body ??= parseBody(this.source.body, this.header('content-type')));
  }
}

/** Values are compared as text, since a query, a header and a form have nothing else. */
export function asText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

const isAllowed = (text: string | undefined, { value, otherValues }: Requirement): boolean =>
  text !== undefined && (text === value || otherValues?.includes(text) === true);

export function meets(request: ParsedRequest, selector: Requirement): boolean {
  const value = request.value(selector);
  const holds = selector.value === undefined ? value !== undefined : isAllowed(asText(value), selector);
  return selector.negated ? !holds : holds;
}
