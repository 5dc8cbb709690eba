import { groupBy, LIMITS, startOf, type Diagnostic } from '@oas-xform/core';
import { encodingNames, tools, writableNames } from '@oas-xform/transforms';
import type { Arguments, Argv, InferredOptionTypes } from 'yargs';
import type { ConvertFilesOptions } from '../batch/options';
import { configFileOf } from '../config/find';
import { OPTIONS, usageError } from '../failure';
import { statOf } from '../files/read';
import { flag, list, number, optionsIn, QUIET, REPORT, text, WATCH, type Declarations } from './declared';
import { plainArguments } from './plain-arguments';

// A description names the flag's value in capitals, since yargs shows none.

export const SEPARATE = {
  ...flag,
  describe: 'Keep each overload an operation of its own in that tool',
} as const;

export const SPLIT_BY = {
  ...list,
  describe: 'Make overloads by WHAT: union, content-type, accept, or a field such as body.stream',
} as const;

const TARGET = {
  to: { ...list, describe: 'Write ENCODING; several form a pipeline' },
  for: { ...text, describe: 'Write what works in TOOL' },
  separate: SEPARATE,
  'split-by': SPLIT_BY,
  pick: { ...text, describe: 'Keep only VERSION' },
  undo: { ...flag, describe: 'Take a converted document back to what it was' },
} as const satisfies Declarations;

const READING = {
  from: { ...list, describe: 'Read only ENCODING, instead of detecting it' },
  select: { ...list, describe: 'Convert only the groups that JSONPATH matches' },
  'multi-segment': { ...list, describe: 'Path parameters called NAME may hold slashes' },
} as const satisfies Declarations;

export const WRITING = {
  tag: { ...text, describe: 'Discriminate on PROPERTY of the body; added if missing' },
  'query-style': {
    ...text,
    choices: ['object', 'flat'],
    describe: 'The STYLE of merged query parameters: object or flat',
  },
  'fragment-style': {
    ...text,
    choices: ['keep', 'label', 'routable'],
    describe: 'The STYLE of fragments: keep, label or routable',
  },
  depth: { ...number, describe: 'Let expanded write up to N segments (default 3)' },
  strip: { ...flag, describe: 'Leave out the records that make the way back exact' },
  format: { ...text, choices: ['yaml', 'json'], describe: 'Change to FORMAT: yaml or json' },
} as const satisfies Declarations;

export const OVERLAY = { ...flag, describe: 'Print an OpenAPI Overlay that makes the change' } as const;

const OUTPUT = {
  out: { ...text, alias: 'o', describe: 'Write to the file PATH, or mirror the inputs into that folder' },
  write: { ...flag, alias: 'w', describe: 'Rewrite the files that change, in place' },
  check: { ...flag, describe: 'Write nothing; list what would change, and exit 1 if any' },
  diff: { ...flag, describe: 'Write nothing; print a unified diff' },
  watch: WATCH,
  overlay: OVERLAY,
  code: { ...list, describe: 'Also migrate the TypeScript in PATH: a file, folder or glob' },
} as const satisfies Declarations;

const BATCH = {
  ignore: { ...list, describe: 'Skip what matches PATTERN, as in .gitignore' },
  'ignore-unknown': { ...flag, describe: 'Skip the named files that a folder would skip' },
  jobs: { ...number, describe: 'Start at most N worker threads' },
  strict: { ...flag, describe: 'Fail a document that has warnings' },
} as const satisfies Declarations;

const RUN = {
  ...BATCH,
  shard: { ...text, describe: 'Convert part I/N of the inputs' },
  config: { ...text, describe: 'Read FILE, not oas-xform.config.*; --no-config for none' },
  report: REPORT,
  quiet: QUIET,
} as const satisfies Declarations;

/** The flags that are options of the library as they stand. */
export const CONVERSION_FLAGS = { ...TARGET, ...READING, ...WRITING, ...BATCH };

