import type { Diagnostic, GroupChange } from '@oas-xform/core';

/** What became of one input. */
export interface FileReport {
  /** Absolute, with forward slashes. */
  file: string;
  /** `changed` also where nothing was asked to be written. `skipped` is a file that is no document of its own. */
  status: 'changed' | 'unchanged' | 'skipped' | 'failed';
  /** The encodings that were converted from. */
  read: string[];
  groups: GroupChange[];
  /** The files whose text changes: this one, and any that it refers to. */
  changedFiles: string[];
  /** Under `--to documents`, the file of each version. */
  documents?: string[];
  diagnostics: Diagnostic[];
}

export interface Report {
  /** In the order of their names. */
  files: FileReport[];
  totals: Record<FileReport['status'], number>;
}

export interface FileChange {
  readonly file: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  /** Undefined for a file that is removed. */
  readonly after: string | undefined;
}

export const fileReport = (
  file: string,
  status: FileReport['status'],
  diagnostics: Diagnostic[] = [],
): FileReport => ({
  file,
  status,
  read: [],
  groups: [],
  changedFiles: status === 'changed' ? [file] : [],
  diagnostics,
});

export function reportOf(files: FileReport[]): Report {
  const totals = { changed: 0, unchanged: 0, skipped: 0, failed: 0 };
  for (const { status } of files) totals[status]++;
  return { files, totals };
}
