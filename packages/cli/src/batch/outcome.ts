import type { Diagnostic } from '@oas-xform/core';
import { diagnosticOf } from '../failure';
import { fileReport, type FileChange, type FileReport } from './report';

/** A file to write, or to remove. */
export interface Output {
  readonly file: string;
  readonly target: string;
  /** Whether the conversion changed it. Otherwise it is only mirrored. */
  readonly changed: boolean;
  /** Undefined for a plain copy of a referenced file, which many specifications may share. */
  readonly content: Uint8Array | undefined;
  /** Whether the target is to be removed instead. */
  readonly removes?: boolean;
}

/** What came of the work on one input. Plain data, since it travels from a worker thread. */
export interface Outcome {
  readonly report: FileReport;
  /** The other files of its specification. */
  readonly referenced: readonly string[];
  readonly changes: readonly FileChange[];
  /** What is still to be written. */
  readonly pending: readonly Output[];
}

/** The target of a result that is to be printed. */
export const STDOUT = '<stdout>';

export const outcomeOf = (report: FileReport): Outcome => ({
  report,
  referenced: [],
  changes: [],
  pending: [],
});

export const failure = (file: string, error: unknown): Outcome =>
  outcomeOf(fileReport(file, 'failed', [diagnosticOf(error, file)]));

export const withReport = (outcome: Outcome, fields: Partial<FileReport>): Outcome => ({
  ...outcome,
  report: { ...outcome.report, ...fields },
});

/** The outcome of work that was done, and could not be written. */
export function spoiled({ report, referenced }: Outcome, error: unknown): Outcome {
  const { file, readFiles, missingFiles } = report;
  return withReport(
    { ...failure(file, error), referenced },
    { readFiles, ...(missingFiles && { missingFiles }) },
  );
}

/** The outcome of work that makes one file. If it has failed, there is nothing to write. */
export const making = (report: FileReport, target: string, content: () => Uint8Array): Outcome => ({
  ...outcomeOf(report),
  pending:
    report.status === 'failed' ? [] : [{ file: report.file, target, changed: true, content: content() }],
});

/** Under `strict`, each warning is an error. */
export const judged = (diagnostics: readonly Diagnostic[], strict = false): Diagnostic[] =>
  diagnostics.map((each) => (strict && each.severity === 'warning' ? { ...each, severity: 'error' } : each));

export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');
