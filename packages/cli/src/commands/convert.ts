import type { Diagnostic } from '@oas-xform/core';
import type { CommandModule } from 'yargs';
import { planOf, type Plan } from '../batch/plan';
import { reportOf, type Report } from '../batch/report';
import { runPlan, type Hooks } from '../batch/run';
import { runOne } from '../batch/run-one';
import { tuneEngineFor } from '../batch/tuning';
import { codeHook } from '../code/hook';
import { unreadConfigs } from '../config/find';
import { usageError } from '../failure';
import { writeFiles } from '../files/write';
import { printDiagnostics, say } from '../terminal/diagnostics';
import { jsonReportOf } from '../terminal/json-report';
import { startProgress } from '../terminal/progress';
import { summaryOf } from '../terminal/summary';
import { print, printAside } from '../terminal/output';
import { declareFlags, idleFlags, optionsOf, type Flags, type Inputs } from './convert-flags';

/** Whether the one document goes to standard output. */
const printsDocument = ({ out, write, check, diff }: Flags): boolean =>
  out === undefined && !write && !check && !diff;

/** Standard output holds one thing. Where that is a document or a diff, the report replaces the messages. */
const reportsAside = (flags: Flags): boolean =>
  flags.report !== undefined && (printsDocument(flags) || flags.diff === true);

function advise(flags: Flags, diagnostics: readonly Diagnostic[]): void {
  if (!flags.quiet && !reportsAside(flags)) printDiagnostics(diagnostics);
}

async function convertOne(plan: Plan, flags: Flags): Promise<Report> {
  const target = flags.out === undefined ? undefined : plan.placed[0]?.target;
  if (target !== undefined && target === plan.placed[0]?.input.file)
    throw usageError('the overlay would replace the document that it is for', 'give -o another name');
  const report = await runOne(plan, flags.overlay ? 'overlay' : 'document', (content) =>
    target === undefined ? print(content) : writeFiles([{ target, content }]),
  );
  return reportOf([report]);
}

async function convertAll(plan: Plan, flags: Flags, follow: Hooks['follow']): Promise<Report> {
  const progress = flags.quiet || flags.report ? undefined : startProgress();
  const hooks = { keepsChanges: flags.diff, onProgress: progress?.update, follow };
  const { report, changes } = await runPlan(plan, hooks).finally(progress?.stop);
  if (flags.diff) {
    const { patchOf } = await import('../terminal/diff');
    const { diffs, notes } = patchOf(changes);
    for (const diff of diffs) print(diff);
    advise(flags, notes);
  }
  return report;
}

export async function runConversion(given: Flags & Inputs): Promise<void> {
  const flags = given.out === '-' ? { ...given, out: undefined } : given;
  advise(flags, unreadConfigs(flags.config));
  const plan = await planOf(flags._.map(String), optionsOf(flags));
  advise(flags, idleFlags(flags));
  // With --code, the compiler does most of the work, whatever the size of the documents.
  if (!flags.code) tuneEngineFor(plan.placed.map(({ input }) => input));
  const follow = await codeHook(flags, plan);
  const check = flags.check === true;
  const dryRun = check || flags.diff === true;
  const report = await (printsDocument(flags) || flags.overlay
    ? convertOne(plan, flags)
    : convertAll(plan, flags, follow));

  const summary = summaryOf(report, { quiet: flags.quiet === true, dryRun, check });
  if (reportsAside(flags)) printAside(jsonReportOf(report));
  else {
    if (flags.report) print(jsonReportOf(report));
    say(summary);
  }
  if (report.totals.failed > 0) process.exitCode = 2;
  else if (check && report.totals.changed > 0) process.exitCode = 1;
}

export const convertCommand: CommandModule<object, Flags> = {
  command: '$0',
  describe: false,
  // The inputs are left undeclared, since yargs drops a `-` from a declared list.
  builder: (yargs) => declareFlags(yargs).strict(false).strictOptions(),
  handler: runConversion,
};
