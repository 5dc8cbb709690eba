import { symlinkSync } from 'node:fs';
import { Sandbox } from '../sandbox';
import { QUEUE, TEAMS } from './documents';
import { merged, migrate } from './migrate';

const KEY = '/teams/{teamId}#AddMember';

test.each([
  [`type A = Pick<paths, '${KEY}'>;`, '1:23'],
  [`if (schemaPath === "${KEY}") log();`, '1:21'],
  [`invalidate({ queryKey: ['post', \`${KEY}\`] });`, '1:34'],
  [`const handlers = { 'POST ${KEY}': add };`, '1:26'],
  ['client.POST(`/teams/{teamId}#${action}`);', '1:14'],
  ["client.POST('/teams/{teamId}#' + action);", '1:14'],
  ['mine(`${team}#AddMember`);', '1:13'],
  [`mock('https://a.example/v1${KEY}');`, '1:27'],
  [String.raw`mine('\u00e9\'', '/teams/{teamId}\u0023AddMember');`, '1:19'],
  ["schemaAt('#/paths/~1teams~1%7BteamId%7D%23AddMember/post');", '1:13'],
  ["schemaAt('#/paths/~1teams~1{teamId}#AddMember');", '1:13'],
])('%s is listed', (code, position) => {
  expect(migrate(TEAMS, code, 'discriminator')).toMatchObject({
    code,
    warnings: [`${position} leftover-key`],
  });
});

test.each([
  [TEAMS, 'discriminator', `mine('${KEY}s', '/v2${KEY}', '/teams/{teamId}');`],
  [merged(TEAMS), 'fragment', "mine('/teams/{teamId}/members', '#/paths/~1teams~1{teamId}~1members');"],
  [merged(QUEUE), 'fragment', "path.split('/').join(a / b);"],
])('what only looks like a key is not listed (%#)', (document, to, code) => {
  expect(migrate(document, code, to).warnings).toEqual([]);
});

test('the key / is listed where its line is about an API', () => {
  expect(migrate(merged(QUEUE), "mine('get', '/');", 'fragment').warnings).toEqual(['1:14 leftover-key']);
});

test('every kind of file is searched, and prose gets a note', () => {
  const { status, stderr } = new Sandbox({
    'src/api.yaml': TEAMS,
    'src/Add.vue': `<script>\nclient.POST('${KEY}');\n</script>\n`,
    'src/doc.js': `// Calls '${KEY}'.\n/** @typedef {paths['${KEY}']} Add for ${KEY} */\nexport {};\n`,
    'src/flow.js': `const key: string = '${KEY}';\n`,
    'src/logo.png': Buffer.from(`\x89\0${KEY}`, 'latin1'),
    'src/mocks.json': JSON.stringify([KEY]).replaceAll('/', '\\/'),
    'src/notes.md': Buffer.from(`\xe9 ${KEY}.`, 'latin1'),
    'src/types.d.ts': `export interface paths { '${KEY}': unknown }\n`,
  }).collapse('src/api.yaml', '--code', 'src', '--write');
  expect(stderr.match(/^\S+ \w+(?= leftover-key)/gm)).toEqual([
    'src/Add.vue:2:14 warning',
    'src/doc.js:1:11 info',
    'src/doc.js:2:22 warning',
    'src/doc.js:2:59 info',
    'src/flow.js:1:22 warning',
    'src/mocks.json:1:3 warning',
    'src/notes.md:1:3 info',
    'src/types.d.ts:1:1 info',
  ]);
  expect(status).toBe(0);
});

test('names are followed through re-exports and into referenced projects, built or not', () => {
  const tsconfig = (more: object): string =>
    JSON.stringify({
      compilerOptions: { composite: true, module: 'nodenext', outDir: 'dist', rootDir: 'src' },
      ...more,
    });
  const files = {
    'lib/package.json': '{ "name": "lib", "exports": "./dist/index.js" }',
    'lib/tsconfig.json': tsconfig({}),
    'lib/src/index.ts': `export const ADD = '${KEY}';\nexport type { paths as Api } from './api';\n`,
    'app/tsconfig.json': '{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }',
    'app/tsconfig.app.json': tsconfig({ references: [{ path: '../lib' }] }),
    'app/src/main.ts': `import { ADD as KEY, type Api } from 'lib';\nclient.POST(KEY);\ntype Routes = Api;\ntype A = Routes['${KEY}']['post'];\n`,
  };
  const box = new Sandbox({ ...files, 'api.yaml': TEAMS, 'node_modules/.keep': '' });
  symlinkSync('../lib', box.path('node_modules/lib'));
  expect(box.collapse('api.yaml', '--code', 'app', '--check').stderr).toContain(
    'written in lib/src/index.ts',
  );
  expect(box.collapse('api.yaml', '--code', '.', '--write', '--strict').status).toBe(0);
  for (const [name, text] of Object.entries(files))
    expect(box.read(name)).toBe(text.replace('#AddMember', ''));
});
