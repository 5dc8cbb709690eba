import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { RouteRequest } from '../../src';

export const CLI = join(__dirname, '../../../../dist/cli.cjs');
export const EXAMPLES = join(__dirname, 'examples');

/** Runs the built command, by default among the examples. */
export function oasXform(args: string[], { input = '', cwd = EXAMPLES } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, stderr };
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'oas-xform-routing-'));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export const documentOf = (paths: object): string => JSON.stringify({ openapi: '3.1.0', paths }, null, 2);

export const jsonLines = <T>(text: string): T[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as T);

interface Listed extends RouteRequest {
  expect: string | null;
  pathParams?: Record<string, string>;
}

/** Each example document, with the requests listed beside it. */
export const examples = readdirSync(EXAMPLES)
  .filter((name) => !name.endsWith('.jsonl'))
  .map((name) => ({
    name,
    text: readFileSync(join(EXAMPLES, name), 'utf8'),
    requests: jsonLines<Listed>(
      readFileSync(join(EXAMPLES, name.replace(/\.\w+$/, '.requests.jsonl')), 'utf8'),
    ),
  }));

export function expectListedAnswers(
  requests: readonly Listed[],
  route: (request: RouteRequest) => { operationId: string; pathParams: object } | undefined,
): void {
  expect(requests.map((request) => route(request) ?? { operationId: null })).toMatchObject(
    requests.map(({ expect: operationId, pathParams }) => ({
      operationId,
      ...(pathParams && { pathParams }),
    })),
  );
}
