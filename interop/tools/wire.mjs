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
export function send(url, call, more = {}) {
  const { method, path, query, headers, credentials, mediaType, responseType, body } = call;
  const search = new URLSearchParams(pairsOf(query)).toString();
  return fetch(`${url}${path}${search && `?${search}`}`, {
    method,
    headers: {
      accept: responseType,
      ...(body && { 'content-type': mediaType }),
      ...headers,
      ...credentials,
      ...more,
    },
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

/** A request as a server received it. `new URL` would hide a `..` that the client should have resolved. */
export async function received(request) {
  const { method, url, headers } = request;
  const [, written, search] = /^([^?]*)(.*)$/.exec(url);
  // FastMCP escapes a dot, which means the same (RFC 3986, section 6.2.2.2).
  const path = written.replace(/%2E/gi, '.');
  return { method, path, query: [...new URLSearchParams(search)].sort(), headers, body: await text(request) };
}

/** @type {(call: import('./documents.mjs').Call) => boolean} */
export const isStream = ({ responseType }) => responseType === 'text/event-stream';

/** @type {(call: import('./documents.mjs').Call) => string} The body of the answer to a call. */
export const responseText = (call) =>
  isStream(call)
    ? call.response.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('')
    : JSON.stringify(call.response);

/** @type {(body: string, call: import('./documents.mjs').Call) => unknown} The reverse of `responseText`. */
export const responseData = (body, call) =>
  isStream(call)
    ? [...body.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data))
    : JSON.parse(body);

const BASE_PATH = '/v1';

/**
 * A server for a client to call. Its `url` has a base path, which a key's `..` must not remove.
 *
 * `expect(call, act)` answers as that call's overload would while `act` runs, checks the one request that came, and
 * gives the result of `act`.
 */
export async function recorder() {
  let [current, requests] = [];
  const { url, stop } = await listen(async (incoming, response) => {
    requests.push(await received(incoming));
    // Compiling blocks this process for seconds. A kept connection would then time out just as the client uses it.
    const headers = { 'content-type': current.responseType, connection: 'close' };
    response.writeHead(200, headers).end(responseText(current));
  });
  async function expect(call, act) {
    [current, requests] = [call, []];
    const result = await act();
    if (requests.length > 1) throw new Error(`${call.overload}: ${requests.length} requests were sent`);
    expectRequest(requests[0], { ...call, path: BASE_PATH + call.path });
    return result;
  }
  return { url: url + BASE_PATH, expect, stop };
}

/** @type {(request: object | undefined, call: import('./documents.mjs').Call) => void} */
export function expectRequest(request, call) {
  const { overload, method, path, query, headers, credentials, mediaType, body } = call;
  if (!request) throw new Error(`${overload}: nothing was sent`);
  expectSame(`${overload}: the request`, `${request.method} ${request.path}`, `${method} ${path}`);
  expectSame(`${overload}: the query`, request.query, pairsOf(query));
  for (const [name, value] of Object.entries({ ...headers, ...credentials }))
    expectSame(
      `${overload}: ${name}`,
      request.headers[name.toLowerCase()]?.replaceAll(', ', ','),
      String(value),
    );
  if (body)
    expectSame(`${overload}: Content-Type`, request.headers['content-type']?.split(';')[0], mediaType);
  expectSame(`${overload}: the body`, request.body ? JSON.parse(request.body) : undefined, body);
}
