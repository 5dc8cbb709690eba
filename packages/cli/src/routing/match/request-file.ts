import { createReadStream, openSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Matcher, RouteRequest } from '@oas-xform/core';
import { messageOf } from '../../failure';
import { STDIN } from '../../files/paths';
import { statOf } from '../../files/read';
import { attempt } from '../../files/system-error';
import { printDiagnostics } from '../../terminal/diagnostics';
import { print } from '../../terminal/output';

export const NO_MATCH = { operationId: null, path: null, pathParams: {} };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isHeaderValue = (value: unknown): boolean =>
  [value].flat().every((each) => ['string', 'number', 'boolean'].includes(typeof each));

/** The request on a line, or what is wrong with it. */
function parseLine(line: string): RouteRequest | string {
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch (error) {
    return `the line is not JSON: ${messageOf(error)}`;
  }
  if (!isObject(request)) return 'the line is not an object';
  const { method, url, body } = request;
  const headers = request.headers ?? {};
  if (typeof method !== 'string') return '"method" is missing or not a string';
  if (typeof url !== 'string') return '"url" is missing or not a string';
  if (!isObject(headers) || !Object.values(headers).every(isHeaderValue))
    return '"headers" is not an object of strings';
  return { method, url, headers: new Map(Object.entries(headers)), body };
}

function open(file: string): NodeJS.ReadableStream {
  if (file === STDIN) return process.stdin;
  // A folder opens without complaint, and only reading it gives the reason.
  const fd = attempt('read', file, () => {
    if (statOf(file)?.isDirectory()) readFileSync(file);
    return openSync(file, 'r');
  });
  return createReadStream(file, { fd });
}

/** Waits for a slow reader. False once the reader has left. */
async function printAnswer(answer: object): Promise<boolean> {
  return new Promise((resolve) => {
    if (print(`${JSON.stringify(answer)}\n`, (error) => resolve(!error))) resolve(true);
  });
}

/** Prints an answer for each line as it arrives, and gives the exit code. */
export async function answerLines(matcher: Matcher, file: string): Promise<number> {
  let exitCode = 0;
  let line = 0;
  for await (const text of createInterface({ input: open(file), crlfDelay: Infinity })) {
    line++;
    // This also drops a byte order mark.
    const trimmed = text.trim();
    if (trimmed === '') continue;
    const request = parseLine(trimmed);
    let answer: object | undefined;
    if (typeof request === 'string') {
      const hint = 'a line looks like {"method": "GET", "url": "/pets", "headers": {}, "body": {}}';
      printDiagnostics([
        { severity: 'error', code: 'bad-request', cause: request, hint, file, line, column: 1 },
      ]);
      answer = { ...NO_MATCH, error: request, line };
      exitCode = 2;
    } else {
      answer = matcher.match(request);
      if (!answer) exitCode ||= 1;
    }
    if (!(await printAnswer(answer ?? NO_MATCH))) break;
  }
  return exitCode;
}
