import { dirname } from 'node:path';
import { ConversionError, type Message, type Position } from '@oas-xform/core';
import { joinFiles } from '../batch/join-files';
import { failure, withReport, type Outcome } from '../batch/outcome';
import { planOf } from '../batch/plan';
import { runPlan } from '../batch/run';
import { runOne } from '../batch/run-one';
import type { OutputEntry } from '../config/config';
import { OPTIONS } from '../failure';
import { inputRule } from '../files/inputs';
import { absolute, realFile } from '../files/paths';
import { Reading, type Sources } from '../files/sources';
import type { IgnoreList } from '../files/walk';
import { routerFor } from '../routing/router-file';

/** What a run says for all of its entries. It wins over what they say themselves. */
export interface RunOptions {
  /** A warning fails its output. */
  strict?: boolean | undefined;
  /** The most worker threads to start. */
  jobs?: number | undefined;
}

/** One entry of `outputs`, with its paths resolved. */
export class Entry {
  /** The folder of the configuration, where the entry's paths start. */
  private readonly folder: string;
  private readonly args: readonly string[];
  /** The inputs as full paths, whether they are files, folders or globs. */
  readonly inputs: readonly string[];
  /** The file or folder to write to. */
  readonly destination: string;

  constructor(
    private readonly written: OutputEntry,
    /** Where the entry stands in the configuration. */
    readonly position: Position,
    private readonly run: RunOptions,
  ) {
    this.folder = dirname(position.file);
    this.args = [written.input].flat();
    this.inputs = this.args.map((arg) => absolute(this.folder, arg));
    this.destination = absolute(this.folder, written.out);
  }

  /** Whether it writes one file, as far as its own text tells. */
  get namesOneFile(): boolean {
    return /\.\w+$/.test(this.written.out);
  }

  error(message: Message): ConversionError {
    return new ConversionError(this.position, message);
  }

  /** Tells whether a file would be among the inputs, if it existed. `ignore` is that of the configuration. */
  async inputRule(
    ignore: readonly IgnoreList[],
    files: readonly string[],
  ): Promise<(file: string) => boolean> {
    const { folder, destination } = this;
    const own = 'ignore' in this.written ? [this.written.ignore ?? []].flat() : [];
    const options = { folder, except: destination, ignore: [...ignore, { folder, patterns: own }] };
    const takes = await inputRule(this.args, options, files);
    const named = new Set(this.inputs.map(realFile));
    return (file) => takes(file) || named.has(realFile(file));
  }

  /** Builds in memory. It never throws: an entry that cannot be built is an outcome like any other. */
  async build(sources: Sources): Promise<Outcome[]> {
    const reading = new Reading(sources);
    try {
      return (await this.outcomes(reading)).map((outcome) => this.placed(outcome));
    } catch (error) {
      return [withReport(this.failure(error), reading.files)];
    }
  }

  failure(error: unknown): Outcome {
    return this.placed(failure(this.inputs[0] ?? '', error));
  }

  /** A message about the options is about this entry, and a failure says which output it has cost. */
  placed(outcome: Outcome): Outcome {
    const { status, diagnostics } = outcome.report;
    return withReport(outcome, {
      diagnostics: diagnostics.map((each) => (each.file === OPTIONS ? { ...each, ...this.position } : each)),
      ...(status === 'failed' && { outputs: [{ file: this.destination, status }] }),
    });
  }

  private async outcomes(reading: Reading): Promise<Outcome[]> {
    const { args, folder, written, run } = this;
    const shared = {
      // A final slash says that the destination is a folder.
      out: this.destination + (/[/\\]$/.test(written.out) ? '/' : ''),
      config: this.position.file,
      ...(run.strict !== undefined && { strict: run.strict }),
    };
    if (written.command === 'join')
      return [(await joinFiles(args, { ...optionsIn(written), ...shared }, reading, folder)).outcome];
    if (written.command === 'router')
      return [(await routerFor(this.inputs[0] ?? '', { ...optionsIn(written), ...shared }, reading)).outcome];

    const { overlay, ...options } = optionsIn(written);
    const jobs = run.jobs ?? options.jobs;
    const plan = await planOf(args, { ...options, ...shared, jobs }, { folder, sources: reading.sources });
    return overlay ? [await runOne(plan, 'overlay')] : runPlan(plan, { holds: true });
  }
}

/** The keys that stand for flags of the entry's command. */
const optionsIn = <T extends OutputEntry>({ command, input, ...options }: T): Omit<T, 'command' | 'input'> =>
  options;
