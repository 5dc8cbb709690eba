import type { Diagnostic } from '@oas-xform/core';
import type { CommandModule } from 'yargs';
import { checkParameters, withOwnParameters } from '../batch/multi-segment';
import type { Settings } from '../config/settings';
import { diagnosticOf, usageError } from '../failure';
import { expandInputs, type Input } from '../files/inputs';
import { Original } from '../files/original';
import { shown, STDIN } from '../files/paths';
import { readBytes } from '../files/read';
import { mayBeOpenApi } from '../files/sniff';
import { inspectionOf, type DocumentInspection } from '../routing/library';
import { openDocument, settingsFor } from '../routing/open-document';
import { READING_FLAGS, type ReadingFlags } from '../routing/shared-flags';
import { formatInspection } from '../routing/inspect/format-inspection';
import { printable, printDiagnostics, say } from '../terminal/diagnostics';
import { print } from '../terminal/output';

interface Flags extends ReadingFlags {
  json: boolean | undefined;
}

interface Outcome {
  /** Absent for a document that could not be read. */
  inspection?: DocumentInspection;
  diagnostics: readonly Diagnostic[];
}

/** Among several documents, each gets only the names of `--multi-segment` that it has. */
const forSeveral = (settings: Settings): Settings => ({
  ...settings,
  optionsFor(file) {
    const options = settings.optionsFor(file);
    return file === STDIN || !options.multiSegment ? options : withOwnParameters(options, new Original(file));
  },
});

/** Undefined for a file that a folder or glob led to, and that is not OpenAPI. */
async function inspectInput(
  { file, named }: Input,
  flags: Flags,
  settings: Settings,
): Promise<Outcome | undefined> {
  try {
    if (!named && !mayBeOpenApi(readBytes(file))) return undefined;
    const inspection = inspectionOf(await openDocument(file, flags, settings));
    return { inspection, diagnostics: inspection.diagnostics };
  } catch (error) {
    const diagnostic = diagnosticOf(error, file);
    if (diagnostic.code === 'unknown-encoding') throw error;
    return !named && diagnostic.code === 'not-openapi' ? undefined : { diagnostics: [diagnostic] };
  }
}

const exitCodeOf = ({ inspection }: Outcome): number =>
  inspection ? Number(inspection.groups.some(({ ties }) => ties.some(({ settled }) => !settled))) : 2;

const withShownFiles = (key: string, value: unknown): unknown =>
  key === 'file' && typeof value === 'string' ? shown(value) : value;

export const inspectCommand: CommandModule<object, Flags> = {
  command: 'inspect',
  describe: 'List the overloads, and what tells them apart',
  // The inputs are left undeclared, since yargs drops a `-` from a declared list.
  builder: (yargs) =>
    yargs
      .usage('$0 inspect INPUT…\n\nAn input is a file, a folder, a glob, or - for standard input.')
      .strict(false)
      .strictOptions()
      .option('json', { type: 'boolean', describe: 'Print everything, as JSON' })
      .options(READING_FLAGS)
      .example('$0 inspect specs/', ''),
  async handler(flags) {
    const { json } = flags;
    const inputs = flags._.slice(1).map(String);
    if (inputs.length === 0)
      throw usageError('no input', 'name a file, a folder, a glob, or - for standard input');
    const settings = await settingsFor(flags);
    const found = await expandInputs(inputs, { ignore: settings.ignore });
    const isAlone = found.length === 1 && found.every(({ named }) => named);
    if (!isAlone) checkParameters({ multiSegment: flags['multi-segment'] }, found);
    const documents: object[] = [];
    let exitCode = 0;
    let gap = '';
    for (const input of found) {
      const outcome = await inspectInput(input, flags, isAlone ? settings : forSeveral(settings));
      if (!outcome) continue;
      const { inspection, diagnostics } = outcome;
      documents.push({ file: input.file, ...(json && inspection), diagnostics });
      if (inspection && !json) {
        const lines = formatInspection(shown(input.file), inspection).map(printable);
        print(`${gap}${lines.join('\n')}\n`);
        gap = lines.length > 1 ? '\n' : '';
        if (diagnostics.length > 0) say(['']);
      }
      printDiagnostics(diagnostics);
      exitCode = Math.max(exitCode, exitCodeOf(outcome));
    }
    if (json) print(`${JSON.stringify({ documents }, withShownFiles, 2)}\n`);
    else if (documents.length === 0) say(['no OpenAPI document among the inputs']);
    process.exitCode = exitCode;
  },
};
