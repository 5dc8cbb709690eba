import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ConversionError, type Loader } from '@oas-xform/core';
import { convert, type ConvertOptions } from '@oas-xform/transforms';
import type { CommandModule } from 'yargs';
import { usageError } from '../failure';
import { absolute, isInside, realFile, relativeTo, shown, STDIN } from '../files/paths';
import { loadReachable } from '../files/reachable';
import { readDocument } from '../files/read';
import { writeFiles } from '../files/write';
import { fileOf, READING_FLAGS } from '../routing/shared-flags';
import { printable, printDiagnostics, say } from '../terminal/diagnostics';
import { print } from '../terminal/output';
import { SEPARATE, SPLIT_BY } from './convert-flags';
import { QUIET } from './declared';

interface Flags {
  spec: string | undefined;
  out: string | undefined;
  to: string[] | undefined;
  for: string | undefined;
  separate: boolean | undefined;
  'split-by': string[] | undefined;
  'multi-segment': string[] | undefined;
  quiet: boolean | undefined;
}

type Settings = Pick<ConvertOptions, 'to' | 'for' | 'separate' | 'splitBy' | 'multiSegment'>;

/** Where the page looks for its document and settings. */
const START = '<script id="start" type="application/json">';

/** The text of a document and of each file that converting it reads, by absolute name. */
async function readFiles(spec: string, settings: Settings, quiet: boolean): Promise<Map<string, string>> {
  const { file, text, load } = await readDocument(spec);
  const files = new Map([[file, text]]);
  const remember: Loader = (name) => {
    const loaded = load?.(name);
    if (loaded !== undefined) files.set(name, loaded);
    return loaded;
  };
  try {
    convert(text, { ...settings, file, load: remember });
  } catch (error) {
    // A broken document is worth opening: the page leads to the line, and it can be mended there.
    if (!(error instanceof ConversionError)) throw error;
    if (!quiet) printDiagnostics([{ ...error.diagnostic, severity: 'warning' }]);
    // The conversion has stopped at the error, perhaps before it came to some of the files.
    loadReachable(file, text, remember);
  }
  return files;
}

/** The page is meant to be passed on, so it names no folder above those of the files. */
function sourceOf(files: ReadonlyMap<string, string>): object {
  const names = [...files.keys()];
  const [first = STDIN] = names;
  let folder = isInside(process.cwd(), first) ? absolute('.') : posix.dirname(first);
  while (!names.every((name) => isInside(folder, name)) && folder !== posix.dirname(folder))
    folder = posix.dirname(folder);
  const [[file, text] = [], ...others] = [...files].map(
    ([name, text]) => [relativeTo(folder, name), text] as const,
  );
  return {
    file: first === STDIN ? 'api.yaml' : file,
    text,
    referenced: others.length > 0 ? Object.fromEntries(others) : undefined,
  };
}

function pageWith(start: object): string {
  // Without a `<`, no text of the document can end the element that holds it.
  const data = JSON.stringify(start).replaceAll('<', '\\u003c');
  return readFileSync(join(__dirname, 'playground.html'), 'utf8').replace(START, () => START + data);
}

function settingsOf(flags: Flags): Settings {
  const { for: tool, separate, 'split-by': splitBy, 'multi-segment': multiSegment } = flags;
  const to = flags.to ?? (tool !== undefined || separate || splitBy ? [] : ['discriminator']);
  // Refuses an encoding, a tool or a split that there is not.
  convert('{ "openapi": "3.0.3", "paths": {} }', { to, for: tool, separate, splitBy });
  return { to, for: tool, separate, splitBy, multiSegment };
}

async function writePage(flags: Flags): Promise<void> {
  const { spec, out, quiet = false } = flags;
  if (out === undefined && process.stdout.isTTY)
    throw usageError('the page needs a file to go to', 'name one, as in -o page.html');
  const settings = settingsOf(flags);
  const files = spec === undefined ? undefined : await readFiles(fileOf(spec), settings, quiet);
  const page = pageWith({ source: files && sourceOf(files), settings });
  if (out === undefined || out === '-') return void print(page);

  const [target, names] = [absolute(out), [...(files?.keys() ?? [])]];
  if (names.some((name) => realFile(name) === realFile(target)))
    throw usageError('the page would overwrite the document', 'name an .html file, as in -o page.html');
  writeFiles([{ target, content: Buffer.from(page) }]);
  const holds = files ? `; it holds a copy of ${names.map(shown).join(', ')}` : '';
  if (!quiet) say([printable(`${shown(target)}: open it in a browser${holds}`)]);
}

const list = { type: 'string', array: true, nargs: 1 } as const;

export const playgroundCommand: CommandModule<object, Flags> = {
  command: 'playground [spec]',
  describe: 'Write a web page to try conversions and requests in',
  builder: (yargs) =>
    yargs
      .positional('spec', { type: 'string', describe: 'The document to open on, or -' })
      .nargs('spec', 1)
      .option('out', { alias: 'o', type: 'string', nargs: 1, describe: 'Write to FILE' })
      .option('to', { ...list, describe: 'Start with ENCODING (discriminator)' })
      .option('for', { type: 'string', nargs: 1, describe: 'Start with TOOL' })
      .option('separate', SEPARATE)
      .option('split-by', { ...SPLIT_BY, nargs: 1 })
      .option('multi-segment', READING_FLAGS['multi-segment'])
      .option('quiet', QUIET)
      .example('$0 playground api.yaml -o page.html', ''),
  handler: writePage,
};
