// Makes the bytecode that packages/cli/src/bin.ts loads.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { root } from './project.mjs';

const overload = (action) => `
  /pets#Action=${action}:
    post:
      operationId: ${action}
      description: >-
        Does ${action},
        and no more.
      externalDocs:
        description: "Says \\"how\\",
          at length, in a text that is long enough to be decoded only when it is needed."
      parameters:
        - name: Id${action}
          in: query
          required: false
          description: Says which one, in a text that is long enough to be decoded only when
            it is needed.
          schema:
            type: string
        - { name: Action, in: query, required: true, schema: { type: string, enum: [${action}] } }
        - $ref: '#/components/parameters/Id'
      responses:
        '200':
          description: "${action}"
          content:
            text/xml:
              schema: { $ref: '#/components/schemas/${action}' }
    parameters:
      - $ref: '#/components/parameters/Trace'`;

const SAMPLE = `openapi: 3.0.3
paths:${overload('Add')}${overload('Remove')}
components:
  parameters:
    Id: { name: id, in: query }
    Trace: { name: trace, in: header }
  schemas:
    Add: { type: object }
    Remove: { type: string }
`;

/** V8 compiles a function when it is first called, so the command does its main job once before it is saved. */
export async function codeCaches() {
  const bundles = ['engine', 'command'].map((name) => {
    const filename = join(root, 'dist', `${name}.cjs`);
    const source = readFileSync(filename);
    const script = new Script(Module.wrap(source.toString()), { filename });
    const require = createRequire(filename);
    const loaded = Object.assign(new Module(filename), { filename, loaded: true });
    script.runInThisContext()(loaded.exports, require, loaded, filename, dirname(filename));
    require.cache[filename] = loaded;
    return { name, source, script, exports: loaded.exports };
  });

  const [{ convert }, { main }] = bundles.map(({ exports }) => exports);
  const folder = mkdtempSync(join(tmpdir(), 'oas-xform-'));
  for (const format of ['yaml', 'json']) {
    const [input, output] = ['in', 'out'].map((name) => join(folder, `${name}.${format}`));
    writeFileSync(input, convert(SAMPLE, { to: [], format }).text);
    await main(['--to', 'discriminator', '--quiet', input, '-o', output]);
    convert(readFileSync(output, 'utf8'), { to: 'fragment' });
  }
  rmSync(folder, { recursive: true });

  return bundles.map(({ name, source, script }) => {
    const checksum = Buffer.alloc(4);
    checksum.writeUInt32BE(crc32(source));
    return [name, Buffer.concat([checksum, script.createCachedData()])];
  });
}
