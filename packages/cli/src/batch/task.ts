import type { DocumentOptions } from '../config/config';
import type { Settings } from '../config/settings';
import { diagnosticOf } from '../failure';
import type { Input } from '../files/inputs';
import { Original } from '../files/original';
import { readBytes } from '../files/read';
import { writeFiles } from '../files/write';
import { changesOf, convertFile } from './conversion';
import type { Destination } from './destination';
import { convertToDocuments, wantsDocuments } from './documents';
import { withOwnParameters } from './multi-segment';
import { outputsOf, type Output } from './outputs';
import { fileReport, type FileChange, type FileReport } from './report';

/** The work on one input. Plain data, since it travels to a worker thread. */
export interface Task {
  readonly input: Input;
  readonly target: string;
  readonly destination: Destination;
  /** Whether to send back the old and new text. */
  readonly keepsChanges: boolean;
  /** Whether to leave all writing to the caller. */
  readonly defers: boolean;
  /** Whether the run was given this one file, and no folder or glob. */
  readonly isAlone: boolean;
}

export interface Outcome {
  readonly report: FileReport;
  /** The other files of its specification. */
  readonly referenced: readonly string[];
  readonly changes: readonly FileChange[];
  /** What is still to be written. */
  readonly pending: readonly Output[];
}

export const outcomeOf = (report: FileReport): Outcome => ({
  report,
  referenced: [],
  changes: [],
  pending: [],
});

export const failure = (file: string, error: unknown): Outcome =>
  outcomeOf(fileReport(file, 'failed', [diagnosticOf(error, file)]));

export function commit(outputs: readonly Output[]): void {
  writeFiles(outputs.map(({ file, target, content }) => ({ target, content: content ?? readBytes(file) })));
}

function documentsOutcome(original: Original, task: Task, options: DocumentOptions): Outcome {
  const { report, referenced, outputs } = convertToDocuments(original, task, options);
  // The name of a version's file is only known now, and another input may write to that name too.
  const defers = task.defers || referenced.length > 0 || report.documents !== undefined;
  if (!defers) commit(outputs);
  return { report, referenced, changes: [], pending: defers ? outputs : [] };
}

/** Reads, converts and writes one input. It never throws: a bad file is an outcome like any other. */
export async function runTask(task: Task, settings: Settings): Promise<Outcome> {
  const { input, target, destination } = task;
  const { file, named } = input;
  const skipped = outcomeOf(fileReport(file, 'skipped'));
  try {
    const original = await Original.read(file);
    if (!named && !original.mayBeOpenApi) return skipped;
    const configured = settings.optionsFor(file);
    const options = task.isAlone ? configured : withOwnParameters(configured, original);
    if (wantsDocuments(options)) return documentsOutcome(original, task, options);
    const conversion = convertFile(original, options);
    const { report } = conversion;
    const referenced = conversion.referenced.map((member) => member.file);
    if (report.status === 'failed') return { ...outcomeOf(report), referenced };

    const outputs = destination.kind === 'nowhere' ? [] : outputsOf(conversion, input, target, destination);
    // A file that two specifications share can only be settled once both are known.
    const defers = task.defers || referenced.length > 0;
    if (!defers) commit(outputs);
    const changes = task.keepsChanges ? changesOf(conversion) : [];
    return { report, referenced, changes, pending: defers ? outputs : [] };
  } catch (error) {
    return !named && diagnosticOf(error).code === 'not-openapi' ? skipped : failure(file, error);
  }
}
