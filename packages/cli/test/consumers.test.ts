import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { convert, tools } from '@oas-xform/transforms';
import SwaggerClient from 'swagger-client';
import { parse } from 'yaml';
import { shapes } from '../../../transforms/src/tools/shapes';
import { documentOf, QUEUE, STORAGE, TEAMS } from './code/documents';
import { collapsed } from './documents';
import { ROOT, Sandbox } from './sandbox';

const flat = (document: string): string =>
  convert(document, { to: 'discriminator', queryStyle: 'flat' }).text;

describe('the manual', () => {
  const pageOf = (name: string): string => readFileSync(join(ROOT, 'docs', name), 'utf8');
  const sectionOf = (name: string, heading: string): string =>
    pageOf(name).split(`\n## ${heading}\n`)[1]?.split('\n## ')[0] ?? '';
  const codeOf = (section: string): string => /```\w+\n([^]*?)```/.exec(section)?.[1] ?? '';
  /** The cells of a section's first table, without its heading. */
  const rowsOf = (section: string): string[][] =>
    (/(?:^\|.*\n)+/m.exec(section)?.[0] ?? '')
      .trim()
      .split('\n')
      .slice(2)
      .map((line) =>
        line
          .replaceAll('`', '')
          .split(/ *\| */)
          .slice(1, -1),
      );

  const afterAny = tools.findIndex(({ name }) => name === 'any') + 1;

  test('says what each tool of another language gets', () => {
    const inShort = ({ refused, encoding = 'dot-segments', shapes: own = [] }) =>
      refused ? 'refused' : [encoding, ...own].join(', ');
    expect(rowsOf(sectionOf('other-tools.md', 'What each tool gets'))).toEqual(
      tools
        .slice(afterAny)
        .map(({ language, name, separate, shapes: own = [] }) => [
          language,
          name,
          inShort(separate),
          name === 'openapi-generator' ? expect.any(String) : own.join(', '),
        ]),
    );
  });

  test('says what each tool gets', () => {
    expect(rowsOf(sectionOf('consumers.md', 'What each tool gets'))).toEqual(
      tools
        .slice(0, afterAny)
        .map(({ name, encoding, queryStyle = 'object', spelling = 'as written', shapes: own = [] }) => [
          name,
          encoding ? '' : queryStyle,
          spelling,
          name === 'any' ? expect.any(String) : own.join(', '),
        ]),
    );
  });

  test('says which shapes each tool gets with --separate', () => {
    const [, table = ''] = sectionOf('consumers.md', 'What each tool gets').split('With `--separate`');
    const listed = new Set(rowsOf(sectionOf('consumers.md', 'What each tool gets')).map(([name]) => name));
    expect(rowsOf(table)).toEqual(
      tools.flatMap(({ name, separate }) =>
        listed.has(name) && typeof separate === 'object' && separate.shapes
          ? [[name, separate.shapes.join(', ')]]
          : [],
      ),
    );
  });

  test('lists the shapes in their order', () => {
    const names = rowsOf(sectionOf('shapes.md', 'The shapes')).map(([name]) => name);
    expect(names).toEqual(shapes.map(({ name }) => name));
  });

  test('shows a record of a shape as it is written', () => {
    const shown = codeOf(sectionOf('record-format.md', 'Of shapes'));
    const teams = pageOf('examples/teams.yaml');
    const { post } = parse(convert(teams, { for: 'fastify' }).text).paths['/teams/{teamId}'];
    expect(post['x-overload-shapes']).toEqual(parse(shown)['x-overload-shapes']);
  });

  test("has a row of one's own that works", () => {
    const config = codeOf(sectionOf('extending.md', 'A tool of your own'));
    const box = new Sandbox({ 'oas-xform.config.yaml': config, 'api.yaml': TEAMS });
    const { status, stdout, stderr } = box.run('--for', 'gateway', 'api.yaml');
    expect([status, stderr]).toEqual([0, expect.stringMatching(/for gateway: .* bare-one-of/)]);
    expect(
      parse(stdout).paths['/teams/{teamId}'].post.requestBody.content['application/json'].schema,
    ).toEqual({ oneOf: expect.any(Array) });
  });

  test("has a shape of one's own that works on worker threads, and is undone without its configuration", () => {
    const config = codeOf(sectionOf('extending.md', 'A shape of your own'));
    const files = { 'oas-xform.config.mjs': config, 'apis/a.yaml': TEAMS, 'apis/b.yaml': QUEUE };
    const box = new Sandbox(files).installed();
    expect(box.run('--write', '--jobs', '2', 'apis').status).toBe(0);
    expect(parse(box.read('apis/a.yaml')).paths['/teams/{teamId}'].post['x-count']).toBe(2);
    expect(box.run('--no-config', '--undo', '--write', 'apis').status).toBe(0);
    expect(box.contents('apis')).toEqual({ 'a.yaml': TEAMS, 'b.yaml': QUEUE });
  });
});

test('a run over several documents advises --for once', () => {
  const { stderr } = new Sandbox({ 'a.yaml': QUEUE, 'b.yaml': QUEUE }).collapse('--write', '.');
  expect(stderr.match(/try-for/g)).toHaveLength(1);
});

