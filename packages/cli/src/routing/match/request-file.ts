// `match --requests`: a line of JSON in, a line of JSON out.
import { routing } from '@oas-xform/core';
import { messageOf } from '../../failure';
import { printDiagnostics } from '../../terminal/diagnostics';
import { print } from '../../terminal/output';
import { versionAdvice, type DocumentMatcher } from './missed-version';
import { readLines } from './read-lines';

export const NO_MATCH = { operationId: null, path: null, pathParams: {} };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isHeaderValue = (value: unknown): boolean =>
  [value].flat().every((each) => ['string', 'number', 'boolean'].includes(typeof each));

/** The request on a line, or what is wrong with it. */
function parseLine(line: string): routing.RouteRequest | string {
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

/** Waits for a slow reader. False once the reader has left. */
async function printAnswer(answer: object): Promise<boolean> {
  return new Promise((resolve) => {
    if (print(`${JSON.stringify(answer)}\n`, (error) => resolve(!error))) resolve(true);
  });
}

function refuseLine(cause: string, file: string, line: number): object {
  const hint = 'a line looks like {"method": "GET", "url": "/pets", "headers": {}, "body": {}}';
  printDiagnostics([{ severity: 'error', code: 'bad-request', cause, hint, file, line, column: 1 }]);
  return { ...NO_MATCH, error: cause, line };
}

/** Looking for a remedy reads the whole table, which a long log of misses should not pay for on every line. */
const MISSES_ADVISED = 100;

/** Gives a function to call for each miss. It names each flag that would help, and the versions, once. */
function adviser(
  matcher: DocumentMatcher,
  file: string,
): (request: routing.RouteRequest, line: number) => void {
  const named = new Set<string>();
  let misses = 0;
  return (request, line) => {
    if (++misses > MISSES_ADVISED) return;
    const say = (topic: string, cause: string, hint: string | undefined): void => {
      if (hint === undefined || named.has(topic)) return;
      named.add(topic);
      printDiagnostics([{ severity: 'info', code: 'near-miss', cause, hint, file, line, column: 1 }]);
    };
    for (const remedy of matcher.remedies(request))
      say(remedy.flag, 'the request reaches no operation', routing.describeRemedy(remedy));
    const reasons = named.has('versions') ? [] : matcher.explain(request);
    say('versions', reasons.join('; '), versionAdvice(matcher, reasons));
  };
}

/** Prints an answer for each line as it arrives, and gives the exit code. */
export async function answerLines(matcher: DocumentMatcher, file: string): Promise<number> {
  const advise = adviser(matcher, file);
  let exitCode = 0;
  let line = 0;
  for await (const text of readLines(file)) {
    line++;
    // This also drops a byte order mark.
    const trimmed = text.trim();
    if (trimmed === '') continue;
    const request = parseLine(trimmed);
    const isBad = typeof request === 'string';
    const answer = isBad ? refuseLine(request, file, line) : matcher.match(request);
    if (isBad) exitCode = 2;
    else if (!answer) {
      exitCode ||= 1;
      advise(request, line);
    }
    if (!(await printAnswer(answer ?? NO_MATCH))) break;
  }
  return exitCode;
}
