import { isAbsolute } from 'node:path';
import type { Diagnostic } from '@oas-xform/core';
import { join, type JoinDocument, type JoinOptions, type JoinResult } from '@oas-xform/transforms';
import type { Argv, CommandModule, InferredOptionTypes, Options } from 'yargs';
import { formatAskedBy } from '../batch/destination';
import type { Config } from '../config/config';
import { configFileOf, loadSettings } from '../config/settings';
import { usageError } from '../failure';
import { absolute, relativeTo } from '../files/paths';
import { loaderOf, readDocument, statOf } from '../files/read';
import { writeFiles } from '../files/write';
import { printDiagnostics, say } from '../terminal/diagnostics';
import { joinSummaryOf } from '../terminal/join-summary';
import { print, printAside } from '../terminal/output';
import { diagnosticLines } from '../terminal/summary';
import { QUIET, SEPARATE, WRITING } from './convert-flags';
import { filesToJoin } from './join-inputs';

const text = { type: 'string', requiresArg: true } as const;
const flag = { type: 'boolean' } as const;

const FLAGS = {
  by: { ...text, describe: 'Declare what selects the version: query.NAME or header.NAME' },
  to: { ...text, array: true, describe: 'Write ENCODING (fragment); several form a pipeline' },
  for: { ...text, describe: 'Write what works in TOOL, or in any' },
  separate: SEPARATE,
  ...WRITING,
  out: { ...text, alias: 'o', describe: 'Write to FILE instead of standard output' },
  config: { ...text, describe: 'Take encodings, transforms and tools from FILE; --no-config for none' },
  report: { ...text, choices: ['json'], describe: 'Print the summary for programs, in FORMAT: json' },
  quiet: QUIET,
  strict: { ...flag, describe: 'Fail if there are warnings' },
} as const satisfies Record<string, Options>;

type Flags = InferredOptionTypes<typeof FLAGS>;

function outputOf({ out }: Flags): string | undefined {
  if (out === undefined || out === '-') return undefined;
  if (out === '' || out.endsWith('/') || statOf(out)?.isDirectory())
    throw usageError('join writes one file, and -o names none', 'give -o a file name');
  return absolute(out);
}

/** The configured `to`, `for`, `pick` and the like are for conversions, and say nothing of a join. */
function optionsOf(flags: Flags, config: Config, out: string | undefined): JoinOptions {
  const { encodings, transforms, tools } = config;
  const { by, to, separate, tag, depth, strip } = flags;
  return {
    ...{ encodings, transforms, tools, by, to, separate, tag, depth, strip },
    for: flags.for,
    queryStyle: flags['query-style'],
    fragmentStyle: flags['fragment-style'],
    format: flags.format ?? (out === undefined ? undefined : formatAskedBy({ kind: 'file', path: out }, [])),
    file: out ?? absolute('<joined>'),
    load: loaderOf(),
  };
}

function jsonReportOf({ text, diagnostics, ...summary }: JoinResult): string {
  const relative = diagnostics.map((each) =>
    isAbsolute(each.file) ? { ...each, file: relativeTo(process.cwd(), each.file) } : each,
  );
  return `${JSON.stringify({ ...summary, diagnostics: relative }, null, 2)}\n`;
}

const asError = (diagnostic: Diagnostic): Diagnostic =>
  diagnostic.severity === 'warning' ? { ...diagnostic, severity: 'error' } : diagnostic;

export const joinCommand: CommandModule<object, Flags> = {
  command: 'join',
  describe: 'Make one document of several versions or services',
  // The inputs are left undeclared, since yargs drops a `-` from a declared list.
  builder: (yargs): Argv<Flags> =>
    yargs
      .usage('$0 join A B... [options]')
      .usage(
        '\nMakes one document of several. What differs becomes overloads, and --pick gives each input back.',
      )
      .options(FLAGS)
      .strict(false)
      .strictOptions()
      .example('$0 join v1.yaml v2.yaml -o api.yaml', '')
      .example('$0 join apis --by header.Api-Version', ''),
  async handler(flags) {
    const out = outputOf(flags);
    const { config, ignore } = await loadSettings({}, configFileOf(flags.config));
    const documents: JoinDocument[] = [];
    for (const file of await filesToJoin(flags._.slice(1).map(String), out, ignore))
      documents.push(await readDocument(file));
    const result = join(documents, optionsOf(flags, config, out));

    const diagnostics =
      (flags.strict ?? config.strict) ? result.diagnostics.map(asError) : result.diagnostics;
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) process.exitCode = 2;
    else if (out === undefined) print(result.text);
    else writeFiles([{ target: out, content: Buffer.from(result.text) }]);

    if (flags.report) (out === undefined ? printAside : print)(jsonReportOf({ ...result, diagnostics }));
    else if (flags.quiet || errors.length > 0) printDiagnostics(errors);
    else say([...joinSummaryOf(result, flags.by !== undefined), ...diagnosticLines(diagnostics)]);
  },
};
