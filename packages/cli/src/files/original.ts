import { charsetOf, decode, encode, type Charset } from './charset';
import { STDIN } from './paths';
import { readBytes, readStandardInput, statOf } from './read';
import { mayBeOpenApi } from './sniff';

/** Above this many bytes, a file is not kept as both bytes and text. Reading it again is quicker than encoding it. */
const LARGE = 16 * 2 ** 20;

/** Standard input and a pipe give their bytes only once. */
const canBeReadAgain = (file: string): boolean => file !== STDIN && statOf(file)?.isFile() === true;

/** A file as it was read. */
export class Original {
  private readonly charset: Charset;
  private readonly hasMark: boolean;
  readonly size: number;
  private kept: Buffer | undefined;
  private decoded: string | undefined;

  constructor(
    readonly file: string,
    bytes: Buffer = readBytes(file),
    private readonly options = { isOnDisk: true },
  ) {
    this.charset = charsetOf(bytes);
    this.hasMark = (bytes[0] ?? 0) >= 0xfe;
    this.size = bytes.length;
    this.kept = bytes;
  }

  /** `file` is absolute, or `STDIN`. */
  static async read(file: string): Promise<Original> {
    return new Original(file, file === STDIN ? await readStandardInput() : undefined);
  }

  get mayBeOpenApi(): boolean {
    return mayBeOpenApi(this.bytes);
  }

  get isUtf8(): boolean {
    return this.charset === 'utf8';
  }

  get bytes(): Buffer {
    return this.kept ?? readBytes(this.file);
  }

  get text(): string {
    if (this.decoded === undefined) {
      this.decoded = decode(this.file, this.bytes);
      if (this.size > LARGE && this.options.isOnDisk && canBeReadAgain(this.file)) this.kept = undefined;
    }
    return this.decoded;
  }

  /** For a new text that starts so. A change of format drops the byte-order mark, and gives UTF-8. */
  charsetFor(text: string): Charset {
    return this.hasMark && !text.startsWith('\ufeff') ? 'utf8' : this.charset;
  }
}

const MOST_BYTES_PER_CHARACTER = 3;

/** Collects the new text of a file as bytes. As one string, a large text would take several times the room. */
export class Encoder {
  private charset: Charset | undefined;
  private buffer = Buffer.alloc(0);
  private length = 0;

  constructor(private readonly original: Original) {}

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  add(chunk: string): void {
    if (chunk === '') return;
    this.charset ??= this.original.charsetFor(chunk);
    this.makeRoom(chunk.length * MOST_BYTES_PER_CHARACTER);
    this.length +=
      this.charset === 'utf8'
        ? this.buffer.write(chunk, this.length)
        : encode(chunk, this.charset).copy(this.buffer, this.length);
  }

  /** Room that is never written to takes no memory. */
  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(this.length * 2 + Math.max(bytes, this.original.size * 2));
    this.bytes.copy(larger);
    this.buffer = larger;
  }
}