const FLAGS = { ...TARGET, ...READING, ...WRITING, ...OUTPUT, ...RUN };

export type Flags = InferredOptionTypes<typeof FLAGS>;
export type Inputs = Pick<Arguments, '_'>;

/** With no input, the entries of `outputs` say what to make. These flags say how to run them. */
const BUILD_FLAGS = ['check', 'diff', 'watch', 'config', 'report', 'quiet', 'strict', 'jobs'];

export const isAboutTheBuild = (flags: Flags): boolean =>
  Object.keys(FLAGS).every((name) => BUILD_FLAGS.includes(name) || flags[name as keyof Flags] === undefined);

const COMMANDS = ['join', 'inspect', 'match', 'router', 'playground'];

/** The flags of a command line that plainly asks for a conversion. Any other is left to yargs. */
export const plainFlags = (args: readonly string[]): (Flags & Inputs) | undefined =>
  args.some((arg) => arg === 'help' || COMMANDS.includes(arg))
    ? undefined
    : (plainArguments(args, FLAGS) as (Flags & Inputs) | undefined);

const USAGE = `$0 (--to ENCODING | --for TOOL [--separate] | --pick VERSION | --undo) INPUT...
$0 --split-by WHAT [--to ENCODING | --for TOOL [--separate]] INPUT...

Converts overloaded OpenAPI operations and multi-segment path parameters.
An input is a file, a folder, a glob, '!glob' to exclude, or - for stdin.
With no input, it builds the outputs of the nearest oas-xform.config.*.`;

function listedEncodings(): string[] {
  const writable = writableNames();
  const readOnly = encodingNames().filter((name) => !writable.includes(name));
  return [...writable, ...readOnly.map((name) => `${name} (--from only)`)];
}

/** One line for each language. yargs makes columns at a tab. */
const listedTools = (): string =>
  [...groupBy(tools, ({ language }) => language)]
    .map(([language, rows]) => `  ${language}  \t${rows.map(({ name }) => name).join(', ')}`)
    .join('\n');

export const declareFlags = (yargs: Argv): Argv<Flags> =>
  yargs
    .usage(null)
    .usage(USAGE)
    .options(FLAGS)
    .group(Object.keys(TARGET), 'What to make:')
    .group(Object.keys(READING), 'How to read:')
    .group(Object.keys(WRITING), 'How to write:')
    .group(Object.keys(OUTPUT), 'Where it goes (by default, one input to standard output):')
    .group(Object.keys(RUN), 'The run:')
    .example('$0 --for orval --separate api.yaml', 'A function for each overload')
    .example('$0 --split-by union api.yaml', 'An overload for each member')
    .example('$0 --to discriminator api.yaml', 'Merge overloads')
    .example('$0 --for orval apis -o out', 'Convert a folder for a tool')
    .example('$0 --undo -w api.yaml', 'Take it back, in place')
    .example('$0 --pick 2 api.yaml -o v2.yaml', 'Keep one version')
    .example('$0 --to documents api.yaml -o v', 'Write a file for each version')
    .example('$0 --to greedy --check apis', 'Fail a build that has work left')
    .example('$0 --watch', 'Keep the configured outputs fresh')
    .epilogue(`Encodings: ${listedEncodings().join(', ')}`)
    .epilogue(`\nTools:\n${listedTools()}`)
    .epilogue('\nany is one form for the JavaScript servers and clients, but not for OpenAPI Generator.')
    .epilogue('\nExit status: 0 done, 1 --check found work, 2 error.');

const EXCLUSIVE = [
  ['undo', 'to'],
  ['undo', 'for'],
  ['undo', 'separate'],
  ['undo', 'pick'],
  ['undo', 'split-by'],
  ['write', 'check'],
  ['write', 'diff'],
  ['write', 'overlay'],
] as const;

const TAKES = [
  ['to', 'an encoding', 'ENCODING'],
  ['for', 'a tool', 'TOOL'],
  ['pick', 'a version', 'VERSION'],
  ['split-by', 'what to split by', 'WHAT'],
] as const;

