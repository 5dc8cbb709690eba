/**
 * For packages that most runs never call: each is loaded when one of its functions is first called. A conversion is
 * synchronous, so it cannot use `import()` for that.
 *
 * @typedef {object} Package
 * @property {string[]} functions What is imported from it.
 * @property {string} [from] The folder that depends on it. With that, it gets a bundle of its own.
 */

/** @type {(packages: Record<string, Package>) => import('esbuild').BuildOptions[]} */
export const bundlesOf = (packages) =>
  Object.entries(packages)
    .filter(([, { from }]) => from)
    .map(([name, { from, functions }]) => ({
      stdin: { contents: `export { ${functions.join(', ')} } from '${name}';`, resolveDir: from },
      outdir: undefined,
      outfile: `dist/${name}.cjs`,
    }));

/** @type {(packages: Record<string, Package>) => import('esbuild').Plugin} */
export const onFirstCall = (packages) => ({
  name: 'on-first-call',
  setup(bundler) {
    const namespace = 'on-first-call';
    const filter = new RegExp(`^(?:${Object.keys(packages).join('|')})$`);
    // Importers in different folders may have different versions of a package.
    bundler.onResolve({ filter, namespace: 'file' }, ({ path, resolveDir }) => ({
      path: `${resolveDir}#${path}`,
      namespace,
    }));
    bundler.onResolve({ filter: /\.cjs$/, namespace }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => {
      const [, resolveDir, name] = /^(.*)#([^#]*)$/.exec(path);
      const { functions, from } = packages[name];
      const module = from ? `./${name}.cjs` : name;
      const forward = (method) =>
        `const _${method} = (...args) => require('${module}').${method}(...args); export { _${method} as ${method} };`;
      return { contents: functions.map(forward).join('\n'), resolveDir };
    });
  },
});
