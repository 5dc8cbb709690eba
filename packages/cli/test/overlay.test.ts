import { join } from 'node:path';
import { overlayOf } from '@oas-xform/core';
import { parse } from 'yaml';
import { collapsed, PETS, PLAIN } from './documents';
import { ROOT, Sandbox } from './sandbox';

const OPENAPI_FORMAT = join(ROOT, 'node_modules/openapi-format/bin/cli.js');

function applied(document: string, overlay: string): unknown {
  // As JSON, so that the comparison does not depend on how that tool reads and writes YAML.
  const box = new Sandbox({
    'in.json': JSON.stringify(parse(document)),
    'overlay.json': JSON.stringify(parse(overlay)),
  });
  box.node([
    OPENAPI_FORMAT,
    'in.json',
    '--overlayFile',
    'overlay.json',
    '--no-sort',
    '--no-bundle',
    '-o',
    'out.json',
  ]);
  return JSON.parse(box.read('out.json'));
}

const SMALL = PETS.replaceAll('9223372036854775807', '99');

test.each([
  ['discriminator', SMALL, collapsed(SMALL)],
  ['fragment', collapsed(SMALL), SMALL],
  ['fragment', PLAIN, PLAIN],
])('openapi-format makes the change to %s with the overlay', (to, before, after) => {
  const { stdout } = new Sandbox({ 'a.yaml': before }).run('--to', to, '--overlay', 'a.yaml');
  expect(applied(before, stdout)).toEqual(parse(after));
});

test.each(['yaml', 'json'])('numbers keep their spelling in %s', (format) => {
  const { stdout } = new Sandbox({ 'a.yaml': PETS }).collapse('--overlay', '--format', format, 'a.yaml');
  expect(stdout).toMatch(/maximum"?: 9223372036854775807,?\s+"?minimum"?: 1\.0\b/);
});

test('targets are as narrow as an overlay allows, and never a scalar', () => {
  const before = `${PLAIN}x: { "it's": { a: 1, b: 2 }, list: [a, [b], c], order: [a], named: [{ name: p }], kind: [] }\n`;
  const after = `${PLAIN}x: { "it's": { a: 3 }, list: [a, c, d], order: [b, a], named: [{ name: p, z: 1 }], kind: {} }\n`;
  const overlay = overlayOf('a.yaml', before, after);
  expect(parse(overlay).actions).toEqual([
    { target: "$.x['it\\'s']", remove: true },
    { target: '$.x.list[1]', remove: true },
    { target: '$.x.order', remove: true },
    { target: '$.x.named[0]', update: { z: 1 } },
    { target: '$.x.kind', remove: true },
    { target: '$.x', update: { "it's": { a: 3 }, list: ['d'], order: ['b', 'a'], kind: {} } },
  ]);
  expect(applied(before, overlay)).toEqual(parse(after));
});
