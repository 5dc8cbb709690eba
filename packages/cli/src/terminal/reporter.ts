import type { Diagnostic } from '@oas-xform/core';
import type { FileChange, Report } from '../batch/report';
import { diagnosticOf } from '../failure';
import { annotationOf, findingsOf } from './annotations';
import { buildSummaryOf, diagnosticsIn, outputTally } from './build-summary';
import { printDiagnostics, say } from './diagnostics';
import { jsonReportOf } from './json-report';
import { print, printAside } from './output';
import { tally } from './summary';

export interface ReportFlags {
  readonly check?: boolean | undefined;
  readonly diff?: boolean | undefined;
  readonly watch?: boolean | undefined;
  readonly quiet?: boolean | undefined;
  readonly report?: string | undefined;
}

/** Where the results of a run go. Under `--check` and `--diff`, where they would go. */
export type Place = 'standard-output' | 'in-place' | 'destination';

/** What a command says in a way of its own. */
export interface Telling {
  /** For a person. By default, what became of each file at the destination. */
  readonly summary?: (report: Report) => string[];
  /** For `--report json`. */
  readonly json?: (report: Report) => string;
}

/** Says what a run has found, in the form and on the stream that its flags ask for. */
export class Reporter {
  /** Standard output holds one thing. Where that is a document or a diff, the report replaces the messages. */
  private readonly isAside: boolean;

  constructor(
    private readonly flags: ReportFlags,
    private readonly place: Place,
  ) {
    this.isAside = flags.report !== undefined && (place === 'standard-output' || flags.diff === true);
  }

  /** For notes and warnings about the run itself. */
  advise(diagnostics: readonly Diagnostic[]): void {
    if (this.flags.report === 'github') this.annotate(diagnostics);
    else if (!this.flags.quiet && !this.isAside) printDiagnostics(diagnostics);
  }

  /** For an error that leaves no report. */
  fail(error: unknown): void {
    if (this.flags.report === 'github') this.annotate([diagnosticOf(error)]);
    else printDiagnostics([diagnosticOf(error)]);
  }

  async printDiff(changes: readonly FileChange[]): Promise<void> {
    const { patchOf } = await import('./diff');
    const { diffs, notes } = patchOf(changes);
    for (const diff of diffs) print(diff);
    this.advise(notes);
  }

  conclude(report: Report, { summary, json = jsonReportOf }: Telling): void {
    const { check = false, diff = false, watch = false, quiet = false } = this.flags;
    const hasDestination = this.place === 'destination';
    if (this.flags.report === 'github') {
      this.annotate([...diagnosticsIn(report), ...(check ? findingsOf(report, hasDestination) : [])]);
      // No other line holds a name or a text from a document, which the runner could take for a command.
      if (!quiet) say([hasDestination ? outputTally(report) : tally(report.totals, check || diff)]);
      return;
    }
    if (this.flags.report) this.printReport(json(report));
    if (this.isAside) return;
    const listsOutputs = hasDestination && (check || diff || watch);
    say(summary && !listsOutputs ? summary(report) : buildSummaryOf(report, { quiet, check }));
  }

  private annotate(diagnostics: readonly Diagnostic[]): void {
    const shown = diagnostics.filter(({ severity }) => severity === 'error' || !this.flags.quiet);
    if (shown.length > 0) this.printReport(`${shown.map(annotationOf).join('\n')}\n`);
  }

  private printReport(text: string): void {
    (this.isAside ? printAside : print)(text);
  }
}
