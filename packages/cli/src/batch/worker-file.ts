import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** What a worker thread starts from. A program that has bundled the library has no such file, and so no threads. */
export function workerFile(): string | undefined {
  const file = typeof __dirname === 'string' ? join(__dirname, 'oas-xform-worker.cjs') : undefined;
  return file !== undefined && existsSync(file) ? file : undefined;
}
