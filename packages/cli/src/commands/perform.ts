// What converting, `join`, `router` and a build of `outputs` do alike: write or compare, report, and watch.
import { bytesFor, deliver, type Delivery } from '../batch/delivery';
import { STDOUT, type Outcome } from '../batch/outcome';
import { reportOf, type Report } from '../batch/report';
import { configFilesToWatch } from '../config/find';
import { usageError } from '../failure';
import { Sources } from '../files/sources';
import { say } from '../terminal/diagnostics';
import { print } from '../terminal/output';
import { Reporter, type Place, type ReportFlags, type Telling } from '../terminal/reporter';

export interface Run {
  readonly sources: Sources;
  readonly delivery: Delivery;
  readonly reporter: Reporter;
}

export interface Done extends Telling {
  /** What is pending in them is still to be written or printed. */
  readonly outcomes: readonly Outcome[];
  readonly configFile: string | undefined;
}

export interface Job {
  readonly place: Place;
  /** The arguments that name its inputs. */
  readonly inputs: readonly string[];
  /** How many bytes of the files that it reads are worth keeping. */
  readonly room?: number;
  work(run: Run): Promise<Done>;
}

type Flags = ReportFlags & { readonly config?: string | false | undefined };

function checkFlags(flags: Flags, { place, inputs }: Job): void {
  const dry = flags.check ? 'check' : flags.diff ? 'diff' : undefined;
  if (dry && place === 'standard-output')
    throw usageError(`--${dry} needs a file to compare with`, 'name it with -o');
  if (!flags.watch) return;
  if (dry) throw usageError(`--watch and --${dry} exclude each other`, 'leave one out');
  if (place !== 'destination')
    throw usageError(
      '--watch needs a destination',
      'give -o, or list outputs in the configuration and name no input',
    );
  if (inputs.includes('-')) throw usageError('standard input cannot be watched', 'name a file');
}

function finished(outcome: Outcome, { delivery, sources }: Run): Outcome {
  const [output] = outcome.pending;
  if (output?.target !== STDOUT) return deliver(outcome, delivery, sources);
  print(bytesFor(output, sources) ?? '');
  return { ...outcome, pending: [] };
}

async function runOnce(flags: Flags, job: Job, reporter: Reporter, sources: Sources): Promise<Report> {
  const delivery = { dryRun: flags.check === true || flags.diff === true, keepsChanges: flags.diff === true };
  const run = { sources, delivery, reporter };
  const done = await job.work(run);
  const outcomes = done.outcomes.map((outcome) => finished(outcome, run));
  const changes = new Map(outcomes.flatMap(({ changes }) => changes.map((change) => [change.file, change])));
  if (flags.diff) await reporter.printDiff([...changes.values()]);
  const report = reportOf(outcomes, done.configFile);
  reporter.conclude(report, done);
  return report;
}

async function runOnChanges(flags: Flags, job: Job, reporter: Reporter): Promise<never> {
  const { keepBuilding } = await import('../project/watch');
  return keepBuilding({
    async build() {
      const sources = Sources.onDisk(job.room);
      const report = await runOnce(flags, job, reporter, sources).catch((error: unknown) =>
        reporter.fail(error),
      );
      const reports = report?.files ?? [];
      // What a worker thread has read is known only from its report.
      const read = reports.flatMap(({ readFiles, missingFiles = [] }) => [...readFiles, ...missingFiles]);
      return {
        files: [...configFilesToWatch(flags.config), ...sources.visits.files, ...read],
        scopes: sources.visits.scopes,
        outputs: reports.flatMap(({ outputs = [] }) => outputs.map(({ file }) => file)),
      };
    },
    onWaiting: () => say(flags.quiet ? [] : ['watching for changes']),
    onError: (error) => reporter.fail(error),
  });
}

function hasWorkLeft({ files, totals }: Report, place: Place): boolean {
  if (place !== 'destination') return totals.changed > 0;
  return files.some(({ outputs = [] }) => outputs.some(({ status }) => status !== 'fresh'));
}

/** Does a job, once or under `--watch` again and again, and sets the exit code. */
export async function perform(flags: Flags, job: Job): Promise<void> {
  const reporter = new Reporter(flags, job.place);
  try {
    checkFlags(flags, job);
    if (flags.watch) await runOnChanges(flags, job, reporter);
    const report = await runOnce(flags, job, reporter, Sources.onDisk(job.room));
    if (report.totals.failed > 0) process.exitCode = 2;
    else if (flags.check && hasWorkLeft(report, job.place)) process.exitCode = 1;
  } catch (error) {
    reporter.fail(error);
    process.exitCode = 2;
  }
}
