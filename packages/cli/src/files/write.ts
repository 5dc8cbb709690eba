import {
  chmodSync,
  chownSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { realFile } from './inputs';
import { statOf } from './read';
import { attempt, isSystemError } from './system-error';

export interface Write {
  readonly target: string;
  readonly content: Uint8Array;
}

const TEMPORARY = /^\.oas-xform-(\d+)-\d+-\d+\.tmp$/;
let serial = 0;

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
  const staged: { temporary: string; file: string }[] = [];
  try {
    for (const { target, content } of writes) {
      attempt('write', target, () => {
        const existing = statOf(target);
        // A rename would replace a device or pipe, such as /dev/null, instead of writing to it.
        if (existing && !existing.isFile()) return writeFileSync(target, content);
        const file = existing ? realFile(target) : target;
        if (!existing) mkdirSync(dirname(file), { recursive: true });
        const temporary = join(dirname(file), `.oas-xform-${process.pid}-${threadId}-${serial++}.tmp`);
        staged.push({ temporary, file });
        writeFileSync(temporary, content, { flag: 'wx', mode: existing ? 0o600 : 0o666 });
        if (existing) copyAccess(temporary, existing);
      });
    }
    for (const { temporary, file } of staged) attempt('write', file, () => renameSync(temporary, file));
  } catch (error) {
    for (const { temporary } of staged) if (statOf(temporary)) rmSync(temporary);
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return isSystemError(error) && error.code === 'EPERM';
  }
}

/** Removes the temporary files that a killed run left beside these targets. */
export function removeLeftovers(targets: readonly string[]): void {
  for (const folder of new Set(targets.map((target) => dirname(target)))) {
    try {
      for (const name of readdirSync(folder)) {
        const pid = TEMPORARY.exec(name)?.[1];
        if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
      }
    } catch (error) {
      // A folder that is not there has no leftovers, and one that is closed is reported when it is written to.
      if (!isSystemError(error)) throw error;
    }
  }
}
