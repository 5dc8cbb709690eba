import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { ROOT, Sandbox } from '../sandbox';
import { PHOTOS, QUEUE, TEAMS } from './documents';

/** The class that the manual offers is the one under test. */
const KEY_REQUEST = /```ts\n(export class KeyRequest.*?)```/s.exec(
  readFileSync(join(ROOT, 'docs/code-migration.md'), 'utf8'),
)?.[1] as string;

const CLIENT = `import createClient from 'openapi-fetch';
import type { paths } from './api';
import { KeyRequest } from './key-request';
declare const process: { argv: string[] };
const [baseUrl, kind] = process.argv.slice(1);
export const client = createClient<paths>({ baseUrl, Request: kind === 'plain' ? Request : KeyRequest });
`;

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'node16',
    lib: ['es2022', 'dom'],
    types: [],
    skipLibCheck: true,
    outDir: 'out',
  },
  include: ['src'],
});

let received: string[] = [];
const server = createServer((request, response) => {
  void text(request).then((body) => {
    const { method, url, headers } = request;
    received.push(
      [method, url, headers['x-signature'], headers['content-type'], body].filter(Boolean).join(' '),
    );
    response.writeHead(204).end();
  });
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());

class App extends Sandbox {
  constructor(
    document: string,
    readonly source: string,
  ) {
    super({
      'api.yaml': document,
      'tsconfig.json': TSCONFIG,
      'src/client.ts': CLIENT,
      'src/key-request.ts': KEY_REQUEST,
      'src/main.ts': source,
    });
    symlinkSync(join(ROOT, 'node_modules'), this.path('node_modules'));
  }

  /** Generates the types again, and compiles against them. */
  build(): void {
    const generator = 'node_modules/openapi-typescript/bin/cli.js';
    const types = this.node([generator, 'api.yaml', '-o', 'src/api.d.ts', '--default-non-nullable=false']);
    expect(types).toMatchObject({ status: 0 });
    expect(this.node(['node_modules/typescript/bin/tsc'])).toMatchObject({ stdout: '', status: 0 });
  }

  migrate(to: string): void {
    const { status, stderr } = this.run('--to', to, 'api.yaml', '--code', 'src/**/*.ts', '--write');
    expect(stderr).toContain('changed src/main.ts');
    expect(stderr).not.toMatch(/undecided|warning leftover|changed src\/api/);
    expect(status).toBe(0);
    this.build();
  }

  async requests(kind: 'plain' | 'mended'): Promise<string[]> {
    received = [];
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const args = ['-e', "require('./out/main.js').main()", baseUrl, kind];
    await promisify(execFile)(process.execPath, args, { cwd: this.folder });
    return received;
  }
}

const TEAM_REQUESTS = [
  'GET /teams/a%20b',
  'POST /teams/7 application/json {"operation":"add members","members":[1,2]}',
  'POST /teams/7?notify=true application/json {"operation":"remove members","members":[1],"reason":"left"}',
];

test.each([
  {
    name: 'teams',
    what: 'a body tag',
    document: TEAMS,
    encoding: 'fragment',
    meant: TEAM_REQUESTS,
    plain: TEAM_REQUESTS.map((request) => request.replace('?notify=true', '')),
  },
  {
    name: 'queue',
    what: 'a query tag',
    document: QUEUE,
    encoding: 'fragment',
    meant: [
      'GET /?Action=Send&Queue=jobs&Text=a%20%26%20b%3F signed',
      'GET /?Action=Receive&Queue=jobs&Limit=5&Fields=id&Fields=text signed',
      'GET /?Action=Receive&Queue=jobs&Fields=id&Fields=text signed',
    ],
    plain: ['GET / signed', 'GET / signed', 'GET / signed'],
  },
  {
    name: 'photos',
    what: 'a tag in the key only',
    document: PHOTOS,
    encoding: 'query',
    meant: ['GET /rest?method=photos.search&text=owl', 'GET /rest?method=photos.info&id=3'],
    plain: ['GET /rest?method=photos.search?text=owl', 'GET /rest?method=photos.info?id=3'],
  },
])('a client with $what compiles and sends the same requests, merged and split', async (example) => {
  const { name, document, encoding, meant, plain } = example;
  const app = new App(document, readFileSync(join(__dirname, `clients/${name}.ts.txt`), 'utf8'));
  app.build();
  expect(await app.requests('mended')).toEqual(meant);
  // Without help, openapi-fetch puts the query after the end of such a key.
  expect(await app.requests('plain')).toEqual(plain);

  app.migrate('discriminator');
  expect(await app.requests('mended')).toEqual(meant);
  expect(await app.requests('plain')).toEqual(meant);

  app.migrate(encoding);
  expect(await app.requests('mended')).toEqual(meant);
  expect(await app.requests('plain')).toEqual(plain);
  expect(app.read('src/main.ts')).toBe(app.source);
});

test('without a serializer, openapi-fetch would not explode the object', async () => {
  const app = new App(
    PHOTOS,
    `import { client } from './client';
export const main = () => client.GET('/rest', { params: { query: { params: { method: 'photos.info', id: 3 } } } });
`,
  );
  app.collapse('api.yaml', '--write');
  app.build();
  expect(await app.requests('plain')).toEqual(['GET /rest?params[method]=photos.info&params[id]=3']);
});
