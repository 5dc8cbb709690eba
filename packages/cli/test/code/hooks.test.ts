import { QUEUE, TEAMS } from './documents';
import { expectBothWays, merged, migrate } from './migrate';

const ADD = "'/teams/{teamId}#AddMember'";
const TEAM = "'/teams/{teamId}'";
const ADDING = "{ body: { operation: 'add members' } }";
const SERIALIZER = "querySerializer: { object: { style: 'form', explode: true } }";
const [FLAT, NESTED] = [
  "{ params: { query: { Action: 'Send', Queue: q } } }",
  `{ params: { query: { params: { Action: 'Send', Queue: q } } }, ${SERIALIZER} }`,
].map((options) => options.replace('Queue: q', "Queue: 'q'"));

/** `KEY` and `OPTIONS` stand for those of one overload, which is told apart by its query. */
function expectQueryMoves(code: string): void {
  const fill = (key: string, options = ''): string =>
    code.replaceAll('KEY', key).replaceAll('OPTIONS', options);
  expectBothWays(QUEUE, fill("'/#Action=Send'", FLAT), fill("'/'", NESTED));
}

const expectKeyMoves = (code: string): void =>
  expectBothWays(TEAMS, code.replaceAll('KEY', ADD), code.replaceAll('KEY', TEAM));

function expectLeft(document: string, code: string, to: string, cause: string): void {
  const result = migrate(document, code, to);
  expect(result.code).toBe(code);
  expect(result.causes).toContainEqual(expect.stringContaining(cause));
}

describe('openapi-react-query', () => {
  test.each([
    "$api.useQuery('get', KEY, OPTIONS, { enabled: true });",
    "$api.useSuspenseQuery('get', KEY, OPTIONS);",
    "const { queryOptions: of } = $api;\nof('get', KEY, OPTIONS);",
    "const { mutate, isPending } = $api.useMutation('get', KEY);\nuseEffect(() => mutate(OPTIONS), [mutate]);",
    "const send = $api.useMutation('get', KEY);\nsend.mutate(OPTIONS, { onSuccess });\nsend.mutateAsync(OPTIONS);\nsend.error;",
    "const { mutateAsync: send } = $api.useMutation('get', KEY);\nsend(OPTIONS);",
  ])('%s', expectQueryMoves);

  test('a mutation that is passed on gets its key, if nothing else has to change', () => {
    const hook = (method: string, key: string): string =>
      `export const use = () => $api.useMutation('${method}', ${key});`;
    expect(migrate(TEAMS, hook('post', ADD), 'discriminator').code).toBe(hook('post', TEAM));
    expectLeft(QUEUE, hook('get', "'/#Action=Send'"), 'discriminator', 'does not write that out');
    expectLeft(merged(TEAMS), hook('post', TEAM), 'fragment', 'is not known here');
  });

  test('a mutation that sends two overloads is not split', () => {
    const code = `const { mutate } = $api.useMutation('post', ${TEAM});
mutate(${ADDING});
mutate(${ADDING.replace('add', 'remove')});`;
    expectLeft(merged(TEAMS), code, 'fragment', 'the calls that share it need');
  });

  test('a paged query is left where its query changes shape', () => {
    expectLeft(
      QUEUE,
      `$api.useInfiniteQuery('get', '/#Action=Send', ${FLAT}, {});`,
      'discriminator',
      'adds the page',
    );
  });
});

describe('swr-openapi', () => {
  test.each([
    "const use = createQueryHook(client, 'api');\nuse(KEY, OPTIONS, { refreshInterval: 1 });",
    "import { createImmutableHook as make } from 'swr-openapi';\nconst use = make(client, 'api');\nuse(KEY, ready ? OPTIONS : null);",
    "const use = createInfiniteHook(client, 'api');\nuse(KEY, (page) => { if (page) return null; return OPTIONS; });",
  ])('%s', expectQueryMoves);

  test('no function is put into its key', () => {
    const code =
      "const use = createQueryHook(client, 'api');\nuse('/#Action=Receive', { params: { query: { Fields } } });";
    expectLeft(QUEUE, code, 'discriminator', 'on every render');
  });

  test('mutate gets the new key', () => {
    const code = `const useMutate = createMutateHook(client, 'api', isMatch);\nconst mutate = useMutate();\nmutate(['/#Action=Send']);`;
    expect(migrate(QUEUE, code, 'discriminator').code).toBe(code.replace('#Action=Send', ''));
  });
});

describe('a key or a method behind a name', () => {
  test.each([
    `const send = client.POST;\nsend(KEY, ${ADDING});`,
    `const send = client['POST'];\nsend(KEY, ${ADDING});`,
    `const ADD = KEY;\nclient.POST(ADD, ${ADDING});\nclient[ADD].POST(${ADDING});`,
    `const ROUTES = { teams: { add: KEY }, home: '/' } as const;\nclient.POST(ROUTES.teams.add, ${ADDING});\ngo(ROUTES.home);`,
    `enum Route { Add = KEY }\nconst ADD = Route.Add;\nclient.POST(ADD, ${ADDING});`,
    `const team = client[KEY];\nteam.POST(${ADDING});`,
  ])('%s', expectKeyMoves);

  test.each([
    [`const ADD = ${ADD};\nclient.POST(ADD);\nmine(ADD);`, 'another use, at /main.ts:3'],
    [`const ROUTES = { add: ${ADD} } as const;\nclient.POST(ROUTES.add);\nmine(ROUTES);`, 'another use'],
    [`const team = client[${ADD}];\nteam.POST();\nmine(team);`, 'another use'],
    [`const ADD = ${ADD};\nclient.POST(ADD);\nclient.request(method, ADD);`, 'another call that shares it'],
    [`declare const key: ${ADD};\nclient.POST(key);`, 'not a literal'],
  ])('%s is left', (code, cause) => expectLeft(TEAMS, code, 'discriminator', cause));

  test('constants in a ring lead nowhere', () => {
    expect(migrate(TEAMS, 'const a = b, b = a;\nclient.POST(a);\na();', 'discriminator').warnings).toEqual(
      [],
    );
  });
});
