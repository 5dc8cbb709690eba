import { diagnosticOf, OPTIONS } from '../failure';
import { decode } from '../files/charset';
import { reasonOf } from '../files/system-error';
import { printable, printDiagnostics, standardError } from './diagnostics';
import { StandardStream } from './streams';

const standardOutput = new StandardStream('stdout', (error) =>
  printDiagnostics([
    {
      severity: 'error',
      code: 'cannot-write',
      cause: `standard output is incomplete: ${reasonOf(error)}`,
      hint: 'make room and run again; with -o, a file is written whole or not at all',
      file: OPTIONS,
      line: 1,
      column: 1,
    },
  ]),
);

/** A terminal gets a document's control characters spelled out. A file or a pipe gets the very bytes. */
function fitFor(stream: NodeJS.WriteStream, content: string | Buffer): string | Buffer {
  if (!stream.isTTY) return content;
  const text = typeof content === 'string' ? content : decode('', content);
  return text.replace(/[^\t\n]+/g, (part) => printable(part.replace(/\r$/, '')));
}

/** Writes a command's result to standard output. False asks the caller to wait for `done`. */
export const print = (content: string | Buffer, done?: (error?: Error | null) => void): boolean =>
  standardOutput.write(fitFor(process.stdout, content), done);

/** Writes a second result to standard error, since standard output holds one thing. */
export const printAside = (content: string): boolean =>
  standardError().write(fitFor(process.stderr, content));

export function fail(error: unknown): void {
  printDiagnostics([diagnosticOf(error)]);
  process.exitCode = 2;
}
