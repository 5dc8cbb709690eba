import type { Diagnostic, GroupChange } from '@oas-xform/core';
import type { FileReport, Report } from '../batch/report';
import { shown } from '../files/paths';
import { formatDiagnostic, paint, printable } from './diagnostics';
import { isAboutTheRun, runNotesOf } from './run-notes';
import { pairLines } from './split-summary';

interface SummaryOptions {
  /** Errors only, and under `check` the files that would change. */
  quiet: boolean;
  /** Whether files were left as they are. */
  dryRun: boolean;
  check: boolean;
}

const MOST_GROUPS = 8;
const MOST_ALIKE = 3;
/** Of one document among many, the tally says as much. */
const WHY_UNCHANGED = new Set(['nothing-to-convert', 'no-versions']);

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

function fateOf({ overloads, tag, splits }: GroupChange): string {
  if (splits) return `: ${overloads.length} overloads, split by ${distinct(splits.map(({ by }) => by))}`;
  if (overloads.length === 0) return ': left out';
  if (tag) return `: ${counted(overloads.length, 'overload')}, told apart by ${tag}`;
  return overloads.length > 1 ? `: ${overloads.length} overloads` : '';
}

/** Leaves out a later step's change of a group that was split, if its line would only repeat the count. */
function withoutRepeats(groups: readonly GroupChange[]): GroupChange[] {
  const headOf = ({ method, path, overloads }: GroupChange): string =>
    `${method} ${path} ${overloads.length}`;
  const split = new Set(groups.filter(({ splits }) => splits).map(headOf));
  return groups.filter((group) => Boolean(group.splits ?? group.tag) || !split.has(headOf(group)));
}

function groupLines(changes: readonly GroupChange[]): string[] {
  // The groups with the most overloads are the ones that a reader will want to look at.
  const all = new Set(
    withoutRepeats(changes)
      .sort((a, b) => b.overloads.length - a.overloads.length)
      .map((group) => `  ${group.method} ${group.path}${fateOf(group)}`),
  );
  const lines = [...all].slice(0, MOST_GROUPS).map(printable);
  return all.size > MOST_GROUPS ? [...lines, `  … and ${all.size - MOST_GROUPS} more`] : lines;
}

/** Generated code and its callers depend on these names, so none is left out. */
const renameLines = (groups: readonly GroupChange[]): string[] =>
  groups.flatMap(({ method, path, renamed = [] }) =>
    renamed.map(({ from, to }) => printable(`  ${method} ${path}: the path parameter ${from} is now ${to}`)),
  );

/** As in `1 group from greedy to expanded; 2 groups from fragment, query to discriminator`. */
const stepsOf = (groups: readonly GroupChange[]): string =>
  [...new Set(groups.map(({ to }) => to))]
    .map((target) => {
      const written = groups.filter(({ to }) => to === target);
      return `${counted(written.length, 'group')} from ${distinct(written.map(({ from }) => from))} to ${target}`;
    })
    .join('; ');

function changeLines(
  { file, groups, changedFiles, addedFiles = [], removedFiles = [], documents, outputs = [] }: FileReport,
  dryRun: boolean,
): string[] {
  if (documents) {
    const fresh = outputs.filter(({ status }) => status === 'fresh').map((output) => output.file);
    return documents.map(
      (each) => `${fresh.includes(each) ? 'up to date' : paint('green', 'wrote')} ${printable(shown(each))}`,
    );
  }
  const verbFor = (changed: string): string => {
    const [would, did] = addedFiles.includes(changed)
      ? ['would add', 'added']
      : removedFiles.includes(changed)
        ? ['would remove', 'removed']
        : ['would change', 'changed'];
    return dryRun ? paint('yellow', would) : paint('green', did);
  };
  return [
    `${verbFor(file)} ${printable(shown(file) + (groups.length > 0 ? `: ${stepsOf(groups)}` : ''))}`,
    ...changedFiles
      .filter((other) => other !== file)
      .map((other) => `${verbFor(other)} ${printable(shown(other))}`),
  ];
}

export function tally({ changed, unchanged, skipped, failed }: Report['totals'], dryRun: boolean): string {
  return [
    `${changed} ${dryRun ? 'would change' : 'changed'}`,
    `${unchanged} unchanged`,
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(failed > 0 ? [paint('red', `${failed} failed`)] : []),
  ].join(', ');
}

/** Whether a diagnostic is listed under its file. Where there are many files, their notes are only counted. */
function isListed(diagnostic: Diagnostic, { status }: FileReport, explains: boolean): boolean {
  if (diagnostic.severity !== 'info') return true;
  return !isAboutTheRun(diagnostic) && (explains || status === 'skipped' || isLeftInCode(diagnostic));
}

function fileLines(report: FileReport, options: SummaryOptions, explains: boolean): string[] {
  const { status, groups, diagnostics } = report;
  const changes = status === 'changed' ? changeLines(report, options.dryRun) : [];
  if (options.quiet) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    return [...(options.check ? changes : []), ...diagnosticLines(errors)];
  }
  return [
    ...changes,
    ...(explains ? groupLines(groups) : []),
    ...renameLines(groups),
    ...pairLines(groups),
    ...diagnosticLines(diagnostics.filter((diagnostic) => isListed(diagnostic, report, explains))),
  ];
}

const unlistedLines = (files: readonly FileReport[], explains: boolean): string[] =>
  noteCountLines(
    files
      .flatMap((report) => report.diagnostics.filter((each) => !isListed(each, report, explains)))
      .filter((note) => !isAboutTheRun(note) && !WHY_UNCHANGED.has(note.code)),
  );

/** One line that counts the notes by their codes, if there are any. */
export function noteCountLines(notes: readonly Diagnostic[]): string[] {
  const codes = notes.map(({ code }) => code);
  const counts = [...new Set(codes)].map((code) => `${codes.filter((each) => each === code).length} ${code}`);
  return codes.length > 0 ? [paint('dim', `notes: ${counts.join(', ')}; --report json has them`)] : [];
}

/** What to tell a person after a run. One document is explained; of many, each gets a line. */
export function summaryOf({ files, totals }: Report, options: SummaryOptions): string[] {
  const { quiet, dryRun } = options;
  const explains = files.length - totals.skipped === 1;
  // Failures come last, where the eye lands.
  const ordered = files.toSorted((a, b) => Number(a.status === 'failed') - Number(b.status === 'failed'));
  const lines = ordered.flatMap((report) => fileLines(report, options, explains));
  if (!quiet) lines.push(...diagnosticLines(runNotesOf(files)), ...unlistedLines(files, explains));
  const isOneDocument = files.length === 1 && totals.skipped === 0;
  return isOneDocument || (quiet && totals.failed === 0) ? lines : [...lines, tally(totals, dryRun)];
}
