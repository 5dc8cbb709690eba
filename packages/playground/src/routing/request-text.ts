import type { Matcher, RouteRequest } from 'oas-xform';

/** A request as it is typed. */
export interface RequestText {
  /** As in `GET /pets?kind=cat`. */
  line: string;
  /** One `name: value` on each line. */
  headers: string;
  body: string;
}

export const NO_REQUEST: RequestText = { line: '', headers: '', body: '' };

/** Neither, while nothing has been typed. */
interface Reading {
  request?: RouteRequest;
  mistake?: string;
}

/** The method may be left out before a path or a full URL. As for `match`, the URL may hold spaces. */
function partsOf(line: string): { method: string; url: string | undefined } {
  const text = line.trim().replace(/\s+HTTP\/[\d.]+$/, '');
  if (/^(?:\/|[a-z][\w+.-]*:\/\/)/i.test(text)) return { method: 'GET', url: text };
  const [, method = '', url] = /^(\S+)\s+(.+)$/.exec(text) ?? [];
  return { method, url };
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** A body is meant as JSON if its type says so, or if it has no type and starts like JSON. */
function mistakeInBody(body: string, contentType: string | undefined): string | undefined {
  if (body === '' || !(contentType === undefined ? /^[{[]/.test(body) : /json/i.test(contentType)))
    return undefined;
  try {
    JSON.parse(body);
    return undefined;
  } catch (error) {
    return `The body is not JSON: ${(error as Error).message}. To send it as text, give the header Content-Type: text/plain.`;
  }
}

export function requestOf(text: RequestText): Reading {
  if (text.line.trim() === '') return {};
  const { method, url } = partsOf(text.line);
  if (url === undefined) return { mistake: 'The URL is missing. Write a method and a URL, as in GET /pets.' };
  if (!TOKEN.test(method)) return { mistake: `${method} is not a method. Write one first, as in GET /pets.` };
  const headers = new Map<string, string[]>();
  for (const header of text.headers.split('\n').filter((each) => each.trim() !== '')) {
    const [, written = '', value = ''] = /^([^:]*):(.*)$/.exec(header) ?? [];
    const name = written.trim().toLowerCase();
    if (!TOKEN.test(name)) return { mistake: `“${header.trim()}” is not a header. Write it as name: value.` };
    headers.set(name, [...(headers.get(name) ?? []), value.trim()]);
  }
  const body = text.body.trim();
  const mistake = mistakeInBody(body, headers.get('content-type')?.join());
  if (mistake) return { mistake };
  return { request: { method, url, headers: Object.fromEntries(headers), body: body || undefined } };
}

export function textOfRequest(request: ReturnType<Matcher['sample']>): RequestText {
  if (!request) return NO_REQUEST;
  const { method, url, headers, body = '' } = request;
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return { line: `${method} ${url}`, headers: lines.join('\n'), body };
}
