import type { RouteRequest } from 'oas-xform';

/** A request as it is typed. */
export interface RequestText {
  /** As in `GET /pets?kind=cat`. */
  line: string;
  /** One `name: value` on each line. */
  headers: string;
  body: string;
}

/** Neither, while nothing has been typed. */
interface Reading {
  request?: RouteRequest;
  mistake?: string;
}

function isBrokenJson(body: string): boolean {
  if (!/^\s*[{[]/.test(body)) return false;
  try {
    JSON.parse(body);
    return false;
  } catch {
    return true;
  }
}

export function requestOf({ line, headers, body }: RequestText): Reading {
  if (line.trim() === '') return {};
  const [, method = 'GET', url] =
    /^\s*(?:([\w-]+)\s+)?((?:\/|https?:)\S*)(?:\s+HTTP\/\S+)?\s*$/.exec(line) ?? [];
  if (url === undefined) return { mistake: 'Write a method and a URL, as in GET /pets?kind=cat.' };
  const fields = new Map<string, string[]>();
  for (const header of headers.split('\n').filter((each) => each.trim() !== '')) {
    const [, name, value = ''] = /^\s*([^\s:]+)\s*:(.*)$/.exec(header) ?? [];
    if (name === undefined) return { mistake: 'Write each header as name: value.' };
    fields.set(name, [...(fields.get(name) ?? []), value.trim()]);
  }
  if (isBrokenJson(body)) return { mistake: 'The body is not JSON yet.' };
  return { request: { method, url, headers: Object.fromEntries(fields), body: body.trim() || undefined } };
}
