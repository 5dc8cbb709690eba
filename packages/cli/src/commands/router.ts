import { routing } from '@oas-xform/core';
import type { CommandModule } from 'yargs';
import { reserveForCompiler } from '../compiler-memory';
import { usageError } from '../failure';
import { absolute, realFile, shown } from '../files/paths';
import { writeFiles } from '../files/write';
import { openDocument, settingsFor } from '../routing/open-document';
import { warningsOf } from '../routing/read-routes';
import { fileOf, ROUTING_FLAGS, type RoutingFlags } from '../routing/shared-flags';
import { printable, printDiagnostics, say } from '../terminal/diagnostics';
import { print } from '../terminal/output';
import { counted } from '../terminal/summary';
import { QUIET } from './convert-flags';

/** What the type and the table row of one operation take from the heap while the router is generated. */
const BYTES_PER_OPERATION = 3000;

interface Flags extends RoutingFlags {
  spec: string;
  out: string | undefined;
  quiet: boolean | undefined;
}

export const routerCommand: CommandModule<object, Flags> = {
  command: 'router <spec>',
  describe: 'Generate a TypeScript router with no dependencies',
  builder: (yargs) =>
    yargs
      .positional('spec', { type: 'string', demandOption: true, describe: 'The document, or -' })
      .nargs('spec', 1)
      .option('out', {
        alias: 'o',
        type: 'string',
        nargs: 1,
        describe: 'Write to FILE instead of standard output',
      })
      .options(ROUTING_FLAGS)
      .option('quiet', QUIET)
      .example('$0 router api.yaml -o src/router.ts', ''),
  async handler(flags) {
    const { spec, out, quiet } = flags;
    const file = out === undefined || out === '-' ? undefined : absolute(out);
    if (file !== undefined && realFile(file) === realFile(fileOf(spec)))
      throw usageError('the router would overwrite the document', 'name a .ts file, as in -o router.ts');

    const document = await openDocument(fileOf(spec), flags, await settingsFor(flags));
    const table = routing.routingTable(document);
    routing.warnOfSharedHandlers(document);
    if (!quiet) printDiagnostics(warningsOf(document));
    reserveForCompiler(table.routes.flatMap(({ targets }) => targets).length * BYTES_PER_OPERATION);
    // ts-morph holds the TypeScript compiler, which takes longer to load than most conversions take to run.
    const { generateRouter } = await import('../routing/generate-router/generate');
    const code = generateRouter(table);
    if (file === undefined) {
      print(code);
      return;
    }
    writeFiles([{ target: file, content: Buffer.from(code) }]);
    const ids = new Set(table.routes.flatMap(({ targets }) => targets.map(({ operationId }) => operationId)));
    if (!quiet) say([`${printable(shown(file))}: routes ${counted(ids.size, 'operation')}`]);
  },
};
