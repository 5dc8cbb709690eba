// Start-up is most of a small run. This loads the engine from the bytecode that the build left beside it,
// which Node 20 cannot do by itself. Another version of V8 rejects the bytecode, and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

type Wrapped = (exports: unknown, load: NodeJS.Require, module: Module) => void;

const filename = join(__dirname, 'engine.cjs');
const cacheFile = join(__dirname, 'engine.cache');

if (existsSync(cacheFile)) {
  const [source, cache] = [readFileSync(filename), readFileSync(cacheFile)];
  // V8 compares only the length of the source, and would miss a patch to an installed copy.
  const cachedData = cache.readUInt32BE() === crc32(source) ? cache.subarray(4) : undefined;
  const engine = Object.assign(new Module(filename), { filename, loaded: true });
  const run = new Script(Module.wrap(source.toString()), {
    filename,
    cachedData,
  }).runInThisContext() as Wrapped;
  run(engine.exports, require, engine);
  require.cache[filename] = engine;
}
