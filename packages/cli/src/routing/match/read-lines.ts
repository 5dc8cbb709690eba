import { createReadStream, openSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { charsetOf } from '../../files/charset';
import { STDIN } from '../../files/paths';
import { statOf } from '../../files/read';
import { attempt } from '../../files/system-error';

function open(file: string): Readable {
  if (file === STDIN) return process.stdin;
  // A folder opens without complaint, and only reading it gives the reason.
  const fd = attempt('read', file, () => {
    if (statOf(file)?.isDirectory()) readFileSync(file);
    return openSync(file, 'r');
  });
  return createReadStream(file, { fd });
}

/** Text as it arrives, in UTF-8 or UTF-16. A chunk may end anywhere, also within the two bytes that tell which. */
export async function* decoded(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<string> {
  let charset: ReturnType<typeof charsetOf> | undefined;
  let decoder: StringDecoder | undefined;
  let held = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    if (!charset && held.length < 2) continue;
    charset ??= charsetOf(held);
    decoder ??= new StringDecoder(charset === 'utf8' ? 'utf8' : 'utf16le');
    const whole = held.subarray(0, charset === 'utf8' ? held.length : held.length - (held.length % 2));
    held = held.subarray(whole.length);
    yield decoder.write(charset === 'utf16be' ? whole.swap16() : whole);
  }
  yield (decoder?.end() ?? '') + held.toString();
}

/** The lines of a file or of standard input, each as soon as it has arrived. */
export async function* readLines(file: string): AsyncGenerator<string> {
  const bytes = open(file);
  const lines = createInterface({ input: Readable.from(decoded(bytes)), crlfDelay: Infinity });
  try {
    yield* lines;
  } finally {
    // If the caller stops early, closing the input raises a "premature close" that nothing else listens for.
    lines.on('error', () => undefined);
    bytes.destroy();
  }
}
