import { documentOf, PHOTOS, QUEUE, ROOMS, STORAGE, TEAMS } from './documents';
import { expectBothWays, migrate } from './migrate';

const OPTIONS = "querySerializer: { object: { style: 'form', explode: true } }";
const FUNCTION = 'querySerializer: ({ params, ...rest }) => createQuerySerializer()({ ...params, ...rest })';
const IMPORT = "import { createQuerySerializer } from 'openapi-fetch';\n";

describe('the key', () => {
  const body = "{ body: { operation: 'add members' } }";

  test.each([
    `client.POST('KEY', ${body})`,
    `this.api.POST("KEY", ${body})`,
    `POST(\`KEY\`, ${body})`,
    `client?.request('post', 'KEY' as const, ${body})`,
    `client['KEY'].POST(${body})`,
    `client['POST']('KEY', ${body})`,
    `const { POST: post } = client; post('KEY', ${body})`,
    `import { POST as post } from './api'; post('KEY', ${body})`,
    `client.POST(\r\n\t/* add */ 'KEY' ,${body} )`,
  ])('changes in %j', (call) =>
    expectBothWays(
      TEAMS,
      call.replace('KEY', '/teams/{teamId}#AddMember'),
      call.replace('KEY', '/teams/{teamId}'),
    ),
  );

  test('stays, and is listed, in other strings, comments, methods and calls', () => {
    const code = `// client.POST('/teams/{teamId}#AddMember')
log('/teams/{teamId}#AddMember'); app.post('/teams/{teamId}#AddMember'); client.GET('/teams/{teamId}');
client.PUT('/teams/{teamId}#AddMember');`;
    expect(migrate(TEAMS, code, 'discriminator')).toMatchObject({
      code,
      warnings: ['1:17', '2:6', '2:45', '3:13'].map((at) => `${at} leftover-key`),
    });
  });

  test.each([
    ["declare const m: 'get' | 'post';\nclient.request(m, '/teams/{teamId}#AddMember');", '2:19', 'method'],
    ["declare function POST(url: string): void;\nPOST('/teams/{teamId}#AddMember');", '2:6', 'not a typed'],
  ])('is left and listed in %j', (code, position, cause) =>
    expect(migrate(TEAMS, code, 'discriminator')).toMatchObject({
      code,
      warnings: [`${position} undecided-call`],
      causes: [expect.stringContaining(cause)],
    }),
  );

  test('follows --strip, a pipeline and --select', () => {
    const code = "client.GET('/{box}#rules&id'); client.PUT('/{box}#x-copy-from');";
    const flat = "client.GET('/{box}'); client.PUT('/{box}');";
    expect(migrate(STORAGE, code, { to: 'discriminator', strip: true }).code).toBe(flat);
    expect(migrate(STORAGE, code, { to: ['array', 'discriminator'] }).code).toBe(flat);
    expect(migrate(STORAGE, code, { to: 'discriminator', select: "$.paths['/health']" }).code).toBe(code);
  });

  test('pairs overloads that have no operationId', () => {
    const document = PHOTOS.replace(/ +operationId.*\n/g, '');
    const { code } = migrate(document, "client.GET('/rest?method=photos.info')", 'fragment');
    expect(code).toMatch(/^client\.GET\('\/rest#.*photos\.info'/);
  });
});

describe('a path parameter', () => {
  const call = (name: string, path: string): string =>
    `declare const uuid: string, number: string;\nclient.GET('/rooms/{${name}}', { params: { path: ${path} } })`;

  test.each([
    ['{ uuid }', '{ number: uuid }'],
    ["{ uuid: 'x' }", "{ number: 'x' }"],
    ['{ uuid: number }', '{ number }'],
  ])('is renamed in %s', (before, after) =>
    expectBothWays(ROOMS, call('uuid', before), call('number', after), 'templates'),
  );

  test('is renamed in a constant that only the call uses', () => {
    const code = "const path = { uuid: 'x' };\nclient.GET('/rooms/{uuid}', { params: { path } });";
    expect(migrate(ROOMS, code, 'discriminator').code).toBe(code.replaceAll('uuid', 'number'));
    const shared = `${code}\nlog(path.uuid);`;
    expect(migrate(ROOMS, shared, 'discriminator')).toMatchObject({
      code: shared,
      warnings: ['2:12 undecided-call'],
    });
  });
});

describe('the query', () => {
  test('moves into the object on one line', () =>
    expectBothWays(
      QUEUE,
      "client.GET('/#Action=Send', { params: { query: { Action: 'Send', Queue, ...{ Text } } } })",
      `client.GET('/', { params: { query: { params: { Action: 'Send', Queue, ...{ Text } } } }, ${OPTIONS} })`,
    ));

  test.each([
    ['spaces', (code: string) => code],
    ['tabs and CRLF', (code: string) => code.replaceAll('  ', '\t').replaceAll('\n', '\r\n')],
    ['no trailing commas', (code: string) => code.replace(/,(?=( \/\/.*)?\n *\})/g, '')],
  ])('keeps its lines and comments, with %s', (_, styled) => {
    const before = `client.GET('/#Action=Send', {
  params: {
    query: {
      Action: 'Send',
      // Not indented again: it is data.
      Text: \`one
two\`,
      Queue: queue, // last
    },
  }, // all
});`;
    const after = `client.GET('/', {
  params: {
    query: {
      params: {
        Action: 'Send',
        // Not indented again: it is data.
        Text: \`one
two\`,
        Queue: queue, // last
      },
    },
  }, // all
  ${OPTIONS},
});`;
    expectBothWays(QUEUE, styled(before), styled(after));
  });

  test('is wrapped whole if it is not written out', () => {
    const head = "declare const query: { Action: 'Send' };\n";
    expectBothWays(
      QUEUE,
      `${head}client.GET('/#Action=Send', { params: { query } })`,
      `${head}client.GET('/', { params: { query: { params: query } }, ${OPTIONS} })`,
    );
  });

  test('leaves outside what the object cannot hold', () => {
    const code =
      "client.GET('/#Action=Receive', { params: { query: { Action: 'Receive', Filter: {}, Limit: 1 } } })";
    expect(migrate(QUEUE, code, 'discriminator').code).toBe(
      `${IMPORT}client.GET('/', { params: { query: { params: { Action: 'Receive', Limit: 1 }, Filter: {} } }, ${FUNCTION} })`,
    );
    const opaque = "client.GET('/#Action=Receive', { params: { query: anything } })";
    expect(migrate(QUEUE, opaque, 'discriminator')).toMatchObject({
      code: opaque,
      warnings: ['1:12 undecided-call'],
    });
  });

  test.each([
    [
      "import createClient from 'openapi-fetch';\n",
      "import createClient, { createQuerySerializer } from 'openapi-fetch';\n",
    ],
    [
      "import { type Client } from 'openapi-fetch';\n",
      "import { type Client, createQuerySerializer } from 'openapi-fetch';\n",
    ],
    ["'use client';\n", `'use client';\n${IMPORT}`],
  ])('with an array gets a serializer that is imported after %j', (before, after) =>
    expectBothWays(
      QUEUE,
      `${before}client.GET('/#Action=Receive', { params: { query: { Action: 'Receive', Fields: [] } } })`,
      `${after}client.GET('/', { params: { query: { params: { Action: 'Receive', Fields: [] } } }, ${FUNCTION} })`,
    ),
  );

  test.each([
    [OPTIONS, []],
    ['querySerializer: mine', ['3:12 own-serializer']],
  ])('gets no serializer if the client has %s', (option, warnings) => {
    const code = `import create from 'openapi-fetch';\nconst client = create({ ${option} });
client.GET('/#Action=Send', { params: { query: { Action: 'Send' } } })`;
    const result = migrate(QUEUE, code, 'discriminator');
    expect(result.code).toContain("client.GET('/', { params: { query: { params: { Action: 'Send' } } } })");
    expect(result.warnings).toEqual(warnings);
  });

  test('that omits a parameter with a default is pointed out', () => {
    const code = "client.GET('/#Action=Receive', { params: { query: { Action: 'Receive' } } })";
    expect(migrate(QUEUE, code, 'discriminator').warnings).toEqual(['1:12 default-required']);
  });
});

