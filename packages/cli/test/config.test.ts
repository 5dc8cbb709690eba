import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { settingsOf } from '../src/config/settings';
import { collapsed, manyDocuments, PETS } from './documents';
import { CLI, ROOT, Sandbox } from './sandbox';

describe('the worked example', () => {
  const example = readFileSync(join(__dirname, 'example/oas-xform.config.mjs'), 'utf8');
  const sandbox = (files: Record<string, string>): Sandbox =>
    new Sandbox({ 'oas-xform.config.mjs': example, ...files }).installed();

  test('is the one in the manual', () => {
    expect(readFileSync(join(ROOT, 'docs/extending.md'), 'utf8')).toContain(example);
  });

  test('its transform runs for the files of its override, on worker threads', () => {
    const internal = PETS.replace('operationId: dog', 'x-internal: true\n      operationId: dog');
    const box = sandbox({ ...manyDocuments(2), 'public/a.yaml': internal, 'private/a.yaml': internal });
    expect(box.run('--write', '--jobs', '2', '.').status).toBe(0);
    expect(box.read('public/a.yaml')).toContain('catpets');
    expect(box.read('public/a.yaml')).not.toContain('dogpets');
    expect(box.read('private/a.yaml')).toBe(collapsed(internal));
  });

  test('its encoding converts to and from the built-in ones', () => {
    const box = sandbox({ 'a.yaml': PETS });
    box.run('--to', 'actions', '--write', 'a.yaml');
    expect(Object.keys(parse(box.read('a.yaml')).paths['/pets']['x-actions'])).toEqual(['cat', 'dog']);
    expect(box.run('--to', 'fragment', 'a.yaml').stdout).toBe(PETS);
    const merged = box.run('a.yaml').stdout;
    expect(merged.replace('    x-overload-from: actions\n', '')).toBe(collapsed(PETS));
    expect(box.node([CLI, '--undo', '-'], merged).stdout).toBe(box.read('a.yaml'));
  });
});

test('an override may name a folder', () => {
  const box = new Sandbox({
    'oas-xform.config.yaml': 'to: discriminator\noverrides:\n  - { files: drafts/, to: fragment }\n',
    'in/drafts/a.yaml': PETS,
  });
  expect(box.run('in/drafts/a.yaml').stdout).toBe(PETS);
});

test('flags win over overrides, and overrides over the rest', () => {
  const box = new Sandbox({
    'oas-xform.config.yaml':
      'to: discriminator\nignore: [c.yaml]\noverrides:\n  - { files: b.yaml, to: fragment }\n',
    ...{ 'in/a.yaml': PETS, 'in/b.yaml': PETS, 'in/c.yaml': PETS },
  });
  box.run('in', '-o', 'out');
  expect(box.contents('out')).toEqual({ 'a.yaml': collapsed(PETS), 'b.yaml': PETS });
  expect(box.collapse('in/b.yaml').stdout).toBe(collapsed(PETS));
  expect(box.run('--no-config', 'in/a.yaml').stderr).toContain('no encoding');
});

test.each([
  ['cjs', "module.exports = { to: 'discriminator' };"],
  ['cjs', "exports.__esModule = true; exports.default = { to: 'discriminator' };"],
  ['yml', 'to: discriminator'],
  ['mjs', "export default Promise.resolve({ to: 'discriminator' });"],
])('a .%s file with %s is read', (extension, text) => {
  const box = new Sandbox({ [`oas-xform.config.${extension}`]: text, 'a.yaml': PETS });
  expect(box.run('a.yaml').stdout).toBe(collapsed(PETS));
});

test('--undo wins over the target of a configuration, and a target over its undo', async () => {
  const box = new Sandbox({ 'to.yaml': "{ to: query, for: any, pick: '2' }", 'undo.yaml': 'undo: true' });
  const optionsOf = async (given: object, file: string): Promise<object> =>
    (await settingsOf(given, box.path(file))).optionsFor(box.path('a.yaml'));
  expect(await optionsOf({ undo: true }, 'to.yaml')).toEqual({ undo: true });
  expect(await optionsOf({ for: 'any' }, 'undo.yaml')).toEqual({ for: 'any' });
});

test('--to names a transform of the configuration', () => {
  const config = `import { pipeline } from 'oas-xform';
export default { transforms: [{ ...pipeline('discriminator'), name: 'mine' }] };`;
  const box = new Sandbox({ 'oas-xform.config.mjs': config, 'a.yaml': PETS }).installed();
  expect(box.run('--to', 'mine', 'a.yaml').stdout).toBe(collapsed(PETS));
});

