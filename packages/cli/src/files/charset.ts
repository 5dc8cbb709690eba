import { isAscii, isUtf8 } from 'node:buffer';
import { ConversionError, reserve, startOf } from '@oas-xform/core';
import { positionAfter } from '../failure';

export type Charset = 'utf8' | 'utf16le' | 'utf16be';

const HINT = 'save the file as UTF-8';

/** By the byte-order mark, or else by the zero byte of a first character in ASCII, as YAML 1.2 §5.2 has it. */
export function charsetOf(bytes: Buffer): Charset {
  const [first, second] = bytes;
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf16le' : 'utf8';
}

function notUtf8(file: string, bytes: Buffer): ConversionError {
  // Decoding replaces what is invalid, so the first difference lies in the first invalid sequence.
  const replaced = Buffer.from(bytes.toString());
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === replaced[offset]) offset++;
  while (((replaced[offset] ?? 0) & 0xc0) === 0x80) offset--;
  return new ConversionError(positionAfter(file, bytes.toString('utf8', 0, offset)), {
    code: 'invalid-text',
    cause: `the byte 0x${bytes.toString('hex', offset, offset + 1).toUpperCase()} is not UTF-8: the file may be in a legacy code page`,
    hint: `${HINT}, for example with iconv -f WINDOWS-1252 -t UTF-8`,
  });
}

/** The text of a file, with its byte-order mark. `encode` gives back the same bytes. */
export function decode(file: string, bytes: Buffer): string {
  const charset = charsetOf(bytes);
  if (charset === 'utf8') {
    // Node keeps a long text of this kind outside the heap.
    if (isAscii(bytes)) return bytes.toString('latin1');
    reserve(bytes.length * 2);
    if (!isUtf8(bytes)) throw notUtf8(file, bytes);
    return bytes.toString();
  }
  const refuse = (cause: string): never => {
    throw new ConversionError(startOf(file), { code: 'invalid-text', cause, hint: HINT });
  };
  if (bytes.length % 2 === 1) refuse('the file starts like UTF-16, but has an odd number of bytes');
  const text = (charset === 'utf16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  return text.slice(0, 2).includes('\0') ? refuse('the file is UTF-32, or not text at all') : text;
}

export function encode(text: string, charset: Charset): Buffer {
  if (charset === 'utf8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return charset === 'utf16be' ? bytes.swap16() : bytes;
}
