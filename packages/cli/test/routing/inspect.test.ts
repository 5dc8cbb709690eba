import { documentOf, folderWith, oasXform } from './command';

const get = (operationId: string) => ({ get: { operationId } });
const TIED = documentOf({ '/a': get('one'), '/a#Two': get('two') });

test('each group, with what tells its overloads apart', () => {
  expect(
    oasXform(['inspect', 'fragment.storage.yaml', 'templates.rooms.yaml', 'x-multi-segment.repos.yaml']),
  ).toEqual({
    status: 0,
    stderr: '',
    stdout: `fragment.storage.yaml: 8 operations, 7 overloads in 3 groups

GET /{box}  [fragment, 4 overloads]
  listItems     default
  listRules     query rules
  listOldRules  query rules  (deprecated twin of listRules)
  getRule       query rules, query id

PUT /{box}  [fragment, 2 overloads]
  createBox  default
  copyBox    header x-copy-from

DELETE /{box}  [fragment, 1 overload]
  deleteRules  query rules

templates.rooms.yaml: 4 operations, 3 overloads in 2 groups

GET /rooms/{number}  [templates, 2 overloads]
  getRoomByNumber  path number: integer
  getRoomByUuid    path uuid: uuid

DELETE /rooms/{name}  [templates, 1 overload]
  deleteRoom  no selector

x-multi-segment.repos.yaml: 3 operations, no overloads, 2 multi-segment parameters

Multi-segment parameters
  /repos/{repo}/files/{path}  path = **    [x-multi-segment]
  /branches/{branch}/checks   branch = **  [x-multi-segment]
`,
  });
});

test('overloads that no request can tell apart are named, with a place and a hint', () => {
  const { status, stdout, stderr } = oasXform(['inspect', '-'], { input: TIED });
  expect(stdout).toContain('two  no selector  ! same as one');
  expect(stderr).toMatch(
    /<stdin>:10:\d+ warning indistinguishable: no request can tell two from one.*\n {2}hint: /,
  );
  expect(status).toBe(1);
});

test('two spellings of one template are a tie too', () => {
  const input = documentOf({ '/{a+}': get('greedy'), '/{*b}': get('star') });
  expect(oasXform(['inspect', '-'], { input })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('same as greedy'),
  });
});

test('keys that only their patterns set apart are one group', () => {
  const spanning = (name: string, pattern: string) => ({
    get: { operationId: name, parameters: [{ name, in: 'path', required: true, schema: { pattern } }] },
  });
  const input = documentOf({ '/{a}': spanning('a', 'notes/[^/]+'), '/{b}': spanning('b', 'books/[^/]+') });
  expect(oasXform(['inspect', '-'], { input }).stdout).toContain(
    'GET /{a}  [templates, 2 overloads]\n  a  path a: notes/*\n  b  path b: books/*\n',
  );
});

test('a large group is summed up, but not in JSON', () => {
  const input = documentOf(
    Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`/#query.Action==a${n}`, get(`a${n}`)])),
  );
  expect(oasXform(['inspect', '-'], { input }).stdout).toMatch(
    /a4 {2}query Action=a4\n {2}… and 45 more, by query Action\n$/,
  );
  const report: unknown = JSON.parse(oasXform(['inspect', '-', '--json'], { input }).stdout);
  expect(report).toHaveProperty('documents.0.groups.0.overloads.49.selectors', [
    { in: 'query', name: 'Action', value: 'a49' },
  ]);
});

test('in a folder, other files are passed over, and a broken document does not end the run', () => {
  const cwd = folderWith({ 'a.yaml': 'openapi: 3.0.0\npaths: [', 'package.json': '{}', 'z/b.json': TIED });
  const { status, stdout, stderr } = oasXform(['inspect', '.', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({
    documents: [
      { file: 'a.yaml', diagnostics: [{ severity: 'error' }] },
      { file: 'z/b.json', groups: [{ ties: [{ overloads: [0, 1], settled: false }] }] },
    ],
  });
  expect(stderr).toMatch(/^a\.yaml:\d+:\d+ error/);
  expect(status).toBe(2);
});

test('the versions of a document are listed, the oldest first', () => {
  const input = documentOf({ '/a#v10': get('ten'), '/a#v9': get('nine') });
  expect(oasXform(['inspect', '-'], { input }).stdout).toMatch(/^<stdin>: .*\nversions: v?9, v?10\n/);
  expect(
    JSON.parse(oasXform(['inspect', '-', '--json'], { input }).stdout).documents[0].versions,
  ).toHaveLength(2);
});

test("the configuration's ignore list holds", () => {
  const cwd = folderWith({
    'a.json': documentOf({}),
    'old/b.json': TIED,
    'oas-xform.config.yaml': 'ignore: [old]',
  });
  expect(oasXform(['inspect', '.'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'a.json: 0 operations, no overloads\n',
  });
});
