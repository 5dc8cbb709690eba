// Rolls the library's types into one file, since the workspace packages that they come from are not published.
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { emit, root } from './project.mjs';

const paths = {
  '@oas-xform/core': [join(root, 'packages/core/src/index.ts')],
  '@oas-xform/transforms': [join(root, 'transforms/src/index.ts')],
};

const bundle = await rollup({
  input: join(root, 'packages/cli/src/index.ts'),
  external: /^node:/,
  treeshake: { moduleSideEffects: false },
  plugins: [dts({ tsconfig: join(root, 'tsconfig.json'), compilerOptions: { paths, stripInternal: true } })],
});
const { output } = await bundle.generate({ format: 'es' });
emit('index.d.cts', output[0].code);
emit('index.d.mts', "export * from './index.cjs';\n");
