// Makes the bytecode that packages/cli/src/preload.ts loads.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { root } from './project.mjs';

const overload = (action) => `
  /pets#Action=${action}:
    post:
      operationId: ${action}
      description: >-
        Does it.
      parameters:
        - { name: Action, in: query, required: true, schema: { type: string, enum: [${action}] } }
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: "${action}"`;

const SAMPLE = `openapi: 3.0.3
paths:${overload('Add')}${overload('Remove')}
components:
  parameters:
    Id: { name: id, in: query }
`;

/** V8 compiles a function when it is first called, so the engine does its main job once before it is saved. */
export function codeCache() {
  const filename = join(root, 'dist/engine.cjs');
  const source = readFileSync(filename);
  const script = new Script(Module.wrap(source.toString()), { filename });
  const engine = { exports: {} };
  script.runInThisContext()(engine.exports, createRequire(filename), engine);

  const { convert } = engine.exports;
  for (const format of ['yaml', 'json']) {
    const { text } = convert(convert(SAMPLE, { to: [], format }).text, { to: 'discriminator' });
    convert(text, { to: 'fragment' });
  }
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE(crc32(source));
  return Buffer.concat([checksum, script.createCachedData()]);
}
