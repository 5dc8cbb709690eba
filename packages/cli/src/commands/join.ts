import { parseFile, RECORDS, tree } from '@oas-xform/core';
import { join, type JoinDocument, type JoinOptions } from '@oas-xform/transforms';
import type { Argv, CommandModule, InferredOptionTypes, Options } from 'yargs';
import { formatAskedBy } from '../batch/destination';
import { configFileOf, loadSettings } from '../config/settings';
import { usageError } from '../failure';
import { decode } from '../files/charset';
import { expandInputs, realFile, type Input } from '../files/inputs';
import { absolute, STDIN } from '../files/paths';
import { loaderOf, readBytes, readDocument, statOf } from '../files/read';
import { mayBeOpenApi } from '../files/sniff';
import { writeFiles } from '../files/write';
import { printDiagnostics, say } from '../terminal/diagnostics';
import { joinSummaryOf } from '../terminal/join-summary';
import { print, printAside } from '../terminal/output';

const text = { type: 'string', requiresArg: true } as const;
const flag = { type: 'boolean' } as const;

const FLAGS = {
  by: { ...text, describe: 'Declare the parameter that selects the version: query.NAME or header.NAME' },
  to: { ...text, array: true, describe: 'The encoding to write (fragment); several form a pipeline' },
  for: { ...text, describe: 'Write the form that works in this tool, or in any' },
  strip: { ...flag, describe: 'Leave out the records, without which --pick cannot give an input back' },
  out: { ...text, alias: 'o', describe: 'Write to this file instead of standard output' },
  format: { ...text, choices: ['yaml', 'json'], describe: 'The format of the result' },
  config: { ...text, describe: 'Take encodings, transforms and tools from this file; --no-config for none' },
  report: { ...text, choices: ['json'], describe: 'Print the summary for programs' },
  quiet: { ...flag, alias: 'q', describe: 'Print errors only' },
  strict: { ...flag, describe: 'Fail if there are warnings' },
} as const satisfies Record<string, Options>;

type Flags = InferredOptionTypes<typeof FLAGS>;

function outputOf({ out }: Flags): string | undefined {
  if (out === undefined || out === '-') return undefined;
  if (out === '' || out.endsWith('/') || statOf(out)?.isDirectory())
    throw usageError('join writes one file, and -o names none', 'give -o a file name');
  return absolute(out);
}

const textOf = (file: string): string => decode(file, readBytes(file));

/** Only a field at the top makes it one: a `package.json` may name a package `openapi`. */
function isDocument(file: string): boolean {
  if (!mayBeOpenApi(readBytes(file))) return false;
  const { root } = parseFile(file, textOf(file));
  return tree.has(root, 'openapi') || tree.has(root, 'swagger');
}

/** A folder or glob stands for the documents in it, and not for the files that those refer to. */
async function inputsOf(args: readonly string[], out: string | undefined): Promise<Input[]> {
  if (args.length === 0)
    throw usageError('no input', 'name two documents or more, as in join v1.yaml v2.yaml');
  const found: Input[] = [];
  // One argument at a time, since the order decides which is newest where the labels do not.
  for (const arg of args.filter((each) => !each.startsWith('!')))
    found.push(
      ...(await expandInputs([arg, ...args.filter((each) => each.startsWith('!'))], {
        ignore: [],
        except: out,
      })),
    );
  const inputs = [...new Map(found.map((input) => [input.file, input])).values()];
  // An earlier join may take a further version in place, since it holds all that it held.
  const isLost = ({ file, named }: Input): boolean =>
    named && realFile(file) === realFile(out ?? '') && !textOf(file).includes(RECORDS.join.key);
  if (out !== undefined && inputs.some(isLost))
    throw usageError('the joined document would overwrite one of its inputs', 'give -o another name');
  return inputs.filter(({ file, named }) => named || (file !== out && isDocument(file)));
}

async function optionsOf(
  flags: Flags,
  inputs: readonly Input[],
  out: string | undefined,
): Promise<JoinOptions> {
  const { config } = await loadSettings({}, configFileOf(flags.config));
  // The configured `to` and `pick` are for conversions, and say nothing of a join.
  const { to, pick, undo, for: tool, strip, format, from, select, ...configured } = config;
  return {
    ...configured,
    by: flags.by,
    to: flags.to,
    for: flags.for,
    strip: flags.strip,
    format: flags.format ?? (out === undefined ? undefined : formatAskedBy({ kind: 'file', path: out }, [])),
    file: out ?? absolute('<joined>'),
    load: inputs.some(({ file }) => file !== STDIN) ? loaderOf() : undefined,
  };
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
  async handler(flags) {
    const out = outputOf(flags);
    const inputs = await inputsOf(flags._.slice(1).map(String), out);
    const documents: JoinDocument[] = [];
    for (const { file } of inputs) documents.push(await readDocument(file));
    const result = join(documents, await optionsOf(flags, inputs, out));

    const diagnostics = result.diagnostics.map((each) =>
      flags.strict && each.severity === 'warning' ? { ...each, severity: 'error' as const } : each,
    );
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) process.exitCode = 2;
    else if (out === undefined) print(result.text);
    else writeFiles([{ target: out, content: Buffer.from(result.text) }]);

    if (flags.report) {
      const report = `${JSON.stringify({ ...result, text: undefined, diagnostics }, null, 2)}\n`;
      (out === undefined ? printAside : print)(report);
    } else if (flags.quiet || errors.length > 0) printDiagnostics(errors);
    else {
      say(joinSummaryOf(result, flags.by !== undefined));
      printDiagnostics(diagnostics);
    }
  },
};
