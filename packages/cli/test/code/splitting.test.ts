import { documentOf, QUEUE, STORAGE, TEAMS } from './documents';
import { merged, migrate } from './migrate';

const keyIn = (code: string): string | undefined => /client\.\w+\('(.*?)'/.exec(code)?.[1];

describe('a body tag', () => {
  const split = (head: string, body: string): ReturnType<typeof migrate> =>
    migrate(merged(TEAMS), `${head}\nclient.POST('/teams/{teamId}', { body: ${body} })`, 'fragment');

  test.each([
    ['', "{ 'operation': `remove members` }"],
    ['', "{ ...unknown, operation: 'remove members' }"],
    ["const operation = 'remove members';", '{ operation }'],
    ["declare const body: { operation: 'remove members' };", 'body'],
    ['declare const rest: { members: number[] };', "{ operation: 'remove members', ...rest }"],
    ["enum Do { Remove = 'remove members' }", '{ operation: Do.Remove }'],
  ])('picks the overload in %s %s', (head, body) =>
    expect(keyIn(split(head, body).code)).toBe('/teams/{teamId}#RemoveMember'),
  );

  test.each([
    [
      "declare const operation: 'add members' | 'remove members';",
      '{ operation }',
      'body.operation is not known',
    ],
    ['', "{ operation: 'add members', ...unknown }", 'body.operation is not known'],
    ['', "{ operation: 'rename' }", 'fits none'],
  ])('leaves the call in %s %s', (head, body, cause) => {
    const { code, warnings, causes } = split(head, body);
    expect(keyIn(code)).toBe('/teams/{teamId}');
    expect(warnings).toEqual(['2:13 undecided-call']);
    expect(causes[0]).toContain(cause);
  });
});

test.each([
  ["GET('/{box}')", '/{box}'],
  ["GET('/{box}', { params: { query: { rules: true } } })", '/{box}#rules'],
  ["GET('/{box}', { params: { query: { rules: true, id: 'a' } } })", '/{box}#rules&id'],
  ["PUT('/{box}', { headers: { 'x-copy-from': 'a' } })", '/{box}#x-copy-from'],
  ["DELETE('/{box}', options)", '/{box}#rules'],
])('presence picks the most specific overload for %s', (call, key) =>
  expect(keyIn(migrate(merged(STORAGE), `client.${call}`, 'fragment').code)).toBe(key),
);

test('a parameter that may be missing decides nothing', () => {
  const code =
    "declare const id: string | undefined;\nclient.GET('/{box}', { params: { query: { rules: true, id } } })";
  expect(migrate(merged(STORAGE), code, 'fragment')).toMatchObject({
    code,
    warnings: ['2:12 undecided-call'],
  });
});

test('media types pick a version', () => {
  const item = (version: string): string =>
    `/parcels#${version}: { post: { responses: { 200: { description: OK } }, requestBody: { content: { application/vnd.post.${version}+json: { schema: { type: object } } } } } }`;
  const code =
    "client.POST('/parcels', { body: {}, headers: { 'Content-Type': 'application/vnd.post.v2+json' } })";
  expect(keyIn(migrate(merged(documentOf(item('v1'), item('v2'))), code, 'fragment').code)).toBe(
    '/parcels#v2',
  );
});

test('a query that the new key would lose is pointed out, unless the client has a Request class', () => {
  const call = "client.GET('/', { params: { query: { params: { Action: 'Send' } } } })";
  expect(migrate(merged(QUEUE), call, 'fragment').warnings).toEqual(['1:12 query-after-key']);
  const mended = `import create from 'openapi-fetch';\nconst client = create({ Request: KeyRequest });\n${call}`;
  expect(migrate(merged(QUEUE), mended, 'fragment').warnings).toEqual([]);
});

test('an object that is not written out is spread among the other parameters', () => {
  const code =
    "declare const params: { Action: 'Receive' };\nclient.GET('/', { params: { query: { params, Filter } } })";
  expect(migrate(merged(QUEUE), code, 'fragment').code).toContain(
    "client.GET('/#Action=Receive', { params: { query: { ...params, Filter } } })",
  );
});

test('a call that names no media type is not taken for application/json', () => {
  const item = (label: string, mediaType: string): string =>
    `/list#${label}: { put: { responses: { 200: { description: OK } }, requestBody: { content: { ${mediaType}: { schema: { type: array, items: {} } } } } } }`;
  const document = documentOf(item('set', 'application/json'), item('patch', 'application/json-patch+json'));
  const code = "client.PUT('/list', { body: [] })";
  expect(migrate(merged(document), code, 'fragment')).toMatchObject({
    code,
    warnings: ['1:12 undecided-call'],
  });
});

test.each(["Action: 'Park', params: { Van }", "Action: 'Park', params: { Action: 'Park', Van }"])(
  'a hand-written operation with its tag beside the object takes { %s }',
  (query) => {
    const ref = (name: string): string => `'#/components/schemas/${name}'`;
    const object = `{ oneOf: [{ $ref: ${ref('Park')} }, { $ref: ${ref('Wash')} }], discriminator: { propertyName: Action, mapping: { Park: ${ref('Park')}, Wash: ${ref('Wash')} } } }`;
    const branch = '{ type: object, properties: { Van: { type: string } } }';
    const document =
      documentOf(
        `/: { post: { responses: { 200: { description: OK } }, parameters: [{ name: Action, in: query, required: true, schema: { type: string, enum: [Park, Wash] } }, { name: params, in: query, required: true, schema: ${object} }] } }`,
      ) + `components: { schemas: { Park: ${branch}, Wash: ${branch} } }\n`;
    expect(migrate(document, `client.POST('/', { params: { query: { ${query} } } })`, 'fragment').code).toBe(
      "client.POST('/#Action=Park', { params: { query: { Action: 'Park', Van } } })",
    );
  },
);

test('calls follow their keys into dot segments, and back', () => {
  const before = "client.POST('/teams/{teamId}#AddMember', { body: { operation: 'add members' } })";
  const there = migrate(TEAMS, before, 'dot-segments');
  expect(keyIn(there.code)).toBe('/AddMember/../teams/{teamId}');
  expect(migrate(there.document, there.code, 'fragment').code).toBe(before);
  const merging = migrate(there.document, there.code, 'discriminator');
  expect(keyIn(merging.code)).toBe('/teams/{teamId}');
  expect(migrate(merging.document, merging.code, 'dot-segments').code).toBe(there.code);
});
