import { diagnosticOf } from '../failure';
import { printDiagnostics } from './diagnostics';

let isOpen = false;

/** Writes to standard output. A reader such as `head` may leave early: that is no error, and files still get written. */
export function print(content: string | Buffer, done?: (error?: Error | null) => void): boolean {
  if (!isOpen) {
    isOpen = true;
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') fail(error);
    });
  }
  return process.stdout.write(content, done);
}

export function fail(error: unknown): void {
  printDiagnostics([diagnosticOf(error)]);
  process.exitCode = 2;
}