describe('a selector that only the key has', () => {
  test.each([
    ['', `, { params: { query: { params: { method: 'photos.info' } } }, ${OPTIONS} }`],
    [', { signal }', `, { signal, params: { query: { params: { method: 'photos.info' } } }, ${OPTIONS} }`],
    [
      ', { params: { query: { id } } }',
      `, { params: { query: { params: { method: 'photos.info', id } } }, ${OPTIONS} }`,
    ],
  ])('joins the options %j', (before, after) =>
    expectBothWays(
      PHOTOS,
      `client.GET('/rest?method=photos.info'${before})`,
      `client.GET('/rest'${after})`,
      'query',
    ),
  );

  test('joins flat parameters', () => {
    const code =
      "declare const query: { id: 1 };\nclient.GET('/rest?method=photos.info', { params: { query } })";
    expect(migrate(PHOTOS, code, { to: 'discriminator', queryStyle: 'flat' }).code).toContain(
      "client.GET('/rest', { params: { query: { method: 'photos.info', ...query } } })",
    );
  });

  test('joins the headers', () => {
    const document = documentOf(
      ...['on', 'off'].map(
        (state) => `/lamp#headers.x-do==${state}: { put: { responses: { 200: { description: OK } } } }`,
      ),
    );
    const there = migrate(document, "client.PUT('/lamp#headers.x-do==off')", 'discriminator');
    expect(there.code).toBe("client.PUT('/lamp', { params: { header: { 'x-do': 'off' } } })");
    expect(migrate(there.document, there.code, 'fragment')).toMatchObject({
      code: "client.PUT('/lamp#headers.x-do==off', { params: { header: { 'x-do': 'off' } } })",
      warnings: ['1:12 undeclared-selector'],
    });
  });
});

