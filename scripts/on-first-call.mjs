/**
 * For packages that most runs never call: each gets a bundle of its own, which is loaded when one of its functions is
 * first called. A conversion is synchronous, so it cannot use `import()` for that.
 *
 * @typedef {object} Package
 * @property {string[]} functions What is imported from it.
 * @property {string} from The folder that depends on it.
 * @property {import('esbuild').BuildOptions} [options] What its bundle needs besides.
 */

/** @type {(packages: Record<string, Package>) => import('esbuild').BuildOptions[]} */
export const bundlesOf = (packages) =>
  Object.entries(packages).map(([name, { from, functions, options }]) => ({
    stdin: { contents: `export { ${functions.join(', ')} } from '${name}';`, resolveDir: from },
    outdir: undefined,
    outfile: `dist/${name}.cjs`,
    ...options,
  }));

/** @type {(packages: Record<string, Package>) => import('esbuild').Plugin} */
export const onFirstCall = (packages) => ({
  name: 'on-first-call',
  setup(bundler) {
    const namespace = 'on-first-call';
    const filter = new RegExp(`^(?:${Object.keys(packages).join('|')})$`);
    bundler.onResolve({ filter, namespace: 'file' }, ({ path }) => ({ path, namespace }));
    bundler.onResolve({ filter: /\.cjs$/, namespace }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace }, ({ path: name }) => {
      const forward = (method) =>
        `const _${method} = (...args) => require('./${name}.cjs').${method}(...args); export { _${method} as ${method} };`;
      return { contents: packages[name].functions.map(forward).join('\n') };
    });
  },
});
