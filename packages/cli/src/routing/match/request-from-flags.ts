// `match METHOD URL -H … --body …`: the one request that a command line spells.
import type { routing } from '@oas-xform/core';
import { messageOf, usageError } from '../../failure';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

function parseHeaders(lines: readonly string[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    const name = line.slice(0, Math.max(colon, 0)).trim().toLowerCase();
    if (!TOKEN.test(name))
      throw usageError(`${JSON.stringify(line)} is not a header`, "write it as -H 'name: value'");
    headers.set(name, [headers.get(name) ?? [], line.slice(colon + 1).trim()].flat().join(', '));
  }
  return headers;
}

/** The router takes a body it cannot read in its stride. On the command line, broken JSON is a mistake. */
function checkBody(body: string, contentType: string | undefined): void {
  if (contentType === undefined ? /^[^\s={[]+=/.test(body) : !/json/i.test(contentType)) return;
  try {
    JSON.parse(body);
  } catch (error) {
    throw usageError(
      `--body is not JSON: ${messageOf(error)}`,
      `quote it, as in --body '{"kind": "cat"}', or say what it is with -H 'content-type: …'`,
    );
  }
}

export function requestFromFlags(
  method: string,
  url: string,
  header: readonly string[],
  body: string | undefined,
): routing.RouteRequest {
  if (!TOKEN.test(method))
    throw usageError(
      `${JSON.stringify(method)} is not a method`,
      'the method comes before the URL, as in GET /pets',
    );
  const headers = parseHeaders(header);
  if (body !== undefined) checkBody(body, headers.get('content-type'));
  return { method, url, headers, body };
}
