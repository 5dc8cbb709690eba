import type { Diagnostic } from '@oas-xform/core';
import type { OutputReport, Report } from '../batch/report';
import { shown } from '../files/paths';
import { paint, printable } from './diagnostics';
import { diagnosticLines, noteCountLines } from './summary';

const WORDS = {
  written: { line: 'wrote', total: 'written', color: 'green' },
  removed: { line: 'removed', total: 'removed', color: 'green' },
  missing: { line: 'missing', total: 'missing', color: 'yellow' },
  stale: { line: 'stale', total: 'stale', color: 'yellow' },
  fresh: { line: '', total: 'up to date', color: 'dim' },
  failed: { line: 'not built', total: 'failed', color: 'red' },
} as const;

/** Each once, since several outputs of one source say the same about it. */
export const diagnosticsIn = ({ files }: Report): Diagnostic[] => [
  ...new Map(
    files.flatMap(({ diagnostics }) => diagnostics).map((each) => [JSON.stringify(each), each]),
  ).values(),
];

/** Each once. Of two documents that bring the same file, only the first has written it. */
function outputsIn({ files }: Report): OutputReport[] {
  const byFile = new Map<string, OutputReport>();
  for (const output of files.flatMap(({ outputs = [] }) => outputs))
    if (!byFile.has(output.file)) byFile.set(output.file, output);
  return [...byFile.values()];
}

/** As in `2 written, 3 up to date`. */
export function outputTally(report: Report): string {
  const outputs = outputsIn(report);
  const parts = Object.entries(WORDS).flatMap(([status, { total }]) => {
    const count =
      status === 'failed' ? report.totals.failed : outputs.filter((each) => each.status === status).length;
    return count > 0 ? `${count} ${total}` : [];
  });
  return parts.join(', ') || 'nothing to build';
}

/** What to tell a person who asks about the files at the destination, and not about each conversion. */
export function buildSummaryOf(
  report: Report,
  { quiet, check }: { quiet: boolean; check: boolean },
): string[] {
  const outputs = outputsIn(report);
  const linesFor = (...statuses: OutputReport['status'][]): string[] =>
    outputs
      .filter(({ status }) => statuses.includes(status))
      .map(
        ({ file, status }) => `${paint(WORDS[status].color, WORDS[status].line)} ${printable(shown(file))}`,
      );
  const diagnostics = diagnosticsIn(report);
  const errors = [
    ...diagnosticLines(diagnostics.filter(({ severity }) => severity === 'error')),
    ...linesFor('failed'),
  ];
  if (quiet) return [...(check ? linesFor('missing', 'stale') : []), ...errors];

  // An output may be of no use without the setting that its tool needs, so that note is not just counted.
  const isListed = ({ severity, code }: Diagnostic): boolean =>
    severity === 'warning' || code === 'tool-needs';
  return [
    ...linesFor('written', 'removed', 'missing', 'stale'),
    ...diagnosticLines(diagnostics.filter(isListed)),
    ...noteCountLines(diagnostics.filter((each) => each.severity === 'info' && !isListed(each))),
    ...errors,
    outputTally(report),
  ];
}
