import { readFileSync, truncateSync } from 'node:fs';
import { LIMITS } from '@oas-xform/core';
import { collapsed, PETS } from './documents';
import { CLI, Sandbox } from './sandbox';

const TEXT = PETS.replace('title: Pets', 'title: Zoë 🐈');
const little = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 from PowerShell', (text) => little(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['big-endian UTF-16', (text) => little(`\ufeff${text}`).swap16()],
  ['UTF-16 without a mark', little],
])('%s is found in a folder, and written back as it was saved', (_, save) => {
  const box = new Sandbox({ 'API.YAML': save(TEXT) });
  box.collapse('--write', '.');
  expect(readFileSync(box.path('API.YAML'))).toEqual(save(collapsed(TEXT)));
});

test.each([
  ['a legacy code page', Buffer.from(TEXT, 'latin1'), 'api.yaml:2:18 error invalid-text: the byte 0xEB'],
  [
    'a byte that starts U+FFFD',
    Buffer.from('openapi: 3.0.0 # naïve', 'latin1'),
    'api.yaml:1:20 error invalid-text: the byte 0xEF',
  ],
  ['truncated UTF-16', little(`\ufeff${TEXT}`).subarray(0, -1), 'odd number of bytes'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x6f, 0, 0, 0]), 'UTF-32'],
])('%s is refused and left alone', (_, bytes, message) => {
  const box = new Sandbox({ 'api.yaml': bytes });
  expect(box.collapse('--write', 'api.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readFileSync(box.path('api.yaml'))).toEqual(bytes);
});

test('a file past the size limit is refused', () => {
  const box = new Sandbox({ 'api.yaml': PETS });
  truncateSync(box.path('api.yaml'), LIMITS.size + 1);
  expect(box.collapse('api.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('size-limit'),
  });
});

describe('a large document that needs no change', () => {
  // Past 16 MiB, the bytes of a file are let go once it is decoded. Those of a pipe cannot be read again.
  const text = `\ufeffopenapi: 3.0.3\ninfo: { title: Zoë, version: '1' }\npaths: {}\n# ${'.'.repeat(17 * 2 ** 20)}\n`;

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16', little(text)],
  ])('is copied byte for byte from a file in %s', (_, bytes) => {
    const box = new Sandbox({ 'api.yaml': bytes });
    expect(box.collapse('api.yaml', '-o', 'out.yaml').status).toBe(0);
    expect(readFileSync(box.path('out.yaml')).equals(bytes)).toBe(true);
  });

  test('is passed through from standard input', () => {
    const { status, stdout } = new Sandbox().node([CLI, '--to', 'discriminator', '-'], text);
    expect(status).toBe(0);
    expect(stdout === text).toBe(true);
  });
});
