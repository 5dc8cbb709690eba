import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inspect, routingTable } from '@oas-xform/core';
import type { CommandModule } from 'yargs';
import { usageError } from '../failure';
import { realFile } from '../files/inputs';
import { absolute, shown } from '../files/paths';
import { readDocument } from '../files/read';
import { attempt } from '../files/system-error';
import { readRoutable } from '../routing/library';
import { fileOf, FROM_OPTION, once } from '../routing/shared-flags';
import { count } from '../routing/inspect/format-inspection';
import { printable, printDiagnostics, say } from '../terminal/diagnostics';
import { print } from '../terminal/output';

interface Flags {
  spec: string;
  out: string | undefined;
  from: string[] | undefined;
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
        coerce: once('out'),
        type: 'string',
        nargs: 1,
        describe: 'Write to this file instead of standard output',
      })
      .option('from', FROM_OPTION)
      .example('$0 router api.yaml -o src/router.ts', ''),
  async handler({ spec, out, from }) {
    const { text, ...source } = await readDocument(fileOf(spec));
    const file = out === undefined || out === '-' ? undefined : absolute(out);
    if (file !== undefined && realFile(file) === realFile(source.file))
      throw usageError('the router would overwrite the document', 'name a .ts file, as in -o router.ts');

    const read = readRoutable(text, { ...source, from });
    const { specification } = read;
    const table = routingTable(specification);
    // For its warnings: a handler that no request can reach is worth knowing about.
    inspect(read);
    printDiagnostics(specification.diagnostics.filter(({ severity }) => severity !== 'info'));
    // ts-morph holds the TypeScript compiler, which takes longer to load than most conversions take to run.
    const { generateRouter } = await import('../routing/generate-router/generate');
    const code = generateRouter(table);
    if (file === undefined) {
      print(code);
      return;
    }
    attempt('write', file, () => {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
    });
    const ids = new Set(table.routes.flatMap(({ targets }) => targets.map(({ operationId }) => operationId)));
    say([`${printable(shown(file))}: routes ${count(ids.size, 'operation')}`]);
  },
};