test('the property that --tag adds joins the body, and leaves it again', () => {
  const item = (name: string): string =>
    `/pets#${name}: { post: { operationId: add${name}, responses: { 200: { description: OK } }, requestBody: { content: { application/json: { schema: { type: object, properties: { ${name}: { type: string } } } } } } } }`;
  const code = "client.POST('/pets#Dog', { body: { Dog: 'Rex' } })";
  const there = migrate(documentOf(item('Cat'), item('Dog')), code, { to: 'discriminator', tag: 'kind' });
  expect(there.code).toBe("client.POST('/pets', { body: { kind: 'Dog', Dog: 'Rex' } })");
  expect(migrate(there.document, there.code, 'fragment').code).toBe(code);
});

test('a query with a type goes into the object along with it', () => {
  const call = (key, query) => `client.GET('${key}', { params: { query: ${query} } });`;
  const query = "{ Action: 'Send', Body: 'b' } satisfies Q";
  const { code } = migrate(QUEUE, call('/#Action=Send', query), 'discriminator');
  expect(code).toContain(`query: { params: ${query} }`);
});

test('a CommonJS file gets a require, and loses it again', () => {
  const before =
    "const client = require('./client');\nclient.GET('/#Action=Receive', { params: { query: { Action: 'Receive', Fields: ['a'] } } });\n";
  const there = migrate(QUEUE, before, 'discriminator', '/main.js');
  expect(there.code).toMatch(/^const \{ createQuerySerializer \} = require\('openapi-fetch'\);\n/);
  expect(migrate(there.document, there.code, 'fragment', '/main.js').code).toBe(before);
});
