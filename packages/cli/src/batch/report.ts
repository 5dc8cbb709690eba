import type { Diagnostic, GroupChange } from '@oas-xform/core';
import { absolute } from '../files/paths';

/** What became of one file at a destination. */
export interface OutputReport {
  file: string;
  /** `fresh` had the right bytes already. A run that writes nothing finds the others `missing` or `stale`. */
  status: 'written' | 'removed' | 'fresh' | 'missing' | 'stale' | 'failed';
}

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
  /** Those of the changed files that are new, and those that go, if there are any. */
  addedFiles?: string[];
  removedFiles?: string[];
  /** Under `--to documents`, the file of each version. */
  documents?: string[];
  /** With a destination, the files that this input gives there. */
  outputs?: OutputReport[];
  /** The input, and the files that it refers to. */
  readFiles: string[];
  /** The files that were looked for and could not be read, if there are any. */
  missingFiles?: string[];
  diagnostics: Diagnostic[];
}

export interface Report {
  /** In the order of their names, or of the entries of `outputs`. */
  files: FileReport[];
  totals: Record<FileReport['status'], number>;
  /** The files that the result depends on: the `readFiles` of each input, and the configuration. */
  readFiles: string[];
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
  readFiles: [],
  diagnostics,
});

export function reportOf(
  outcomes: readonly { report: FileReport }[],
  configFile: string | undefined,
): Report {
  const files = outcomes.map(({ report }) => report);
  const totals = { changed: 0, unchanged: 0, skipped: 0, failed: 0 };
  for (const { status } of files) totals[status]++;
  const read = [
    ...files.flatMap(({ readFiles }) => readFiles),
    ...(configFile === undefined ? [] : [absolute(configFile)]),
  ];
  return { files, totals, readFiles: [...new Set(read)].sort() };
}
