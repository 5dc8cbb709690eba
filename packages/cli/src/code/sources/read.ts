import { LIMITS } from '@oas-xform/core';
import { charsetOf, decode, encode } from '../../files/charset';
import { readBytes, statOf } from '../../files/read';

export interface Source {
  readonly file: string;
  /** Whether it is TypeScript or JavaScript. Any other file is only searched. */
  readonly isScript: boolean;
  /** Its byte-order mark, or nothing. */
  readonly mark: string;
  /** What follows the mark. */
  readonly text: string;
  /** The bytes for a new text, saved as the file was. */
  bytesOf(text: string): Buffer;
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const MARK = '\ufeff';

/** A file that is only searched need not be valid in any charset. */
function searchable(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0)
    return Buffer.from(bytes).swap16().toString('utf16le');
  // As to git, a file with a zero byte near its start is no text.
  return bytes.subarray(0, 8000).includes(0) ? '' : bytes.toString();
}

export function readSources(files: readonly string[]): Source[] {
  return files.flatMap((file) => {
    const isScript = SCRIPT.test(file);
    if (!isScript && (statOf(file)?.size ?? 0) > LIMITS.size) return [];
    const bytes = readBytes(file);
    const whole = isScript ? decode(file, bytes) : searchable(bytes);
    const mark = whole.startsWith(MARK) ? MARK : '';
    const charset = isScript ? charsetOf(bytes) : 'utf8';
    const bytesOf = (text: string): Buffer => encode(mark + text, charset);
    return { file, isScript, mark, text: whole.slice(mark.length), bytesOf };
  });
}
