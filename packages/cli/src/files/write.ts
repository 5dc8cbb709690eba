import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ConversionError } from '@oas-xform/core';
import { realFile } from './paths';
import { statOf } from './read';
import { HOST_SYSTEM, type System } from './renaming';
import { discard, openJournal, putInPlace, temporaryBeside, type Staged } from './staging';
import { attempt } from './system-error';

export interface Write {
  readonly target: string;
  /** Undefined to remove the file. */
  readonly content: Uint8Array | undefined;
  /** Whose owner and mode the file gets. By default it keeps its own. */
  readonly like?: Stats | undefined;
}

/** How a file compares with what is to be written to it. One that is to be removed is stale while it exists. */
export type Freshness = 'fresh' | 'stale' | 'missing';

/** These name a file that is open already, perhaps to be appended to. */
const DESCRIPTOR = /^\/dev\/(?:stdout|stderr|fd\/\d+)$/;

/** The bytes that a destination has now. A device, a pipe and a file that may only be written have none to give. */
export function bytesAt(target: string): Buffer | undefined {
  try {
    return !DESCRIPTOR.test(target) && statSync(target).isFile() ? readFileSync(target) : undefined;
  } catch {
    return undefined;
  }
}

export function freshnessOf({ target, content }: Write): Freshness {
  const stats = statOf(target);
  if (content === undefined) return stats ? 'stale' : 'fresh';
  if (!stats) return 'missing';
  return stats.size === content.length && bytesAt(target)?.equals(content) ? 'fresh' : 'stale';
}

/** The file that writing to a path would create: where a symbolic link points, if the path is one. */
function missingFileAt(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return realFile(path);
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

function stageInto(staged: Staged[], { target, content, like }: Write): void {
  if (content === undefined) return void staged.push({ file: target, temporary: undefined });
  if (DESCRIPTOR.test(target)) return writeFileSync(target, content, { flag: 'a' });
  const existing = statSync(target, { throwIfNoEntry: false });
  // A rename would replace a device or pipe, such as /dev/null, instead of writing to it.
  if (existing && !existing.isFile()) return writeFileSync(target, content);
  const file = existing ? realFile(target) : missingFileAt(target);
  if (!existing) mkdirSync(dirname(file), { recursive: true });
  const temporary = temporaryBeside(file);
  const access = like ?? existing;
  staged.push({ temporary, file });
  writeFileSync(temporary, content, { flag: 'wx', mode: access ? 0o600 : 0o666 });
  if (access) copyAccess(temporary, access);
}

/** Writes each new content beside its target. If one cannot be written, none is left there. */
function stage(writes: readonly Write[]): Staged[] {
  const staged: Staged[] = [];
  try {
    for (const write of writes) attempt('write', write.target, () => stageInto(staged, write));
    return staged;
  } catch (error) {
    discard(staged);
    throw error;
  }
}

/** The write that would give a file the state that it has now. */
function wayBackTo({ file }: Staged): Write {
  const like = statOf(file);
  return { target: file, content: like && attempt('read', file, () => readFileSync(file)), like };
}

/** The error for a change that could neither be finished nor taken back. */
function unfinished(error: unknown): unknown {
  if (!(error instanceof ConversionError)) return error;
  const { code, cause, hint } = error.diagnostic;
  return new ConversionError(error.diagnostic, {
    code,
    cause: `${cause}; the files that were changed before it could not be put back`,
    hint: `${hint}; the next run that writes sets them right, so do not edit them before`,
  });
}

/** If one change is refused, those before it are taken back. Until either is complete, a journal stays. */
function changeTogether(staged: readonly Staged[], root: string, system: System): void {
  const waysBack: Write[] = [];
  let closeJournal: (() => void) | undefined;
  try {
    closeJournal = openJournal(staged, root);
    for (const change of staged) {
      const wayBack = wayBackTo(change);
      putInPlace(change, system);
      waysBack.push(wayBack);
    }
  } catch (error) {
    try {
      const reversal = stage(waysBack);
      const closeForward = closeJournal;
      closeJournal = reversal.length > 0 ? openJournal(reversal, root) : undefined;
      closeForward?.();
      discard(staged);
      for (const change of reversal) putInPlace(change, system);
    } catch {
      throw unfinished(error);
    }
    closeJournal?.();
    throw error;
  }
  closeJournal();
}

/**
 * Creates, replaces and removes files: all of them or none. A file that has the right bytes already is not touched.
 * The last file is taken for the root of the others, since the next run looks for a journal there.
 *
 * Each file is either old or new, wherever the process is stopped. There is no `fsync`: it guards against power loss
 * only, and would dominate a large run.
 */
export function writeFiles(writes: readonly Write[], system: System = HOST_SYSTEM): void {
  const staged = stage(writes.filter((write) => freshnessOf(write) !== 'fresh'));
  if (staged.length > 1) return changeTogether(staged, realFile(writes.at(-1)?.target ?? ''), system);
  try {
    for (const change of staged) putInPlace(change, system);
  } catch (error) {
    discard(staged);
    throw error;
  }
}
