import { join, type JoinDocument, type JoinOptions, type JoinResult } from '@oas-xform/transforms';
import { loadSettings } from '../config/settings';
import { usageError } from '../failure';
import { absolute } from '../files/paths';
import { statOf } from '../files/read';
import type { Reading } from '../files/sources';
import { formatAskedBy } from './destination';
import { filesToJoin } from './join-inputs';
import { hasError, judged, making, STDOUT, type Outcome } from './outcome';
import { fileReport } from './report';

export interface JoinFilesOptions extends Omit<JoinOptions, 'file' | 'load'> {
  /** The file to write. Without it, the result is for standard output. */
  out?: string | undefined;
  strict?: boolean | undefined;
  config?: string | undefined;
}

function targetOf(out: string): string {
  if (out === '' || /[/\\]$/.test(out) || statOf(out)?.isDirectory())
    throw usageError('join writes one file, and -o names none', 'give -o a file name');
  return absolute(out);
}

/** Joins files, folders and globs in memory. `folder` is where relative ones start. */
export async function joinFiles(
  args: readonly string[],
  { out, strict, config: configFile, ...options }: JoinFilesOptions,
  reading: Reading,
  folder?: string,
): Promise<{ outcome: Outcome; result: JoinResult }> {
  const target = out === undefined ? undefined : targetOf(out);
  const { config, ignore } = await loadSettings({}, configFile);
  const files = await filesToJoin(args, { ignore, except: target, folder, sources: reading.sources });
  const documents: JoinDocument[] = [];
  for (const file of files) documents.push(await reading.document(file));

  // The configured `to`, `for`, `pick` and the like are for conversions, and say nothing of a join.
  const { encodings, transforms, tools } = config;
  const result = join(documents, {
    ...{ encodings, transforms, tools, ...options },
    format:
      options.format ??
      (target === undefined ? undefined : formatAskedBy({ kind: 'file', path: target }, [])),
    file: target ?? absolute('<joined>'),
    load: reading.load,
  });
  const diagnostics = judged(result.diagnostics, strict ?? config.strict);
  const report = fileReport(files[0] ?? '', hasError(diagnostics) ? 'failed' : 'unchanged', diagnostics);
  return {
    outcome: making({ ...report, ...reading.files }, target ?? STDOUT, () => Buffer.from(result.text)),
    result: { ...result, diagnostics },
  };
}