test('a .ts file is read where Node can, and refused where it cannot', () => {
  const text = "const to: string = 'discriminator';\nexport default { to };\n";
  const { stdout, stderr } = new Sandbox({ 'oas-xform.config.ts': text, 'a.yaml': PETS }).run('a.yaml');
  if (process.features.typescript) expect(stdout).toBe(collapsed(PETS));
  else expect(stderr).toMatch(/^oas-xform\.config\.ts:1:1 error .* does not load TypeScript/);
});

test('a configuration that is not read is named', () => {
  const files = { 'oas-xform.config.json': '{}', 'oas-xform.config.yml': '{}', 'sub/a.yaml': PETS };
  const box = new Sandbox(files);
  expect(box.collapse('sub/a.yaml').stderr).toMatch(/^oas-xform\.config\.yml:1:1 info unread-config/);
  expect(box.in('sub').collapse('a.yaml').stderr).toContain('--config ../oas-xform.config.json');
});

test.each([
  ['mjs', 'export default'],
  ['cjs', 'module.exports ='],
])('the library reads a .%s file again when it has changed', (extension, exporting) => {
  const program = `for (const to of ['discriminator', 'fragment', 'discriminator']) {
    (await import('node:fs')).writeFileSync('c.${extension}', \`${exporting} { to: '\${to}' };\`);
    const { totals } = await (await import('oas-xform')).convertFiles('a.yaml', { config: 'c.${extension}' });
    console.log(totals.changed);
  }`;
  const box = new Sandbox({ 'a.yaml': PETS, 'main.mjs': program }).installed();
  expect(box.node(['main.mjs']).stdout).toBe('1\n0\n1\n');
});

test.each([
  ['c.yaml', 'to: query\nto: fragment\n', 'c.yaml:2:1 error'],
  ['c.yaml', '[]', 'cannot be a list'],
  ['c.mjs', 'export default Promise.reject(new Error("oops"));', 'does not load: oops'],
  ['c.yaml', 'to: fragment\nstrp: true\n', 'c.yaml:2:1 error bad-config: there is no option strp'],
  [
    'c.json',
    '{"overrides": [{"files": "a", "jobs": 1}]}',
    'c.json:1:31 error bad-config: there is no option overrides.0.jobs',
  ],
  ['c.yaml', 'overrides: [{ to: fragment }]\n', 'overrides.0.files is missing'],
  ['c.yaml', 'depth: deep\n', 'depth cannot be "deep"\n  hint: make it a whole number'],
  ['c.yaml', 'to: nothing\n', 'no encoding named "nothing"'],
  ['c.mjs', 'export const to = 1;', 'export default'],
  ['c.mjs', 'export default {', 'does not load'],
  [
    'c.mjs',
    'export default { to: { name: "x", apply() { throw new Error("oops"); } } };',
    'a.yaml:1:1 error internal-error: oops',
  ],
])('%s with %j is refused', (name, text, message) => {
  const { status, stderr } = new Sandbox({ [name]: text, 'a.yaml': PETS }).run('--config', name, 'a.yaml');
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a worker that dies fails its file, and the others go on', () => {
  const config = `export default { to: { name: 'x', apply: (it) => (it.entry.endsWith('/1.yaml') ? process.exit(3) : it) } };`;
  const { status, stderr } = new Sandbox({ ...manyDocuments(4), 'c.mjs': config }).run(
    '--config',
    'c.mjs',
    '--check',
    '--jobs',
    '2',
    'apis',
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^apis\/1\.yaml:1:1 error [^]*3 unchanged, 1 failed\n$/m),
  ]);
});

test.each([
  ['mjs', 'export default new Promise(() => {});', 'a promise that never settles'],
  ['yaml', 'multi-segment: Key', 'write multiSegment'],
  ['yaml', '{ undo: true, to: query }', 'undo excludes to'],
])('a .%s with %s is one error for the run', (extension, text, message) => {
  const box = new Sandbox({ [`oas-xform.config.${extension}`]: text, 'a.yaml': PETS, 'b.yaml': PETS });
  const { status, stderr } = box.run('--check', '.');
  expect([status, stderr.split(message).length - 1]).toEqual([2, 1]);
});

test('a configuration that is not read is named beside a report too', () => {
  const box = new Sandbox({ 'oas-xform.config.toml': '', 'a.yaml': PETS });
  const { stdout, stderr } = box.collapse('--check', '--report', 'json', 'a.yaml');
  expect(JSON.parse(stdout).totals.changed).toBe(1);
  expect(stderr).toContain('oas-xform.config.toml:1:1 info unread-config');
});
