import type { DocumentOptions } from '../config/config';
import type { Settings } from '../config/settings';
import { diagnosticOf } from '../failure';
import { isSkipped, type Input } from '../files/inputs';
import type { Original } from '../files/original';
import { Reading, type Sources } from '../files/sources';
import { changesOf } from './conversion';
import { commit, deliver, type Delivery } from './delivery';
import type { Destination } from './destination';
import { convertToDocuments, wantsDocuments } from './documents';
import { convertInFiles } from './in-files';
import { withOwnParameters } from './multi-segment';
import { failure, outcomeOf, spoiled, withReport, type Outcome } from './outcome';
import { outputsOf } from './outputs';
import { fileReport } from './report';
import { withOwnSplits } from './splits';

/** The work on one input. Plain data, since it travels to a worker thread. */
export interface Task extends Delivery {
  readonly input: Input;
  readonly target: string;
  readonly destination: Destination;
  /** Whether to leave all writing to the caller. */
  readonly defers: boolean;
  /** Whether the run was given this one file, and no folder or glob. */
  readonly isAlone: boolean;
}

/** Writes what is pending, in place or at the destination. It never throws. */
export function finish(
  outcome: Outcome,
  run: Delivery & Pick<Task, 'destination'>,
  sources: Sources,
): Outcome {
  if ('path' in run.destination) return deliver(outcome, run, sources);
  try {
    commit(outcome.pending, sources);
    return { ...outcome, pending: [] };
  } catch (error) {
    return spoiled(outcome, error);
  }
}

async function converted(
  original: Original,
  task: Task,
  options: DocumentOptions,
  reading: Reading,
): Promise<Outcome> {
  if (wantsDocuments(options)) {
    const { report, referenced, outputs } = convertToDocuments(original, task, options, reading);
    return { report, referenced, changes: [], pending: outputs };
  }
  const { input, target, destination } = task;
  const conversion = await convertInFiles(original, options, task, reading);
  const { report } = conversion;
  const referenced = conversion.referenced.map((member) => member.file);
  if (report.status === 'failed') return { ...outcomeOf(report), referenced };
  return {
    report,
    referenced,
    // With a destination, it is the files there that change.
    changes: task.keepsChanges && !('path' in destination) ? changesOf(conversion) : [],
    pending: destination.kind === 'nowhere' ? [] : outputsOf(conversion, input, target, destination),
  };
}

/** Reads, converts and writes one input. It never throws: a bad file is an outcome like any other. */
export async function runTask(task: Task, settings: Settings, sources: Sources): Promise<Outcome> {
  const { input } = task;
  const { file } = input;
  const skipped = outcomeOf(fileReport(file, 'skipped'));
  const reading = new Reading(sources);
  try {
    if (input.taken === 'never') return skipped;
    const original = await reading.input(file);
    if (isSkipped(input, () => original.bytes)) return skipped;
    const configured = settings.optionsFor(file);
    const options = task.isAlone ? configured : withOwnSplits(withOwnParameters(configured, original));
    const outcome = withReport(await converted(original, task, options, reading), reading.files);
    // Another input may share a referenced file, or write to the name that a version's file turns out to have.
    const defers = task.defers || outcome.referenced.length > 0 || outcome.report.documents !== undefined;
    return defers ? outcome : finish(outcome, task, sources);
  } catch (error) {
    const isUnknown = input.taken !== 'always' && diagnosticOf(error).code === 'not-openapi';
    return isUnknown ? skipped : withReport(failure(file, error), reading.files);
  }
}
