// Start-up is most of a small run. This loads the engine and the command from the bytecode that the build left
// beside them, which Node 20 cannot do by itself. Another version of V8 rejects the bytecode, and compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import type * as Command from './main';

type Wrapped = (
  exports: unknown,
  load: NodeJS.Require,
  module: Module,
  filename: string,
  folder: string,
) => void;

/** Spares looking for the engine on disk. */
const requireLoaded = Object.assign(
  (id: string): unknown => require.cache[join(__dirname, id)]?.exports ?? module.require(id),
  require,
) as NodeJS.Require;

function load(name: string): unknown {
  const filename = join(__dirname, `${name}.cjs`);
  const cacheFile = join(__dirname, `${name}.cache`);
  const source = readFileSync(filename);
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
  // V8 compares only the length of the source, and would miss a patch to an installed copy.
  const cachedData = cache?.readUInt32BE() === crc32(source) ? cache.subarray(4) : undefined;
  const loaded = Object.assign(new Module(filename), { filename, loaded: true });
  const run = new Script(Module.wrap(source.toString()), {
    filename,
    cachedData,
  }).runInThisContext() as Wrapped;
  run(loaded.exports, requireLoaded, loaded, filename, __dirname);
  require.cache[filename] = loaded;
  return loaded.exports;
}

// Once all is written, leave at once. Taking a large heap apart first is time that nobody gets anything for.
process.once('beforeExit', () => process.exit());
load('engine');
void (load('command') as typeof Command).main(process.argv.slice(2));
