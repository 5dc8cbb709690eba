import { createRequire } from 'node:module';
import { build } from 'esbuild';

/** Loads a module with the TypeScript that it imports. Packages stay outside, so that each is read once. */
export async function load(entry, options = {}) {
  const outfile = `${entry}.cjs`;
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: 'node',
    packages: 'external',
    logLevel: 'silent',
    ...options,
  });
  return createRequire(outfile)(outfile);
}
