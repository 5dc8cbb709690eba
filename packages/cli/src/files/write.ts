import { chmodSync, chownSync, mkdirSync, rmSync, writeFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { realFile } from './inputs';
import { statOf } from './read';
import { replaceAll, temporaryBeside, type Staged } from './staging';
import { attempt } from './system-error';

interface Write {
  readonly target: string;
  readonly content: Uint8Array;
}

function copyAccess(file: string, { mode, uid, gid }: Stats): void {
  try {
    chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else becomes its owner, as with any editor that saves by renaming.
  }
  chmodSync(file, mode & 0o7777);
}

/**
 * Replaces files so that each is either old or new, wherever the process is stopped. All are written
 * beside their targets before the first is renamed, so a full disk or a closed folder changes none.
 * There is no `fsync`: it guards against power loss only, and would dominate a large run.
 */
export function writeFiles(writes: readonly Write[]): void {
  const staged: Staged[] = [];
  try {
    for (const { target, content } of writes) {
      attempt('write', target, () => {
        const existing = statOf(target);
        // A rename would replace a device or pipe, such as /dev/null, instead of writing to it.
        if (existing && !existing.isFile()) return writeFileSync(target, content);
        const file = existing ? realFile(target) : target;
        if (!existing) mkdirSync(dirname(file), { recursive: true });
        const temporary = temporaryBeside(file);
        staged.push({ temporary, file });
        writeFileSync(temporary, content, { flag: 'wx', mode: existing ? 0o600 : 0o666 });
        if (existing) copyAccess(temporary, existing);
      });
    }
    replaceAll(staged);
  } catch (error) {
    for (const { temporary } of staged) if (statOf(temporary)) rmSync(temporary);
    throw error;
  }
}
