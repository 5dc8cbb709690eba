// Bundles the workspace into dist/. The root package's dependencies stay outside, and load when first used.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // The UMD build of jsonc-parser hides its imports from a bundler.
  mainFields: ['module', 'main'],
  external: Object.keys(dependencies),
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  write: false,
  metafile: true,
};

const sharedEngine = {
  name: 'shared-engine',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@oas-xform\/(core|transforms)$/ }, () => ({
      path: './engine.cjs',
      external: true,
    })),
};

const results = await Promise.all([
  build({ ...common, entryPoints: { engine: 'packages/cli/src/engine.ts' } }),
  build({ ...common, entryPoints: { index: 'packages/cli/src/index.ts' }, plugins: [sharedEngine] }),
  build({
    ...common,
    entryPoints: { cli: 'packages/cli/src/main.ts' },
    plugins: [sharedEngine],
    // yargs is an ES module that asks where it is.
    define: { 'import.meta.url': 'moduleUrl' },
    banner: {
      js: `#!/usr/bin/env node\n'use strict';\nconst moduleUrl = require('node:url').pathToFileURL(__filename).href;`,
    },
  }),
]);

/** Through a rename, so that a command that starts meanwhile finds a whole file. */
function emit(name, content) {
  const temporary = join(root, 'dist', `.${name}.${process.pid}`);
  writeFileSync(temporary, content, { mode: name === 'cli.cjs' ? 0o755 : 0o644 });
  renameSync(temporary, join(root, 'dist', name));
}

mkdirSync(join(root, 'dist'), { recursive: true });
for (const { path, contents } of results.flatMap(({ outputFiles }) => outputFiles))
  emit(basename(path), contents);
