import type { CommandModule } from 'yargs';
import type { Outcome } from '../batch/outcome';
import { planOf, type Plan } from '../batch/plan';
import { runPlan, type Hooks } from '../batch/run';
import { runOne } from '../batch/run-one';
import { tuneEngineFor } from '../batch/tuning';
import { codeHook } from '../code/hook';
import { unreadConfigs } from '../config/find';
import { usageError } from '../failure';
import { realFile } from '../files/paths';
import { startProgress } from '../terminal/progress';
import type { Place } from '../terminal/reporter';
import { summaryOf } from '../terminal/summary';
import { runBuild } from './build';
import { checkFlags, declareFlags, idleFlags, optionsOf, type Flags, type Inputs } from './convert-flags';
import { perform, type Done, type Run } from './perform';

function placeOf({ out, overlay, write, check, diff }: Flags): Place {
  if (out !== undefined) return 'destination';
  return !overlay && (write || check || diff) ? 'in-place' : 'standard-output';
}

function convertAll(plan: Plan, flags: Flags, follow: Hooks['follow']): Promise<Outcome[]> {
  const progress = flags.quiet || flags.report ? undefined : startProgress();
  return runPlan(plan, { keepsChanges: flags.diff, onProgress: progress?.update, follow }).finally(
    progress?.stop,
  );
}

async function convert(flags: Flags & Inputs, { sources, delivery, reporter }: Run): Promise<Done> {
  reporter.advise(unreadConfigs(flags.config));
  const plan = await planOf(flags._.map(String), optionsOf(flags), { sources });
  if (flags.watch && plan.placed.some(({ input, target }) => realFile(input.file) === realFile(target)))
    throw usageError('--watch would overwrite the file that it watches', 'give -o another name');
  reporter.advise(idleFlags(flags));
  // With --code, the compiler does most of the work, whatever the size of the documents.
  if (!flags.code) tuneEngineFor(plan.placed.map(({ input }) => input));
  const follow = await codeHook(flags, plan);
  const options = { quiet: flags.quiet === true, dryRun: delivery.dryRun, check: flags.check === true };
  return {
    outcomes:
      flags.overlay || placeOf(flags) === 'standard-output'
        ? [await runOne(plan, flags.overlay ? 'overlay' : 'document')]
        : await convertAll(plan, flags, follow),
    configFile: plan.configFile,
    summary: (report) => summaryOf(report, options),
  };
}

export async function runConversion(given: Flags & Inputs): Promise<void> {
  if (given._.length === 0) return runBuild(given);
  const flags = given.out === '-' ? { ...given, out: undefined } : given;
  checkFlags(flags);
  await perform(flags, {
    place: placeOf(flags),
    inputs: flags._.map(String),
    work: (run) => convert(flags, run),
  });
}

export const convertCommand: CommandModule<object, Flags> = {
  command: '$0',
  describe: false,
  // The inputs are left undeclared, since yargs drops a `-` from a declared list.
  builder: (yargs) => declareFlags(yargs).strict(false).strictOptions(),
  handler: runConversion,
};
