import { isAscii, isUtf8 } from 'node:buffer';
import { ConversionError, reserve, startOf } from '@oas-xform/core';
import { positionAfter } from '../failure';

type Charset = 'utf8' | 'utf16le' | 'utf16be';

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

/** A change of format drops the byte-order mark, and gives UTF-8. */
const charsetAfter = (original: Buffer, text: string): Charset =>
  (original[0] ?? 0) >= 0xfe && !text.startsWith('\ufeff') ? 'utf8' : charsetOf(original);

/** The new text of a file, in the charset that it came in. */
export const encodeLike = (original: Buffer, text: string): Buffer =>
  encode(text, charsetAfter(original, text));

const MOST_BYTES_PER_CHARACTER = 3;

/** The same for a text that comes in chunks. As one string, a large text would take several times the room. */
export class Encoder {
  private charset: Charset | undefined;
  private buffer = Buffer.alloc(0);
  private length = 0;

  constructor(private readonly original: Buffer) {}

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  add(chunk: string): void {
    if (chunk === '') return;
    this.charset ??= charsetAfter(this.original, chunk);
    this.makeRoom(chunk.length * MOST_BYTES_PER_CHARACTER);
    this.length +=
      this.charset === 'utf8'
        ? this.buffer.write(chunk, this.length)
        : encode(chunk, this.charset).copy(this.buffer, this.length);
  }

  /** Room that is never written to takes no memory. */
  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(this.length * 2 + Math.max(bytes, this.original.length * 2));
    this.bytes.copy(larger);
    this.buffer = larger;
  }
}
