import { convert } from '@oas-xform/transforms';
import type { CommandModule } from 'yargs';
import { absolute } from '../files/paths';
import { readDocument } from '../files/read';
import { printDiagnostics } from '../terminal/diagnostics';

export const convertCommand: CommandModule<object, { input: string; to: string[] }> = {
  command: '$0 <input>',
  describe: 'Convert documents to another encoding',
  builder: (yargs) =>
    yargs
      .positional('input', { type: 'string', demandOption: true })
      .option('to', { type: 'string', array: true, nargs: 1, demandOption: true }),
  async handler({ input, to }) {
    const { text, ...source } = await readDocument(absolute(input));
    const result = convert(text, { ...source, to });
    printDiagnostics(result.diagnostics);
    process.stdout.write(result.text);
  },
};
