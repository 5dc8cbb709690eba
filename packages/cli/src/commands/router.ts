import type { CommandModule, InferredOptionTypes } from 'yargs';
import { configFileOf } from '../config/find';
import { absolute, shown } from '../files/paths';
import { Reading } from '../files/sources';
import { routerFor } from '../routing/router-file';
import { fileOf, ROUTING_FLAGS, type RoutingFlags } from '../routing/shared-flags';
import { formatDiagnostic, printable } from '../terminal/diagnostics';
import { counted } from '../terminal/summary';
import { ONE_FILE, optionsIn, QUIET, REPORT } from './declared';
import { perform } from './perform';

const RUN = { report: REPORT, quiet: QUIET };

interface Flags extends RoutingFlags, InferredOptionTypes<typeof ONE_FILE & typeof RUN> {
  spec: string;
}

export const routerCommand: CommandModule<object, Flags> = {
  command: 'router <spec>',
  describe: 'Generate a TypeScript router with no dependencies',
  builder: (yargs) =>
    yargs
      .positional('spec', { type: 'string', demandOption: true, describe: 'The document, or -' })
      .nargs('spec', 1)
      .options(ONE_FILE)
      .options(ROUTING_FLAGS)
      .options(RUN)
      .example('$0 router api.yaml -o src/router.ts', ''),
  handler(flags) {
    const out = flags.out === '-' ? undefined : flags.out;
    return perform(flags, {
      place: out === undefined ? 'standard-output' : 'destination',
      inputs: [flags.spec],
      async work({ sources }) {
        const config = configFileOf(flags.config);
        const options = { ...optionsIn(ROUTING_FLAGS, flags), out, config };
        const { outcome, operations } = await routerFor(fileOf(flags.spec), options, new Reading(sources));
        const done =
          out === undefined
            ? []
            : [`${printable(shown(absolute(out)))}: routes ${counted(operations, 'operation')}`];
        return {
          outcomes: [outcome],
          configFile: config,
          summary: ({ files, totals }) => {
            const lines = files.flatMap(({ diagnostics }) => diagnostics.map(formatDiagnostic));
            return totals.failed > 0 ? lines : flags.quiet ? [] : [...lines, ...done];
          },
        };
      },
    });
  },
};
