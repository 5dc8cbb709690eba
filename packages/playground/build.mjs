// Builds the playground as one HTML text, with its styles, its script and the script of its worker inside.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { licencesOf } from '../../scripts/licences.mjs';

const here = import.meta.dirname;

const common = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2023',
  // The licences go at the end of the page in full, and so wherever it is sent.
  legalComments: 'none',
  outdir: 'dist',
  write: false,
  metafile: true,
};

/** The library's functions on files need Node. The page calls none of them, so their modules are left out. */
const withoutFiles = {
  name: 'without-files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/(batch|config|files|project)\// }, ({ path, importer }) =>
      importer === join(here, '../cli/src/index.ts')
        ? { path, external: true, sideEffects: false }
        : undefined,
    ),
};

/** The modules that src/imports.d.ts declares. */
const asText = (worker) => ({
  name: 'as-text',
  setup(bundler) {
    bundler.onResolve({ filter: /^text:/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice('text:'.length)),
      namespace: 'text',
    }));
    bundler.onLoad({ filter: /./, namespace: 'text' }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'text',
    }));
    bundler.onResolve({ filter: /^bundled-worker$/ }, ({ path }) => ({ path, namespace: 'worker' }));
    bundler.onLoad({ filter: /./, namespace: 'worker' }, async () => ({
      contents: (await worker).outputFiles[0].text,
      loader: 'text',
    }));
  },
});

const inputsOf = ({ metafile }) => Object.keys(metafile.inputs).map((file) => `packages/playground/${file}`);

export async function playgroundPage() {
  const worker = build({
    ...common,
    entryPoints: ['src/worker/main.ts'],
    alias: { 'node:path': 'pathe' },
    plugins: [withoutFiles],
  });
  const page = await build({ ...common, entryPoints: ['src/main.tsx'], plugins: [asText(worker)] });
  const output = (extension) => page.outputFiles.find(({ path }) => path.endsWith(extension)).text;
  // Inside a script, `<!--` would change where HTML takes it to end.
  const script = output('.js').replaceAll('<!--', '\\x3C!--');
  const parts = {
    style: `<style>${output('.css')}</style>`,
    script: `<script>${script}</script>`,
    hash: createHash('sha256').update(script).digest('base64'),
    licences: `<script type="text/plain">${licencesOf([page, await worker].flatMap(inputsOf))}</script>`,
  };
  return readFileSync(join(here, 'src/page.html'), 'utf8').replace(
    /<!-- (\w+) -->|\{\{(\w+)\}\}/g,
    (_, tag, word) => parts[tag ?? word],
  );
}
