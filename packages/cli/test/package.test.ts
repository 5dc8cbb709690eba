import { join } from 'node:path';
import { buildSync } from 'esbuild';
import * as library from '../src/index';
import { collapsed, manyDocuments, PETS } from './documents';
import { ROOT, Sandbox } from './sandbox';

test('the surface is the documented one', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ConversionError buildOutputs convert convertFiles createMatcher defineConfig inspect join pipeline split tools transformTo tree',
  );
  expect(Object.keys(library.tree).sort().join(' ')).toBe(
    'dig get items keys mapValues nodeOf omit pathItem set textOf toData updateAt',
  );
});

test('convertFiles writes only when asked, and rejects options that make no sense', async () => {
  const box = new Sandbox({ 'a.yaml': PETS });
  const to = library.pipeline('fragment', library.transformTo('discriminator'));
  expect((await library.convertFiles(box.folder, { to })).totals.changed).toBe(1);
  expect(box.read('a.yaml')).toBe(PETS);
  await library.convertFiles(box.folder, { to, write: true });
  expect(box.read('a.yaml')).toBe(collapsed(PETS));
  await expect(library.convertFiles(box.folder, { to: 'nothing' })).rejects.toThrow(library.ConversionError);
});

test('import and require give one library, which neither prints nor exits', () => {
  const box = new Sandbox({
    ...manyDocuments(3),
    'main.mjs': `
      import { createRequire } from 'node:module';
      import { ConversionError, convertFiles } from 'oas-xform';
      const { totals } = await convertFiles(['apis', 'gone.yaml'], { to: 'discriminator', jobs: 2 });
      const required = createRequire(import.meta.url)('oas-xform');
      console.log(required.ConversionError === ConversionError, totals.changed, totals.failed);`,
  }).installed();
  expect(box.node(['main.mjs'])).toMatchObject({ status: 0, stdout: 'true 3 1\n', stderr: '' });
});

test('an error of the built library is printed under its own name', () => {
  const program = "try { require('oas-xform').convert('', {}); } catch (error) { console.log(error); }";
  const { stdout } = new Sandbox({ 'main.cjs': program }).installed().node(['main.cjs']);
  expect(stdout).toMatch(/^ConversionError: <input>:1:1 the file is empty/);
});

test.each([
  ['cjs', 'out/main.cjs'],
  ['esm', 'out/main.mjs'],
])(
  'the library works inside a bundle (%s), where it has no file to start threads from',
  (format, outfile) => {
    const box = new Sandbox({
      ...manyDocuments(3),
      'main.mjs': `
      import { convertFiles } from 'oas-xform';
      const options = { to: 'discriminator', select: '$.paths.*', jobs: 2 };
      convertFiles('apis/**', options).then(({ totals }) => console.log(totals.changed));`,
    }).installed();
    const options = { bundle: true, platform: 'node', format, outfile, logLevel: 'silent' };
    buildSync({ ...options, absWorkingDir: box.folder, entryPoints: ['main.mjs'] });
    expect(box.node([outfile])).toMatchObject({ status: 0, stdout: '3\n', stderr: '' });
  },
);

test('the types stand alone, for import and for require', () => {
  const consumer = `
    import { convert, defineConfig, tree, type Specification, type Transform } from 'oas-xform';
    const own: Transform = { name: 'own', apply: (it: Specification) => it.with(tree.set(it.root, 'x-own', true)) };
    export const text: string = convert('', { to: [own, 'fragment'] }).text;
    defineConfig({ outputs: [{ input: 'a', for: 'orval', out: 'b' }, { command: 'join', input: ['a', 'b'], by: 'query.v', out: 'c' }] });
    // @ts-expect-error A router takes no encoding to write.
    defineConfig({ outputs: [{ command: 'router', input: 'a', to: 'query', out: 'b' }] });
    // @ts-expect-error There is no such option.
    defineConfig({ too: 'fragment' });`;
  const compilerOptions = { strict: true, module: 'node16', target: 'es2022', types: [], noEmit: true };
  const box = new Sandbox({
    'a.mts': consumer,
    'b.cts': consumer,
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['a.mts', 'b.cts'] }),
  }).installed();
  expect(box.node([join(ROOT, 'scripts/types.mjs')])).toMatchObject({ status: 0, stderr: '' });
  expect(box.read('node_modules/oas-xform/dist/index.d.cts')).not.toMatch(/^import /m);
  expect(box.node([join(ROOT, 'node_modules/typescript/bin/tsc')])).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  [{}, {}, 'not a string'],
  [PETS, { queryStyle: 'flt' }, 'queryStyle cannot be flt'],
  [PETS, { to: { name: 'lazy', apply: () => undefined } }, 'lazy gave no specification'],
  [PETS, { to: { name: 'late', apply: () => Promise.reject(new Error()) } }, 'late gave a promise'],
])('a mistake that only JavaScript allows is named (%#)', (source, options, message) => {
  expect(() => library.convert(source, { to: 'discriminator', ...options })).toThrow(message);
});