/** Most often, a flag has taken the input for its value. */
export function refuseNoInput(flags: Flags): never {
  for (const [name, what, placeholder] of TAKES)
    if ([flags[name] ?? []].flat().some((value) => statOf(value)))
      throw usageError(
        `--${name} takes ${what}, and was given a file`,
        `write --${name} ${placeholder} FILE`,
      );
  throw usageError(
    'no input',
    isAboutTheBuild(flags)
      ? 'name a file, a folder or a glob, or list outputs in oas-xform.config.yaml; see --help'
      : 'name a file, a folder, a glob, or - for standard input; see --help',
  );
}

function checkInputs(flags: Flags & Inputs): void {
  const { _: inputs, code } = flags;
  const first = String(inputs[0]);
  const source = code && inputs.map(String).find((name) => /^[^!].*\.[cm]?[jt]sx?$/.test(name));
  if (source) {
    throw usageError(
      `${source} is given as a document, since --code takes one value`,
      "put the glob in quotes, as in --code 'src/**/*.ts'",
    );
  }
  if (inputs.length === 1 || !/^[a-z]+$/i.test(first) || statOf(first)) return;
  if (COMMANDS.includes(first))
    throw usageError(`the command ${first} comes after a flag`, `write oas-xform ${first} first`);
  throw usageError(
    `there is no command or file named ${first}`,
    `the commands are ${COMMANDS.join(', ')}; to convert, write --to ENCODING INPUT`,
  );
}

const EXAMPLES = {
  tag: 'kind',
  for: 'any',
  pick: '2',
  'multi-segment': 'path',
  select: "'$.paths.*.get'",
  config: 'oas-xform.config.yaml',
};

function checkValues(flags: Flags): void {
  for (const [one, other] of EXCLUSIVE)
    if (flags[one] && flags[other])
      throw usageError(`--${one} and --${other} exclude each other`, 'leave one out');
  const { depth = 1 } = flags;
  if (!Number.isInteger(depth) || depth < 1 || depth > LIMITS.depth)
    throw usageError(
      `--depth takes a whole number from 1 to the limit of ${LIMITS.depth}`,
      'leave it out for 3',
    );
  for (const [name, example] of Object.entries(EXAMPLES))
    if ([flags[name as keyof typeof EXAMPLES]].flat().includes(''))
      throw usageError(`--${name} has an empty value`, `give it one, as in --${name} ${example}`);
}

const ENCODING_OF = {
  tag: 'discriminator',
  'query-style': 'discriminator',
  'fragment-style': 'fragment',
  depth: 'expanded',
} as const;

/** A warning for each flag that none of the encodings given reads. One of the user's own may read any. */
export function idleFlags(flags: Flags): Diagnostic[] {
  const to = flags.undo ? [] : (flags.to ?? (flags['split-by'] && []));
  if (flags.for !== undefined || flags.separate || !to?.every((name) => encodingNames().includes(name)))
    return [];
  return Object.entries(ENCODING_OF)
    .filter(
      ([name, encoding]) => flags[name as keyof typeof ENCODING_OF] !== undefined && !to.includes(encoding),
    )
    .map(([name, encoding]) => ({
      severity: 'warning',
      code: 'idle-flag',
      cause: `--${name} has no effect ${flags.undo ? 'with --undo' : `without --to ${encoding}`}`,
      ...startOf(OPTIONS),
    }));
}

export function checkFlags(flags: Flags & Inputs): void {
  checkInputs(flags);
  checkValues(flags);
}

export function optionsOf(flags: Flags): ConvertFilesOptions {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(flags.shard ?? '') ?? [];
  return {
    ...optionsIn(CONVERSION_FLAGS, flags),
    out: flags.out,
    write: flags.write,
    check: flags.check === true || flags.diff === true,
    shard: flags.shard === undefined ? undefined : { index: Number(index), count: Number(count) },
    config: configFileOf(flags.config),
  };
}
