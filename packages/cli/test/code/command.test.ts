import { fileReport } from '../../src/batch/report';
import { settleTogether } from '../../src/batch/settle';
import { outcomeOf, type Outcome } from '../../src/batch/outcome';
import { Sources } from '../../src/files/sources';
import { CLI, Sandbox } from '../sandbox';
import { documentOf, TEAMS } from './documents';
import { merged } from './migrate';

const CALL = "client.POST('/teams/{teamId}#AddMember', { body: { operation: 'add members' } });\n";
const FILES = {
  'api.yaml': TEAMS,
  'src/a.ts': `\ufeff${CALL}`,
  'src/b.ts': 'export {};\n',
  'src/c.md': CALL,
};

test('--check and --diff cover the code and write nothing; --write writes both', () => {
  const sandbox = new Sandbox(FILES);
  const check = sandbox.collapse('api.yaml', '--code', 'src', '--check');
  expect(check).toMatchObject({ status: 1, stderr: expect.stringContaining('would change src/a.ts') });
  expect(sandbox.collapse('api.yaml', '--code', 'src/*', '--diff').stdout).toContain('+++ b/src/a.ts');
  expect(sandbox.contents()).toEqual(FILES);

  expect(sandbox.collapse('--code', 'src/**/*.ts', 'api.yaml', '--write').status).toBe(0);
  const migrated = FILES['src/a.ts'].replace('#AddMember', '');
  expect(sandbox.contents()).toEqual({ ...FILES, 'api.yaml': merged(TEAMS), 'src/a.ts': migrated });
  expect(sandbox.collapse('api.yaml', '--code', 'src', '--check').status).toBe(0);
});

test('every undecided call is listed, and under --strict nothing is written', () => {
  const files = {
    'api.yaml': merged(TEAMS),
    'a.ts': "client.POST('/teams/{teamId}', { body });\n".repeat(5),
  };
  const sandbox = new Sandbox(files);
  const args = ['--to', 'fragment', 'api.yaml', '--code', 'a.ts', '--write'];
  expect(sandbox.run(...args, '--strict').status).toBe(2);
  expect(sandbox.contents()).toEqual(files);

  const { status, stderr } = sandbox.run(...args);
  expect(stderr.match(/^a\.ts:\d:13 warning undecided-call/gm)).toHaveLength(5);
  expect(status).toBe(0);
});

test('a tag is followed through the path aliases of tsconfig.json', () => {
  const sandbox = new Sandbox({
    'api.yaml': merged(TEAMS),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'lib/tags.ts': "export const ADD = 'add members';\n",
    'a.ts': "import { ADD } from '@/tags';\nclient.POST('/teams/{teamId}', { body: { operation: ADD } });\n",
  });
  sandbox.run('--to', 'fragment', 'api.yaml', '--code', 'a.ts', '--write');
  expect(sandbox.read('a.ts')).toContain('#AddMember');
});

test('under --pick, a call of another version is listed, and not sent to this one', () => {
  const sandbox = new Sandbox({
    'api.yaml': documentOf(
      ...[1, 2].map((n) => `/pets#v${n}: { get: { responses: { '200': { description: Version ${n} } } } }`),
    ),
    'a.ts': "client.GET('/pets#v1');\nclient.GET('/pets#v2');\n",
  });
  const { stderr } = sandbox.run('--pick', '2', 'api.yaml', '--code', 'a.ts', '--write');
  expect(sandbox.read('a.ts')).toBe("client.GET('/pets#v1');\nclient.GET('/pets');\n");
  expect(stderr).toContain('a.ts:1:12 warning undecided-call: the version that is picked does not have');
});

test('the code is not written without its document', () => {
  const sandbox = new Sandbox(FILES);
  const writing = (target: string): Outcome => ({
    ...outcomeOf(fileReport(target, 'changed')),
    pending: [{ file: target, target: sandbox.path(target), changed: true, content: Buffer.of() }],
  });
  const outcomes = [writing('api.yaml/closed'), writing('src/a.ts')];
  expect(() => settleTogether(outcomes, () => undefined, Sources.onDisk())).toThrow('not a folder');
  expect(sandbox.contents()).toEqual(FILES);
});

test('--for and --undo are followed there and back, with a renamed parameter and a union without discriminator', () => {
  const post = (act: string, name: string): string =>
    `'/kilns/{${name}}#${act}': { post: { operationId: ${act}, parameters: [{ name: ${name}, in: path, required: true, schema: { type: string } }], requestBody: { required: true, content: { application/json: { schema: { type: object, required: [act], properties: { act: { type: string, enum: [${act}] } } } } } }, responses: { '200': { description: Done } } } }`;
  const files = {
    'api.yaml': documentOf(post('fire', 'id'), post('cool', 'serial')),
    'a.ts': `import type { paths } from './api';
client.POST('/kilns/{serial}#cool', { params: { path: { serial } }, body: { act: 'cool' } });
type Cool = paths['/kilns/{serial}#cool']['post']['requestBody']['content']['application/json'];
`,
  };
  const sandbox = new Sandbox(files);
  sandbox.run('--for', 'any', 'api.yaml', '--code', 'a.ts', '--write');
  expect(sandbox.read('a.ts')).toBe(`import type { paths } from './api';
client.POST('/kilns/{id}', { params: { path: { id: serial } }, body: { act: 'cool' } });
type Cool = Extract<paths['/kilns/{id}']['post']['requestBody']['content']['application/json'], { act: 'cool' }>;
`);
  sandbox.run('--undo', 'api.yaml', '--code', 'a.ts', '--write');
  expect(sandbox.contents()).toEqual(files);
});

test('a key that two documents have is left', () => {
  const sandbox = new Sandbox({ ...FILES, 'other.yaml': TEAMS });
  expect(sandbox.collapse('*.yaml', '--code', 'src', '--write').stderr).toContain(
    'more than one of the documents',
  );
  expect(sandbox.read('src/a.ts')).toBe(FILES['src/a.ts']);
});

test.each([
  [{}, ['--code', 'src'], 'add --write, --check or --diff'],
  [{}, ['--code', 'lib/*.ts', '--write'], 'no-code'],
  [{}, ['--code', 'src', '--write', '--shard', '1/2'], 'exclude each other'],
  [
    { 'src/z.ts': "client.GET('/', {;\n" },
    ['--code', 'src', '--write'],
    'src/z.ts:1:18 error invalid-syntax',
  ],
  [{ 'tsconfig.json': '{ oops' }, ['--code', 'src', '--write'], 'invalid-tsconfig'],
])('with %j, %j is an error that writes nothing', (more, args, message) => {
  const sandbox = new Sandbox({ ...FILES, ...more });
  const { status, stderr } = sandbox.collapse('api.yaml', ...args);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
  expect(sandbox.contents()).toEqual({ ...FILES, ...more });
});

test('ts-morph is loaded only for --code', () => {
  const spy =
    "process.on('exit', () => console.log(Object.keys(require.cache).some((name) => name.includes('ts-morph'))));";
  const sandbox = new Sandbox({ ...FILES, 'spy.cjs': spy });
  const loads = (...args: string[]): string =>
    sandbox.node(['-r', './spy.cjs', CLI, '--to', 'discriminator', 'api.yaml', '--check', ...args]).stdout;
  expect([loads(), loads('--code', 'src')]).toEqual(['false\n', 'true\n']);
});
