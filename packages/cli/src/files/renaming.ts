import { renameSync, rmSync } from 'node:fs';
import { isSystemError } from './system-error';

/** What putting a file in place needs of the system. */
export interface System {
  readonly platform: NodeJS.Platform;
  readonly rename: (from: string, to: string) => void;
  readonly remove: (file: string) => void;
  readonly sleep: (milliseconds: number) => void;
}

export const HOST_SYSTEM: System = {
  platform: process.platform,
  rename: renameSync,
  remove: (file) => rmSync(file, { force: true }),
  sleep: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
};

/** What Windows answers while another program has the file open. */
const IN_USE = new Set(['EPERM', 'EACCES', 'EBUSY']);

/** In milliseconds, about five seconds in all. */
const PAUSES = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];

/** On Windows a virus scanner or an indexer opens each new file for a moment, so a refusal is tried again. */
export function whenFree(system: System, operation: () => void): void {
  for (const pause of system.platform === 'win32' ? PAUSES : []) {
    try {
      return operation();
    } catch (error) {
      if (!isSystemError(error) || !IN_USE.has(error.code ?? '')) throw error;
      system.sleep(pause);
    }
  }
  operation();
}
