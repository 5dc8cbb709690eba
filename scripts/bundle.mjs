// Bundles the workspace into dist/. The root package's dependencies stay outside, and load when first used.
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { codeCaches } from './code-cache.mjs';
import { licencesOf } from './licences.mjs';
import { emit, manifest, root } from './project.mjs';

// In Node 20, each object that is made by `{ ...a, b }` gets a hidden class of its own, and code that is given many
// of them leaves its fast paths. The state of the YAML parser is one.
const supported = { 'object-rest-spread': false };

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ['module', 'main'],
  external: Object.keys(manifest.dependencies),
  supported,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  write: false,
  metafile: true,
};

/** Less to read at each start. Names stay, for the profiler. */
const lean = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };

const sharedEngine = {
  name: 'shared-engine',
  setup(bundler) {
    bundler.onResolve({ filter: /^@oas-xform\/(core|transforms)$/ }, () => ({
      path: './engine.cjs',
      external: true,
    }));
    bundler.onResolve({ filter: /^\.\/import-module$/ }, () => ({
      path: './import-module.cjs',
      external: true,
    }));
  },
};

/** Packages that most runs never call, with what is imported from each. Each is a bundle that loads when first called. */
const SELDOM = {
  yaml: ['stringify'],
  'jsonpath-plus': ['JSONPath'],
  'jsonc-parser': ['printParseErrorCode', 'visit'],
};

const onFirstCall = {
  name: 'on-first-call',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, namespace }) => {
      if (namespace === 'seldom') return { path, external: true };
      return path in SELDOM ? { path, namespace: 'seldom' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'seldom' }, ({ path }) => ({
      contents: SELDOM[path]
        .map((name) => `export const ${name} = (...args) => require('./${path}.cjs').${name}(...args);`)
        .join('\n'),
    }));
  },
};

const results = await Promise.all([
  build({
    ...common,
    ...lean,
    entryPoints: { engine: 'packages/cli/src/engine.ts' },
    plugins: [onFirstCall],
  }),
  ...Object.entries(SELDOM).map(([name, imports]) =>
    build({
      ...common,
      ...lean,
      outdir: undefined,
      outfile: `dist/${name}.cjs`,
      stdin: {
        contents: `export { ${imports.join(', ')} } from '${name}';`,
        resolveDir: join(root, 'packages/core'),
      },
    }),
  ),
  build({ ...common, entryPoints: { 'import-module': 'packages/cli/src/config/import-module.ts' } }),
  build({
    ...common,
    entryPoints: { cli: 'packages/cli/src/bin.ts' },
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({
    ...common,
    entryPoints: { index: 'packages/cli/src/index.ts', worker: 'packages/cli/src/batch/worker.ts' },
    plugins: [sharedEngine],
  }),
  build({
    ...common,
    ...lean,
    entryPoints: { command: 'packages/cli/src/main.ts' },
    supported: { ...supported, 'dynamic-import': false },
    plugins: [sharedEngine],
    alias: {
      'string-width': './scripts/stand-ins/string-width.mjs',
      assert: './scripts/stand-ins/assert.mjs',
    },
    // yargs is an ES module that asks where it is.
    define: { 'import.meta.url': 'moduleUrl' },
    banner: {
      js: `'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;`,
    },
  }),
]);

for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles))
  emit(basename(path), text, text.startsWith('#!') ? 0o755 : 0o644);

// `import` gets the very objects that `require` does, not a second copy of the library.
const names = Object.keys(createRequire(import.meta.url)('../dist/index.cjs'));
emit('index.mjs', `import library from './index.cjs';\nexport const { ${names.join(', ')} } = library;\n`);
for (const [name, cache] of await codeCaches()) emit(`${name}.cache`, cache);
emit('LICENSES.txt', licencesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))));
emit('.built', '');
