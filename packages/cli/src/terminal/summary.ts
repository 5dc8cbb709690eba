import type { Diagnostic, GroupChange } from '@oas-xform/core';
import type { FileReport, Report } from '../batch/report';
import { OPTIONS } from '../failure';
import { shown } from '../files/paths';
import { formatDiagnostic, paint, printable } from './diagnostics';

interface SummaryOptions {
  /** Errors only, and under `check` the files that would change. */
  quiet: boolean;
  /** Whether files were left as they are. */
  dryRun: boolean;
  check: boolean;
}

const MOST_GROUPS = 8;
const MOST_ALIKE = 3;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const distinct = (names: readonly string[]): string => [...new Set(names)].join(', ');

const isLeftInCode = ({ code }: Diagnostic): boolean =>
  code.startsWith('undecided-') || code === 'leftover-key';

/** Every error, all code that is left to migrate by hand, and the first few of each other kind. */
export function diagnosticLines(diagnostics: readonly Diagnostic[]): string[] {
  const counts = new Map<string, number>();
  const lines = diagnostics.flatMap((diagnostic) => {
    const count = (counts.get(diagnostic.code) ?? 0) + 1;
    if (diagnostic.severity !== 'error' && !isLeftInCode(diagnostic)) counts.set(diagnostic.code, count);
    return count > MOST_ALIKE ? [] : formatDiagnostic(diagnostic);
  });
  for (const [code, count] of counts)
    if (count > MOST_ALIKE)
      lines.push(paint('dim', `… and ${count - MOST_ALIKE} more ${code}; --report json has all`));
  return lines;
}

function groupLines(groups: readonly GroupChange[]): string[] {
  // The groups with the most overloads are the ones that a reader will want to look at.
  const lines = groups
    .toSorted((a, b) => b.overloads.length - a.overloads.length)
    .slice(0, MOST_GROUPS)
    .map(({ method, path, overloads, tag }) => {
      const what = overloads.length > 1 || tag ? `: ${counted(overloads.length, 'overload')}` : '';
      return printable(`  ${method} ${path}${what}${tag ? `, told apart by ${tag}` : ''}`);
    });
  return groups.length > MOST_GROUPS ? [...lines, `  … and ${groups.length - MOST_GROUPS} more`] : lines;
}

/** Generated code and its callers depend on these names, so none is left out. */
const renameLines = (groups: readonly GroupChange[]): string[] =>
  groups.flatMap(({ method, path, renamed = [] }) =>
    renamed.map(({ from, to }) => printable(`  ${method} ${path}: the path parameter ${from} is now ${to}`)),
  );

function changeLines({ file, read, groups, changedFiles, documents }: FileReport, dryRun: boolean): string[] {
  if (documents) return documents.map((each) => `${paint('green', 'wrote')} ${printable(shown(each))}`);
  const verb = dryRun ? paint('yellow', 'would change') : paint('green', 'changed');
  const what = `: ${counted(groups.length, 'group')} from ${distinct(read)} to ${distinct(groups.map(({ to }) => to))}`;
  return [
    `${verb} ${printable(shown(file) + (groups.length > 0 ? what : ''))}`,
    ...changedFiles.filter((other) => other !== file).map((other) => `${verb} ${printable(shown(other))}`),
  ];
}

function tally({ changed, unchanged, skipped, failed }: Report['totals'], dryRun: boolean): string {
  return [
    `${changed} ${dryRun ? 'would change' : 'changed'}`,
    `${unchanged} unchanged`,
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(failed > 0 ? [paint('red', `${failed} failed`)] : []),
  ].join(', ');
}

/** Notes about the run, which every document repeats. */
const ABOUT_THE_RUN = new Set(['chosen', 'given-up', 'try-for']);

/** Each once, and what is given up last. Of the advice to name a tool, the first is enough. */
function runLines(files: readonly FileReport[]): string[] {
  const all = files.flatMap(({ diagnostics }) => diagnostics);
  const distinctOf = (wanted: string): Diagnostic[] => {
    const notes = all.filter(({ code }) => code === wanted);
    return [...new Map(notes.map((note) => [note.cause, { ...note, file: OPTIONS }])).values()];
  };
  const advice = all.filter(({ code }) => code === 'try-for').slice(0, 1);
  return [
    ...diagnosticLines(distinctOf('chosen')),
    ...[...distinctOf('given-up'), ...advice].map(formatDiagnostic),
  ];
}

/** What to tell a person after a run. One document is explained; of many, each gets a line. */
export function summaryOf({ files, totals }: Report, { quiet, dryRun, check }: SummaryOptions): string[] {
  const explains = files.length - totals.skipped === 1 && !quiet;
  const matters = (diagnostic: Diagnostic, { status }: FileReport): boolean =>
    diagnostic.severity === 'error' ||
    (!quiet &&
      !ABOUT_THE_RUN.has(diagnostic.code) &&
      (diagnostic.severity === 'warning' || explains || status === 'skipped' || isLeftInCode(diagnostic)));
  // Failures come last, where the eye lands.
  const ordered = files.toSorted((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  const lines = ordered.flatMap((report) => [
    ...(report.status === 'changed' && (!quiet || check) ? changeLines(report, dryRun) : []),
    ...(explains ? groupLines(report.groups) : []),
    ...(quiet ? [] : renameLines(report.groups)),
    ...diagnosticLines(report.diagnostics.filter((diagnostic) => matters(diagnostic, report))),
  ]);
  if (!quiet) lines.push(...runLines(files));
  const isOneDocument = files.length === 1 && totals.skipped === 0;
  return isOneDocument || (quiet && totals.failed === 0) ? lines : [...lines, tally(totals, dryRun)];
}
