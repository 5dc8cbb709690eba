// node routing-rates.mjs NAME: measures one kind of traffic, and prints the two rates as JSON.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ts } from 'ts-morph';
import { root } from '../scripts/project.mjs';
import { DIRECTORY } from './dependencies.mjs';
import { TRAFFIC } from './routing-traffic.mjs';

/**
 * @typedef {import('./routing-traffic.mjs').Request} Request
 * @typedef {(request: Request) => string | undefined} Route Gives the id of the operation.
 */

const ROUNDS = 21;
const REQUESTS_PER_ROUND = 100_000;

/** @type {(file: string) => Route} What `oas-xform router` writes, as a server would compile it. */
function generatedRouter(file) {
  const args = [join(root, 'dist/cli.cjs'), 'router', '--no-config', file];
  const source = execFileSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: 'pipe',
  });
  const compiled = {};
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  new Function('exports', ts.transpile(source, options))(compiled);
  return (request) => compiled.route(request)?.operationId;
}

/** @type {(route: Route, requests: Request[]) => number} Requests for each second of CPU time. Fails on a wrong answer. */
function rateOf(route, requests) {
  const start = process.cpuUsage();
  for (let count = 0; count < REQUESTS_PER_ROUND; count++) {
    const request = requests[count % requests.length];
    if (route(request) !== request.operationId)
      throw new Error(`${request.method} ${request.url} does not reach ${request.operationId}`);
  }
  const { user, system } = process.cpuUsage(start);
  return REQUESTS_PER_ROUND / ((user + system) / 1e6);
}

const traffic = TRAFFIC[process.argv[2]];
const file = join(DIRECTORY, traffic.document);
const findMyWay = createRequire(import.meta.url)('find-my-way')();
const { requests, route } = traffic.prepare(JSON.parse(readFileSync(file, 'utf8')), findMyWay);
// Through JSON, so that each URL is one flat string, as a server gets it.
const received = JSON.parse(JSON.stringify(requests));
const routes = [generatedRouter(file), route];
const rounds = Array.from({ length: ROUNDS }, () => routes.map((each) => rateOf(each, received)));
console.log(JSON.stringify({ requests: requests.length, rounds }));
