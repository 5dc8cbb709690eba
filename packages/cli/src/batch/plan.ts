import { dirname } from 'node:path';
import type { DocumentOptions } from '../config/config';
import { settingsOf, type Settings } from '../config/settings';
import { usageError } from '../failure';
import { expandInputs, type Input } from '../files/inputs';
import { absolute, realFile, STDIN } from '../files/paths';
import { Sources } from '../files/sources';
import type { IgnoreList } from '../files/walk';
import { formatAskedBy, outputAt, refuseCollisions, targetOf, type Destination } from './destination';
import { checkDocumentsRun, folderForDocuments, wantsDocuments } from './documents';
import type { ConvertFilesOptions } from './options';
import type { Shard } from './shard';

/** What a run will do, checked as far as it can be without converting. */
export interface Plan {
  readonly given: DocumentOptions;
  readonly configFile: string | undefined;
  readonly settings: Settings;
  readonly sources: Sources;
  readonly destination: Destination;
  /** Whether the destination is only compared with. */
  readonly dryRun: boolean;
  readonly ignoreUnknown: boolean;
  /** Those of every shard. */
  readonly placed: readonly { input: Input; target: string }[];
  readonly ignore: readonly IgnoreList[];
  readonly shard: Shard | undefined;
  readonly jobs: number | undefined;
}

function foldersOf(inputs: readonly Input[]): string[] {
  const folders = new Set(inputs.map(({ file, base, named }) => (named ? dirname(realFile(file)) : base)));
  return [...folders].map(realFile);
}

function inPlace(inputs: readonly Input[], settings: Settings): Destination {
  if (inputs.some(({ file }) => file === STDIN))
    throw usageError('standard input cannot be rewritten in place', 'leave out --write, or name a file');
  if (inputs.some(({ file }) => settings.optionsFor(file).format))
    throw usageError('--write would leave one format under the name of another', 'use -o with --format');
  return { kind: 'in-place', folders: foldersOf(inputs) };
}

/** `folder` is where relative inputs and patterns start. */
export async function planOf(
  args: readonly string[],
  options: ConvertFilesOptions,
  { folder = absolute(), sources = Sources.onDisk() } = {},
): Promise<Plan> {
  const {
    out,
    write,
    check = false,
    ignore = [],
    ignoreUnknown = false,
    jobs,
    shard,
    config,
    ...chosen
  } = options;
  if (write && out !== undefined) throw usageError('--write and -o exclude each other', 'leave one out');
  if (write && check) throw usageError('--write and --check exclude each other', 'leave one out');
  if (out === '') throw usageError('the output has no name', 'give -o a file or folder');
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw usageError('--jobs takes a whole number, 1 or more', 'leave it out to use every core');

  const configFile = config === undefined ? undefined : absolute(config);
  let settings = await settingsOf(chosen, configFile);
  const ignoreLists = [...settings.ignore, { folder, patterns: [ignore].flat() }];
  const inputs = await expandInputs(args, {
    ...{ folder, sources, ignoreUnknown },
    ignore: ignoreLists,
    except: out === undefined ? undefined : absolute(out),
  });
  const splitting = inputs.map(({ file }) => settings.optionsFor(file)).filter(wantsDocuments);
  const output = out !== undefined && splitting.length > 0 ? folderForDocuments(out, inputs) : out;
  const destination: Destination =
    output !== undefined
      ? outputAt(output, inputs)
      : write
        ? inPlace(inputs, settings)
        : { kind: 'nowhere', folders: foldersOf(inputs) };
  for (const options of splitting) checkDocumentsRun(options, destination);
  const format = chosen.format ?? formatAskedBy(destination, inputs);
  const given = { ...chosen, format };
  if (format !== chosen.format) settings = await settingsOf(given, configFile);
  const placed = inputs.map((input) => ({
    input,
    target: targetOf(input, destination, settings.optionsFor(input.file).format),
  }));
  refuseCollisions(placed, sources);
  return {
    given,
    configFile,
    settings,
    sources,
    destination,
    dryRun: check,
    ignoreUnknown,
    placed,
    ignore: ignoreLists,
    shard,
    jobs: jobs ?? settings.config.jobs,
  };
}
