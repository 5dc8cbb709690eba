import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';

/** Requests as they are on the wire, on loopback. */

/** @type {(what: string, actual: unknown, expected: unknown) => void} */
export function expectSame(what, actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.parse(JSON.stringify(value ?? null)));
  if (!isDeepStrictEqual(got, wanted))
    throw new Error(`${what} is ${JSON.stringify(got)}, not ${JSON.stringify(wanted)}`);
}

/** @type {(query: Record<string, unknown>) => string[][]} Name and text, in a fixed order. */
export const pairsOf = (query) =>
  Object.entries(query)
    .flatMap(([name, values]) => [values ?? []].flat().map((value) => [name, String(value)]))
    .sort();

/** @type {(url: string, call: import('./documents.mjs').Call, more?: object) => Promise<Response>} */
export function send(url, { method, path, query, headers, mediaType, body }, more = {}) {
  const search = new URLSearchParams(pairsOf(query)).toString();
  return fetch(`${url}${path}${search && `?${search}`}`, {
    method,
    headers: { accept: mediaType, ...(body && { 'content-type': mediaType }), ...headers, ...more },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  });
}

/** @type {(handler: import('node:http').RequestListener) => Promise<{ url: string, stop: () => void }>} */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => void server.close().closeAllConnections(),
  };
}

/** A request as a server received it. */
export async function received(request) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const { method, headers } = request;
  return { method, path: pathname, query: [...searchParams].sort(), headers, body: await text(request) };
}

/** @type {(request: object | undefined, call: import('./documents.mjs').Call) => void} */
export function expectRequest(request, { overload, method, path, query, headers, mediaType, body }) {
  if (!request) throw new Error(`${overload}: nothing was sent`);
  expectSame(`${overload}: the request`, `${request.method} ${request.path}`, `${method} ${path}`);
  expectSame(`${overload}: the query`, request.query, pairsOf(query));
  for (const [name, value] of Object.entries(headers))
    expectSame(
      `${overload}: ${name}`,
      request.headers[name.toLowerCase()]?.replaceAll(', ', ','),
      String(value),
    );
  if (body)
    expectSame(`${overload}: Content-Type`, request.headers['content-type']?.split(';')[0], mediaType);
  expectSame(`${overload}: the body`, request.body ? JSON.parse(request.body) : undefined, body);
}
