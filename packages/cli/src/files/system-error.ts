import { getSystemErrorMap } from 'node:util';
import { ConversionError, startOf } from '@oas-xform/core';

export const isSystemError = (error: unknown): error is NodeJS.ErrnoException =>
  typeof error === 'object' && error !== null && 'errno' in error;

const HINTS: Record<string, string> = {
  ENOENT: 'check the name; a relative one starts at the working directory',
  EACCES: 'check the permissions of the file and of its folder',
  EPERM: 'close any program that has the file open, and check that it is not read-only',
  EBUSY: 'close the program that has the file open',
  EISDIR: 'name a file',
  EFBIG: 'raise the limit on the size of files (ulimit -f), or write elsewhere',
  ELOOP: 'check where its symbolic link points',
  ENOSPC: 'free some space, and run again',
};

/** The system's words for a failure, without the name of the call. */
export function reasonOf(error: NodeJS.ErrnoException): string {
  // A file that stands where a folder is to be made "already exists".
  if (error.code === 'ENOTDIR' || (error.code === 'EEXIST' && error.syscall === 'mkdir'))
    return 'a part of its path is a file, not a folder';
  return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
}

/** Runs a file operation, and turns a refusal by the system into a diagnostic. */
export function attempt<T>(verb: 'read' | 'write', file: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new ConversionError(startOf(file), {
      code: `cannot-${verb}`,
      cause: `cannot ${verb} it: ${reasonOf(error)}`,
      hint: HINTS[error.code ?? ''] ?? 'check the path and each folder on it',
    });
  }
}
