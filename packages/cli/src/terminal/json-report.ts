import { isAbsolute } from 'node:path';
import type { Report } from '../batch/report';
import { relativeTo } from '../files/paths';

const named = (file: string): string => (isAbsolute(file) ? relativeTo(process.cwd(), file) : file);

/** With names relative to the working directory, so that the reports of different machines can be joined. */
export function jsonReportOf({ files, totals }: Report): string {
  const relative = files.map((report) => ({
    ...report,
    file: named(report.file),
    changedFiles: report.changedFiles.map(named),
    documents: report.documents?.map(named),
    diagnostics: report.diagnostics.map((diagnostic) => ({ ...diagnostic, file: named(diagnostic.file) })),
  }));
  return `${JSON.stringify({ files: relative, totals }, null, 2)}\n`;
}
