import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { realFile } from './paths';
import { statOf } from './read';
import { replaceAll, temporaryBeside, type Staged } from './staging';
import { attempt } from './system-error';

interface Write {
  readonly target: string;
  readonly content: Uint8Array;
}

/** These name a file that is open already, perhaps to be appended to. */
const DESCRIPTOR = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/;

/** The file that writing to a path would create: where a symbolic link points, if the path is one. */
function missingFileAt(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return missingFileAt(resolve(realFile(dirname(path)), readlinkSync(path)));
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
        if (DESCRIPTOR.test(target)) return writeFileSync(target, content, { flag: 'a' });
        const existing = statSync(target, { throwIfNoEntry: false });
        // A rename would replace a device or pipe, such as /dev/null, instead of writing to it.
        if (existing && !existing.isFile()) return writeFileSync(target, content);
        const file = existing ? realFile(target) : missingFileAt(target);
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
