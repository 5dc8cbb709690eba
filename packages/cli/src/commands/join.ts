import type { JoinResult } from '@oas-xform/transforms';
import type { Argv, CommandModule, InferredOptionTypes } from 'yargs';
import { joinFiles } from '../batch/join-files';
import type { Report } from '../batch/report';
import { configFileOf } from '../config/find';
import { Reading } from '../files/sources';
import { diagnosticsIn } from '../terminal/build-summary';
import { formatDiagnostic } from '../terminal/diagnostics';
import { joinSummaryOf } from '../terminal/join-summary';
import { jsonJoinReportOf } from '../terminal/json-report';
import { diagnosticLines } from '../terminal/summary';
import { ONE_FILE, optionsIn, QUIET, REPORT, text, type Declarations } from './declared';
import { JOINING_FLAGS } from './join-flags';
import { perform } from './perform';

const FLAGS = {
  ...JOINING_FLAGS,
  ...ONE_FILE,
  config: { ...text, describe: 'Take encodings, transforms and tools from FILE; --no-config for none' },
  report: REPORT,
  quiet: QUIET,
} as const satisfies Declarations;

type Flags = InferredOptionTypes<typeof FLAGS>;

function summaryOf(result: JoinResult, report: Report, { quiet, by }: Flags): string[] {
  const diagnostics = diagnosticsIn(report);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (quiet || errors.length > 0) return errors.map(formatDiagnostic);
  return [...joinSummaryOf(result, by !== undefined), ...diagnosticLines(diagnostics)];
}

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
  handler(flags) {
    const out = flags.out === '-' ? undefined : flags.out;
    const inputs = flags._.slice(1).map(String);
    return perform(flags, {
      place: out === undefined ? 'standard-output' : 'destination',
      inputs,
      async work({ sources }) {
        const config = configFileOf(flags.config);
        const options = { ...optionsIn(JOINING_FLAGS, flags), out, config };
        const { outcome, result } = await joinFiles(inputs, options, new Reading(sources));
        const { text, diagnostics, ...summary } = result;
        return {
          outcomes: [outcome],
          configFile: config,
          summary: (report) => summaryOf(result, report, flags),
          json: (report) => jsonJoinReportOf(summary, report),
        };
      },
    });
  },
};
