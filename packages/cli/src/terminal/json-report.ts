import { isAbsolute } from 'node:path';
import type { FileReport, Report } from '../batch/report';
import { relativeTo } from '../files/paths';

// Names are relative to the working directory, so that the reports of different machines can be joined.

const named = (file: string): string => (isAbsolute(file) ? relativeTo(process.cwd(), file) : file);

const withName = <T extends { file: string }>(item: T): T => ({ ...item, file: named(item.file) });

const relative = (report: FileReport): object => ({
  ...withName(report),
  changedFiles: report.changedFiles.map(named),
  addedFiles: report.addedFiles?.map(named),
  removedFiles: report.removedFiles?.map(named),
  documents: report.documents?.map(named),
  outputs: report.outputs?.map(withName),
  readFiles: report.readFiles.map(named),
  missingFiles: report.missingFiles?.map(named),
  diagnostics: report.diagnostics.map(withName),
});

const printed = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const jsonReportOf = ({ files, totals, readFiles }: Report): string =>
  printed({ files: files.map(relative), totals, readFiles: readFiles.map(named) });

/** `summary` says what the documents share and where they differ. */
export const jsonJoinReportOf = (summary: object, { files, readFiles }: Report): string =>
  printed({
    ...summary,
    outputs: files.flatMap(({ outputs = [] }) => outputs.map(withName)),
    readFiles: readFiles.map(named),
    diagnostics: files.flatMap(({ diagnostics }) => diagnostics.map(withName)),
  });
