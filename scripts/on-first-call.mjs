/**
 * An esbuild plugin for packages that most runs never call: it puts off loading each until one of its functions
 * is called. A conversion is synchronous, so it cannot use `import()` for that.
 *
 * @param {Record<string, string[]>} packages The functions that are imported from each.
 * @returns {import('esbuild').Plugin}
 */
export const onFirstCall = (packages) => ({
  name: 'on-first-call',
  setup(bundler) {
    const namespace = 'on-first-call';
    bundler.onResolve({ filter: /^[^.]/, namespace: 'file' }, ({ path, resolveDir }) =>
      // Importers in different folders may have different versions of a package.
      Object.hasOwn(packages, path) ? { path: `${resolveDir}#${path}`, namespace } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => {
      const [, resolveDir, name] = /^(.*)#([^#]*)$/.exec(path);
      const forward = (method) =>
        `const _${method} = (...args) => require('${name}').${method}(...args); export { _${method} as ${method} };`;
      return { contents: packages[name].map(forward).join('\n'), resolveDir };
    });
  },
});