describe('openapi-typescript', () => {
  /** tsc fails on an `@ts-expect-error` that meets no error, so types that are too wide fail too. */
  function compile(document: string, source: string): ReturnType<Sandbox['node']> {
    const box = new Sandbox({
      'api.yaml': document,
      'main.ts': `import type { paths } from './api';\n${source}`,
    });
    const generator = join(ROOT, 'node_modules/openapi-typescript/bin/cli.js');
    expect(box.node([generator, 'api.yaml', '-o', 'api.ts'])).toMatchObject({ status: 0 });
    const flags = ['--strict', '--noEmit', '--lib', 'es5'];
    return box.node([join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, 'main.ts']);
  }

  test('narrows a body by its tag', () => {
    const source = `
      type Body = paths['/teams/{teamId}']['post']['requestBody']['content']['application/json'];
      const add: Body = { operation: 'add members', members: [1] };
      const reason = (body: Body): string => (body.operation === 'remove members' ? body.reason : '');
      // @ts-expect-error
      const incomplete: Body = { operation: 'remove members', members: [1] };
      // @ts-expect-error
      const unknown: Body = { operation: 'rename', members: [1] };`;
    expect(compile(collapsed(TEAMS), source)).toMatchObject({ stdout: '', status: 0 });
  });

  test('narrows a query by its tag', () => {
    const source = `
      type Query = paths['/']['get']['parameters']['query']['params'];
      const send: Query = { Action: 'Send', Queue: 'jobs', Text: 'hello' };
      // @ts-expect-error
      const incomplete: Query = { Action: 'Send', Queue: 'jobs' };
      // @ts-expect-error
      const unknown: Query = { Action: 'Purge', Queue: 'jobs' };`;
    expect(compile(collapsed(QUEUE), source)).toMatchObject({ stdout: '', status: 0 });
  });

  test('requires of a flat query only what every overload does', () => {
    const source = `
      type Query = paths['/']['get']['parameters']['query'];
      const receive: Query = { Action: 'Receive', Queue: 'jobs' };
      // @ts-expect-error
      const incomplete: Query = { Action: 'Receive' };
      // @ts-expect-error
      const unknown: Query = { Action: 'Purge', Queue: 'jobs' };`;
    expect(compile(flat(QUEUE), source)).toMatchObject({ stdout: '', status: 0 });
  });
});

describe('swagger-client', () => {
  const echo = createServer((request, response) => {
    void text(request).then((body) => {
      response.writeHead(200, { 'content-type': 'text/plain', connection: 'close' });
      response.end(`${request.method} ${request.url} ${body}`.trim());
    });
  });
  beforeAll(() => once(echo.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void echo.close());

  /** The URL that the client built, and the request as the server got it. */
  async function send(document: string, call: object): Promise<{ built: string; received: string }> {
    const url = `http://127.0.0.1:${(echo.address() as AddressInfo).port}`;
    const { spec } = await SwaggerClient.resolve({ spec: { ...parse(document), servers: [{ url }] } });
    let built = '';
    const requestInterceptor = (request: { url: string }): void => {
      built = request.url.slice(url.length);
    };
    const response = await SwaggerClient.execute({ spec, requestInterceptor, ...call });
    return { built, received: response.text };
  }

  const signature = { 'X-Signature': 'signed' };
  const message = { Action: 'Send', Queue: 'jobs', Text: 'a & b' };
  const query = 'Action=Send&Queue=jobs&Text=a%20%26%20b';

  test('puts the query after a fragment, where no server sees it', async () => {
    expect(await send(QUEUE, { operationId: 'send', parameters: { ...signature, ...message } })).toEqual({
      built: `/#Action=Send?${query}`,
      received: 'GET /',
    });
  });

  test.each([
    { style: 'an exploded object', collapse: collapsed, parameters: { params: message } },
    { style: 'flat parameters', collapse: flat, parameters: message },
  ])('sends the query as $style', async ({ collapse, parameters }) => {
    const call = { pathName: '/', method: 'get', parameters: { ...signature, ...parameters } };
    const { built, received } = await send(collapse(QUEUE), call);
    expect(built).toBe(`/?${query}`);
    expect(received).toBe(`GET /?${query}`);
  });

  test('repeats a flat array parameter', async () => {
    const parameters = { ...signature, Action: 'Receive', Queue: 'jobs', Fields: ['id', 'text'] };
    const { received } = await send(flat(QUEUE), { pathName: '/', method: 'get', parameters });
    expect(received).toBe('GET /?Action=Receive&Queue=jobs&Fields=id&Fields=text');
  });

  test('sends the path, the query and the body of a merged operation', async () => {
    const requestBody = { operation: 'remove members', members: [1], reason: 'left' };
    const parameters = { teamId: '7', notify: true };
    const call = { pathName: '/teams/{teamId}', method: 'post', parameters, requestBody };
    const { received } = await send(collapsed(TEAMS), call);
    expect(received).toBe(`POST /teams/7?notify=true ${JSON.stringify(requestBody)}`);
  });

  test.each([
    { parameters: { box: 'b' }, meant: 'GET /b' },
    { parameters: { box: 'b', rules: true, id: '1' }, meant: 'GET /b?rules=true&id=1' },
  ])('reaches an overload by the presence of parameters: $meant', async ({ parameters, meant }) => {
    const { received } = await send(collapsed(STORAGE), { pathName: '/{box}', method: 'get', parameters });
    expect(received).toBe(meant);
  });

  test('keeps a slash in a path parameter only once it is expanded', async () => {
    const path = '{ name: path, in: path, required: true, schema: { type: string }, x-multi-segment: true }';
    const files = documentOf(
      `'/files/{path}': { get: { parameters: [${path}], responses: { '204': { description: Found } } } }`,
    );
    const whole = { pathName: '/files/{path}', method: 'get', parameters: { path: 'a/b' } };
    expect((await send(files, whole)).received).toBe('GET /files/a%2Fb');

    const split = {
      pathName: '/files/{path1}/{path2}',
      method: 'get',
      parameters: { path1: 'a', path2: 'b' },
    };
    expect((await send(convert(files, { to: 'expanded' }).text, split)).received).toBe('GET /files/a/b');
  });
});
