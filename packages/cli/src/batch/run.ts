import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { startOf } from '@oas-xform/core';
import { byFile, realFile, shown, STDIN } from '../files/paths';
import { readBytes } from '../files/read';
import { mayBeOpenApi } from '../files/sniff';
import { recover } from '../files/staging';
import { checkParameters } from './multi-segment';
import { outcomeOf, type Outcome } from './outcome';
import { partsAmong } from './parts';
import type { ConvertFilesOptions } from './options';
import { planOf, type Plan } from './plan';
import { fileReport, reportOf, type FileChange, type Report } from './report';
import { excuseReferenced, settle, settleTogether } from './settle';
import { shareOf } from './shard';
import { checkSplits } from './splits';
import { workerFile } from './worker-file';
import { finish, runTask, type Task } from './task';

export interface Hooks {
  /** Whether the result is to hold the old and new text of what changes. */
  keepsChanges?: boolean | undefined;
  /** Whether to write nothing, and leave it pending in the outcomes. */
  holds?: boolean | undefined;
  onProgress?: ((done: number, total: number) => void) | undefined;
  /**
   * Gives the changes to other files that follow from those to the documents. It is called before anything
   * is written, and what it gives is written, listed and compared with the rest.
   */
  follow?: ((changes: readonly FileChange[]) => Promise<Outcome[]>) | undefined;
}

/** Below this many bytes, starting threads costs more than they save. */
const SMALL_WORK = 2 * 1024 * 1024;
const MOST_THREADS = 8;

/** An object among the options is an encoding, transform or tool of the caller's own. It cannot cross to a thread. */
const holdsFunctions = (options: object): boolean =>
  Object.values(options).some((value) =>
    Array.isArray(value)
      ? holdsFunctions(value)
      : typeof value === 'function' || (typeof value === 'object' && value !== null),
  );

function threadsFor(tasks: readonly Task[], { given, jobs, sources }: Plan): number {
  const size = tasks.reduce((sum, { input }) => sum + input.size, 0);
  if (
    holdsFunctions(given) ||
    !workerFile() ||
    // A thread sees only the disk.
    sources.unwritten.length > 0 ||
    size < SMALL_WORK ||
    tasks.some(({ input }) => input.file === STDIN)
  )
    return 1;
  return Math.min(jobs ?? Math.min(availableParallelism(), MOST_THREADS), tasks.length);
}

async function runTasks(tasks: readonly Task[], plan: Plan, { onProgress }: Hooks): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const done = (outcome: Outcome): void => {
    outcomes.push(outcome);
    onProgress?.(outcomes.length, tasks.length);
  };
  const threads = threadsFor(tasks, plan);
  if (threads > 1) {
    const { runInPool } = await import('./pool');
    await runInPool(tasks, threads, { given: plan.given, configFile: plan.configFile }, done);
    return outcomes;
  }
  for (const task of tasks) {
    done(await runTask(task, plan.settings, plan.sources));
    // The caller's timers and sockets get a turn between files.
    await setImmediate();
  }
  return outcomes;
}

function partOf(file: string, root: string): Outcome {
  const cause = `${shown(root)} points into its paths, so it is converted only as a part of that document`;
  return outcomeOf(
    fileReport(file, 'skipped', [{ severity: 'info', code: 'part', cause, ...startOf(file) }]),
  );
}

/** Returns the input file that is converted to an output path. A file of another shard is judged by its content. */
function ownersOf(
  roots: readonly Task[],
  outcomes: readonly Outcome[],
): (target: string) => string | undefined {
  const files = new Map(roots.map(({ input, target }) => [target, input.file]));
  const reports = new Map(outcomes.map(({ report }) => [report.file, report]));
  return (target) => {
    const file = files.get(target);
    if (file === undefined) return undefined;
    const report = reports.get(file);
    // An input that is split into versions writes their files, and nothing under its own name.
    const writes = report ? report.status !== 'skipped' && !report.documents : mayBeOpenApi(readBytes(file));
    return writes ? file : undefined;
  };
}

export async function runPlan(plan: Plan, hooks: Hooks = {}): Promise<Outcome[]> {
  const { destination, dryRun, placed, shard, sources } = plan;
  const { follow, holds = false } = hooks;
  const defers = holds || follow !== undefined;
  const run = { destination, dryRun, keepsChanges: follow !== undefined || hooks.keepsChanges === true };
  const inputs = placed.map(({ input }) => input);
  const isAlone = inputs.length === 1 && inputs.every(({ taken }) => taken === 'always');
  // A hook passes what has changed, and none of that need have the parameter.
  if (!isAlone && !plan.ignoreUnknown) {
    checkParameters(plan.given, inputs, sources);
    checkSplits(plan.settings, inputs, sources);
  }
  const all = placed.map((each): Task => ({ ...each, ...run, defers, isAlone }));
  const share = shard ? shareOf(all, ({ input }) => input.size, shard) : all;
  const parts = partsAmong(inputs);
  const isRoot = ({ input }: Task): boolean => !parts.has(input.file);

  if (destination.kind !== 'nowhere' && !dryRun && !holds)
    recover(share.map(({ target }) => realFile(target)));
  const converted = excuseReferenced([
    ...(await runTasks(share.filter(isRoot), plan, hooks)),
    ...share.flatMap(({ input: { file } }) => (parts.has(file) ? partOf(file, parts.get(file) ?? '') : [])),
  ]).sort((a, b) => byFile(a.report, b.report));
  const following = (await follow?.(converted.flatMap(({ changes }) => changes))) ?? [];
  const outcomes = [...converted, ...following];
  if (destination.kind === 'nowhere') return outcomes.map((outcome) => ({ ...outcome, pending: [] }));
  const ownerOf = ownersOf(all.filter(isRoot), outcomes);
  if (following.some(({ pending }) => pending.length > 0)) return settleTogether(outcomes, ownerOf, sources);
  return settle(outcomes, ownerOf, (outcome) => (holds ? outcome : finish(outcome, run, sources)));
}

/**
 * Converts files, folders and globs. A file that cannot be converted is `failed` in the report and the
 * others go on; only options that make no sense reject, with a `ConversionError`.
 */
export async function convertFiles(
  inputs: string | readonly string[],
  options: ConvertFilesOptions,
): Promise<Report> {
  const plan = await planOf([inputs].flat(), options);
  return reportOf(await runPlan(plan), plan.configFile);
}
