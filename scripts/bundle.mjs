// Bundles the workspace into dist/. The root package's dependencies stay outside, and load when first used.
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { playgroundPage } from '../packages/playground/build.mjs';
import { licencesOf } from './licences.mjs';
import { bundlesOf, onFirstCall } from './on-first-call.mjs';
import { emit, manifest, root } from './project.mjs';

const COMMON = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ['module', 'main'],
  external: Object.keys(manifest.dependencies),
  // Less to read at each start. A profile needs the names, which `--names` keeps.
  minifyWhitespace: true,
  minifySyntax: true,
  minifyIdentifiers: !process.argv.includes('--names'),
  lineLimit: 200,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  write: false,
  metafile: true,
};

const [core, cli, transforms] = ['packages/core', 'packages/cli', 'transforms'].map((folder) =>
  join(root, folder),
);

const SELDOM_USED = {
  yaml: { from: core, functions: ['stringify'] },
  'jsonpath-plus': { from: core, functions: ['JSONPath'] },
  'jsonc-parser': { from: core, functions: ['printParseErrorCode', 'visit'] },
  'openapi-sampler': { from: transforms, functions: ['sample'] },
  yargs: {
    from: cli,
    functions: ['default'],
    // It is an ES module that asks where it is.
    options: {
      define: { 'import.meta.url': 'moduleUrl' },
      banner: { js: `'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;` },
    },
  },
};
const seldomUsed = onFirstCall(SELDOM_USED);

/**
 * js-yaml makes the state of each parse by `{ ...a, ...b }`. Node 20 gives each such object a hidden class of its own,
 * and a large file, which is parsed in many pieces, then drives the parser off its fast paths. Without
 * the spread, EC2 with a flow list in every parameter and schema takes a fifth less time.
 */
const parserWithoutSpread = {
  name: 'parser-without-spread',
  setup: (bundler) =>
    bundler.onLoad({ filter: /js-yaml\.mjs$/ }, async ({ path }) => {
      const supported = { 'object-rest-spread': false };
      return { contents: (await transform(readFileSync(path), { supported })).code };
    }),
};

/** A program that bundles the library as an ES module has no `require` to load Node's own modules with. */
const builtinsWithoutRequire = {
  name: 'builtins-without-require',
  setup(bundler) {
    const namespace = 'builtin';
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      isBuiltin(path) ? { path, namespace } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

/** Leaves what `filter` matches to another bundle. */
const leftTo = (bundle, filter) => ({
  name: `left-to-${bundle}`,
  setup: (bundler) => bundler.onResolve({ filter }, () => ({ path: `./${bundle}.cjs`, external: true })),
});

/** The generator of routers needs the TypeScript compiler, which a program that bundles the library must not take in. */
const routerOutOfSight = {
  name: 'router-out-of-sight',
  setup(bundler) {
    const namespace = 'router';
    bundler.onResolve({ filter: /generate-router\/generate$/ }, ({ path }) => ({ path, namespace }));
    bundler.onLoad({ filter: /./, namespace }, () => ({
      contents: `module.exports = process.getBuiltinModule('node:module').createRequire(__filename)('./router.cjs');`,
    }));
  },
};

const sharedEngine = leftTo('engine', /^@oas-xform\/(core|transforms)$/);

const BUNDLES = [
  ...bundlesOf(SELDOM_USED).map((bundle) => ({ ...bundle, plugins: [builtinsWithoutRequire] })),
  {
    entryPoints: { engine: 'packages/cli/src/engine.ts' },
    plugins: [seldomUsed, parserWithoutSpread, builtinsWithoutRequire],
  },
  {
    entryPoints: {
      index: 'packages/cli/src/index.ts',
      'oas-xform-worker': 'packages/cli/src/batch/worker.ts',
    },
    plugins: [sharedEngine, seldomUsed, builtinsWithoutRequire, routerOutOfSight],
  },
  {
    entryPoints: { cli: 'packages/cli/src/bin.ts' },
    plugins: [leftTo('command', /^\.\/main$/)],
    banner: { js: '#!/usr/bin/env node' },
  },
  {
    entryPoints: {
      code: 'packages/cli/src/code/follow.ts',
      router: 'packages/cli/src/routing/generate-router/generate.ts',
    },
    plugins: [sharedEngine, seldomUsed],
  },
  {
    entryPoints: { command: 'packages/cli/src/main.ts' },
    plugins: [
      sharedEngine,
      seldomUsed,
      leftTo('code', /^\.\/follow$/),
      leftTo('router', /generate-router\/generate$/),
    ],
  },
];

const page = playgroundPage();
const results = await Promise.all(BUNDLES.map((options) => build({ ...COMMON, ...options })));
for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles))
  emit(basename(path), text, text.startsWith('#!') ? 0o755 : 0o644);

// `import` gets the very objects that `require` does, not a second copy of the library.
const names = Object.keys(createRequire(import.meta.url)('../dist/index.cjs'));
emit('index.mjs', `import library from './index.cjs';\nexport const { ${names.join(', ')} } = library;\n`);
emit('LICENSES.txt', licencesOf(results.flatMap(({ metafile }) => Object.keys(metafile.inputs))));
emit('playground.html', await page);
emit('.built', '');
