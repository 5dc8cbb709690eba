import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import fc from 'fast-check';
import ts from 'typescript';
import { createMatcher, type RouteRequest } from '../../src';
import { documentOf, examples, expectListedAnswers, folderWith, oasXform } from './command';
import { randomPaths, randomRequest } from './random-api';

type Handler = (pathParams: Record<string, string>, request: RouteRequest) => string;

interface Generated {
  route(request: RouteRequest): { operationId: string; pathParams: object } | undefined;
  rewrite(request: RouteRequest): string | undefined;
  dispatch(handlers: Record<string, Handler>, request: RouteRequest): string | undefined;
}

function generate(input: string, ...flags: string[]): string {
  const { status, stdout, stderr } = oasXform(['router', '-', ...flags], { input });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** With no `require` in sight, so an import would throw. */
function load(code: string): Generated {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2020 };
  const exports = {};
  new Function('exports', ts.transpileModule(code, { compilerOptions }).outputText)(exports);
  return exports as Generated;
}

/** Under the strictest settings, with the types of neither Node nor a browser. */
function typeErrors(files: Record<string, string>): string[] {
  const folder = folderWith(files);
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noPropertyAccessFromIndexSignature: true,
      noImplicitReturns: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      erasableSyntaxOnly: true,
      declaration: true,
      skipLibCheck: true,
      lib: ['lib.es5.d.ts'],
      types: [],
    },
  );
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

const example = (name: string): string => examples.find((each) => each.name === name)?.text ?? '';

test.each(examples)('$name gives the listed answers', ({ text, requests }) => {
  expectListedAnswers(requests, load(generate(text)).route);
});

test('the router and the matcher agree', () => {
  const prefixes = Array.from({ length: 30 }, (_, index) => `/api${index}`);
  const document = documentOf(
    Object.assign(
      {},
      ...prefixes.flatMap((prefix, seed) => fc.sample(randomPaths(prefix), { seed, numRuns: 1 })),
    ),
  );
  const { route, rewrite } = load(generate(document, '--trailing-slash', 'ignore'));
  const matcher = createMatcher(document, { trailingSlash: 'ignore' });
  const reached = new Set<string | undefined>();
  const agree = fc.property(randomRequest(prefixes), (request) => {
    const match = matcher.match(request);
    reached.add(match?.operationId);
    expect(route(request)).toEqual(match && { operationId: match.operationId, pathParams: match.pathParams });
    expect(rewrite(request)).toBe(matcher.rewrite(request));
  });
  fc.assert(agree, { seed: 1, numRuns: 5000 });
  expect(reached.size).toBeGreaterThan(200);
  expect(reached).toContain(undefined);
});

test('the types demand a handler for every operation, and know its parameters', () => {
  const use = (handlers: string): string =>
    `import { dispatch } from './router';
    export const result: string | undefined = dispatch({ ${handlers} }, { method: 'GET', url: '/', user: 'me' });`;
  const errors = typeErrors({
    'router.ts': generate(example('fragment.teams.yaml')),
    'empty.ts': generate(documentOf({})),
    'a.ts': use('getTeam: ({ teamId }) => teamId, addMember: (_, { user }) => user, removeMember: () => ""'),
    'b.ts': use('getTeam: () => "", addMember: () => ""'),
    'c.ts': use('getTeam: (path) => path.id, addMember: () => "", removeMember: () => ""'),
  });
  expect(errors).toEqual([
    expect.stringMatching(/removeMember.*is missing/),
    expect.stringContaining("'id' does not exist"),
  ]);
});

test('a table of thousands of routes compiles', () => {
  const keys = Array.from({ length: 2400 }, (_, n) => (n % 2 ? `/a${n}` : `/{a}/b${n}`));
  const code = generate(documentOf(Object.fromEntries(keys.map((key) => [key, { get: {} }]))));
  expect(typeErrors({ 'router.ts': code })).toEqual([]);
});

test('text from the document stays text', () => {
  const ids = ['__proto__', 'constructor', '"; throw 1; //', '*/ `${x}` \\', 'a\nb\u2028\u202e'];
  const paths = Object.fromEntries(
    ids.map((operationId, index) => [
      `/${index}/{__proto__}/{a"b}#query.q==${encodeURIComponent(operationId)}`,
      { get: { operationId } },
    ]),
  );
  const code = generate(documentOf(paths));
  expect(typeErrors({ 'router.ts': code })).toEqual([]);
  expect(code).not.toMatch(/[\u2028\u202e]/);

  const { dispatch } = load(code);
  const handlers = Object.fromEntries(
    ids.map((id): [string, Handler] => [id, (path) => id + JSON.stringify(path)]),
  );
  const requests = ids.map((id, index) => ({
    method: 'GET',
    url: `/${index}/x/y?q=${encodeURIComponent(id)}`,
  }));
  expect(requests.map((request) => dispatch(handlers, request))).toEqual(
    ids.map((id) => `${id}{"__proto__":"x","a\\"b":"y"}`),
  );
  for (const request of requests) expect(() => dispatch({}, request)).toThrow('There is no handler');
});

test('a condition that is not understood is reported, and left out', () => {
  const cwd = folderWith({
    'api.json': documentOf({ '/a#B': { get: { 'x-routing-condition-typescript': 'launch(req)' } } }),
  });
  const { status, stderr } = oasXform(['router', 'api.json', '-o', 'src/router.ts'], { cwd });
  expect(stderr).toMatch(/^api.json:6:\d+ warning unparsed-condition/);
  expect(readFileSync(join(cwd, 'src/router.ts'), 'utf8')).not.toContain('launch');
  expect(status).toBe(0);
  expect(oasXform(['router', 'api.json', '-o', './api.json'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would overwrite'),
  });
});

test('behind a node:http server', async () => {
  const { dispatch } = load(generate(example('fragment.teams.yaml')));
  const handlers: Record<string, Handler> = {
    getTeam: ({ teamId }) => `team ${teamId}`,
    addMember: ({ teamId }) => `added to ${teamId}`,
    removeMember: ({ teamId }) => `removed from ${teamId}`,
  };
  const server = createServer(async (incoming, response) => {
    const { method = '', url = '', headers } = incoming;
    const result = dispatch(handlers, { method, url, headers, body: await textOf(incoming) });
    response.writeHead(result === undefined ? 404 : 200, { connection: 'close' }).end(result);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const send = async (body?: string | URLSearchParams): Promise<string> => {
    const { port } = server.address() as AddressInfo;
    const response = await fetch(
      `http://127.0.0.1:${port}/teams/a%2Fb`,
      body ? { method: 'POST', body } : {},
    );
    return `${response.status} ${await response.text()}`;
  };
  try {
    expect(await send()).toBe('200 team a/b');
    expect(await send('{"operation":"add members"}')).toBe('200 added to a/b');
    expect(await send(new URLSearchParams({ operation: 'remove members' }))).toBe('200 removed from a/b');
    expect(await send('{"operation":"rename"}')).toBe('404 ');
  } finally {
    server.close();
  }
});

test.each(['router.mjs', 'router.cjs'])('%s is JavaScript that Node loads', (name) => {
  const cwd = folderWith({ 'api.yaml': example('fragment.teams.yaml') });
  expect(oasXform(['router', 'api.yaml', '-o', name], { cwd }).status).toBe(0);
  const script = `import('./${name}').then(({ route }) => console.log(route({ method: 'GET', url: '/teams/7' }).operationId))`;
  expect(execFileSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' })).toBe('getTeam\n');
});
