import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

const NAMESPACES = ['model', 'openapi', 'tree'];
const FROM_CORE = /^import \{([^}]*)\} from '@oas-xform\/core';/m;

function withOwnImports(_, list) {
  const names = list.split(',').map((name) => name.trim());
  const others = names.filter((name) => !NAMESPACES.includes(name));
  const own = NAMESPACES.filter((name) => names.includes(name)).map(
    (name) => `import * as ${name} from ${JSON.stringify(join(root, 'packages/core/src/namespaces', name))};`,
  );
  return [`import { ${others.join(', ')} } from '@oas-xform/core';`, ...own].join('');
}

/**
 * An esbuild plugin that imports each namespace of core from its own file. Only then does esbuild turn `tree.get(…)`
 * into a plain call. For a namespace that is exported again it makes an object, with a getter for each name.
 *
 * @type {import('esbuild').Plugin}
 */
export const directNamespaces = {
  name: 'direct-namespaces',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[/\\]transforms[/\\]src[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(FROM_CORE, withOwnImports),
      loader: 'ts',
    })),
};
