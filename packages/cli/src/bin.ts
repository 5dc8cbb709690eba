import Module from 'node:module';

// From version 22, Node keeps the compiled code of what is loaded after this call for the next run.
(Module as { enableCompileCache?: () => void }).enableCompileCache?.();

// Only a `require` here is sure to come after that call, and it spares starting Node's loader of ES modules.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { main } = require('./main') as typeof import('./main');

void main(process.argv.slice(2));
