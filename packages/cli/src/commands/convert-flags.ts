import { LIMITS, startOf, type Diagnostic } from '@oas-xform/core';
import { encodingNames } from '@oas-xform/transforms';
import type { Arguments, Argv, InferredOptionTypes, Options } from 'yargs';
import type { ConvertFilesOptions } from '../batch/plan';
import { findConfig } from '../config/settings';
import { OPTIONS, usageError } from '../failure';
import { statOf } from '../files/read';

const list = { type: 'string', array: true, requiresArg: true } as const;
const text = { type: 'string', requiresArg: true } as const;
const number = { type: 'number', requiresArg: true } as const;
const flag = { type: 'boolean' } as const;

const CONVERSION = {
  to: { ...list, describe: 'The encoding to write; several form a pipeline' },
  for: { ...text, describe: 'Write the form that works in this tool, or in any' },
  pick: { ...text, describe: 'Keep only what a client of this version sees' },
  undo: { ...flag, describe: 'Take a converted document back to what it was' },
  from: { ...list, describe: 'Read only this encoding, instead of detecting it' },
  select: { ...list, describe: 'Convert only the groups that this JSONPath matches' },
  tag: { ...text, describe: 'Discriminate on this body property, adding it where it is missing' },
  'query-style': { ...text, choices: ['object', 'flat'], describe: 'How to write a query tag' },
  'fragment-style': { ...text, choices: ['keep', 'label', 'routable'], describe: 'How to spell fragments' },
  'multi-segment': { ...list, describe: 'Path parameters of this name span segments' },
  depth: { ...number, describe: 'The most segments that expanded writes (3)' },
  strip: { ...flag, describe: 'Leave out the records that make the way back exact' },
} as const satisfies Record<string, Options>;

const OUTPUT = {
  out: { ...text, alias: 'o', describe: 'Write to a file, or mirror the inputs into a folder' },
  write: { ...flag, alias: 'w', describe: 'Rewrite the files that change, in place' },
  check: { ...flag, describe: 'Write nothing; list what would change, and exit 1 if any would' },
  diff: { ...flag, describe: 'Write nothing; print a unified diff' },
  overlay: { ...flag, describe: 'Print an OpenAPI Overlay that makes the change' },
  code: { ...list, describe: 'Also update the openapi-fetch calls and types in these files' },
  format: { ...text, choices: ['yaml', 'json'], describe: 'Change the format' },
} as const satisfies Record<string, Options>;

const RUN = {
  ignore: { ...list, describe: 'Pass over these files, written as in .gitignore' },
  jobs: { ...number, describe: 'The most worker threads to start' },
  shard: { ...text, describe: 'Take share I/N of the inputs' },
  config: { ...text, describe: 'Instead of oas-xform.config.{js,mjs,json,yaml}; --no-config for none' },
  report: { ...text, choices: ['json'], describe: 'Print a report for programs' },
  quiet: { ...flag, alias: 'q', describe: 'Print errors only' },
  strict: { ...flag, describe: 'Fail a document that has warnings' },
} as const satisfies Record<string, Options>;

const FLAGS = { ...CONVERSION, ...OUTPUT, ...RUN };

export type Flags = InferredOptionTypes<typeof FLAGS>;
type Inputs = Pick<Arguments, '_'>;

export const declareFlags = (yargs: Argv): Argv<Flags> =>
  yargs
    .usage('$0 --to ENCODING [options] INPUT...')
    .usage('\nConverts overloaded OpenAPI operations and multi-segment path parameters between encodings.')
    .usage('An input is a file, a folder, a glob, or - for standard input.')
    .options(FLAGS)
    .group(Object.keys(CONVERSION), 'Conversion:')
    .group(Object.keys(OUTPUT), 'Output (one input goes to standard output):')
    .group(Object.keys(RUN), 'Run:')
    .example('$0 --to discriminator api.yaml', 'Merge overloads into valid operations')
    .example('$0 --to fragment -w api.yaml', 'Split them again, in place')
    .example('$0 --to discriminator apis -o out', 'Convert a folder')
    .example('$0 --to greedy --check apis', 'Fail a build that has work left')
    .epilogue(`Encodings: ${encodingNames().join(', ')}`)
    .epilogue('\nExit status: 0 done, 1 --check found work, 2 error.');

const EXCLUSIVE = [
  ['undo', 'to'],
  ['undo', 'for'],
  ['undo', 'pick'],
  ['write', 'check'],
  ['write', 'diff'],
  ['write', 'overlay'],
  ['out', 'check'],
  ['out', 'diff'],
  ['overlay', 'check'],
  ['overlay', 'diff'],
] as const;

function checkInputs({ _: inputs, to = [], code }: Flags & Inputs): void {
  const [first] = inputs.map(String);
  if (first === undefined) {
    throw to.some((name) => statOf(name))
      ? usageError('--to takes an encoding, and was given a file', 'write --to ENCODING FILE; see --help')
      : usageError('no input', 'name a file, a folder, a glob, or - for standard input; see --help');
  }
  const source = code && inputs.map(String).find((name) => /\.[cm]?[jt]sx?$/.test(name));
  if (source) {
    throw usageError(
      `${source} is given as a document, since --code takes one value`,
      "put the glob in quotes, as in --code 'src/**/*.ts'",
    );
  }
  if (inputs.length > 1 && /^[a-z]+$/i.test(first) && !statOf(first)) {
    throw usageError(
      `there is no command or file named ${first}`,
      'the commands are inspect, match and router; to convert, write --to ENCODING INPUT',
    );
  }
}

function check(flags: Flags): void {
  for (const [name, option] of Object.entries(FLAGS)) {
    if (!('array' in option) && Array.isArray(flags[name as keyof Flags]))
      throw usageError(`--${name} is given more than once`, 'keep one');
  }
  for (const [one, other] of EXCLUSIVE)
    if (flags[one] && flags[other])
      throw usageError(`--${one} and --${other} exclude each other`, 'leave one out');
  const { depth = 1 } = flags;
  if (!Number.isInteger(depth) || depth < 1 || depth > LIMITS.depth)
    throw usageError(
      `--depth takes a whole number from 1 to the limit of ${LIMITS.depth}`,
      'leave it out for 3',
    );
  if (flags.tag === '') throw usageError('--tag has no name', 'name a body property, as in --tag kind');
}

const ENCODING_OF = {
  tag: 'discriminator',
  'query-style': 'discriminator',
  'fragment-style': 'fragment',
  depth: 'expanded',
} as const;

/** A warning for each flag that none of the encodings given reads. One of the user's own may read any. */
export function idleFlags({ to, ...flags }: Flags): Diagnostic[] {
  if (flags.for !== undefined || !to?.every((name) => encodingNames().includes(name))) return [];
  return Object.entries(ENCODING_OF)
    .filter(
      ([name, encoding]) => flags[name as keyof typeof ENCODING_OF] !== undefined && !to.includes(encoding),
    )
    .map(([name, encoding]) => ({
      severity: 'warning',
      code: 'idle-flag',
      cause: `--${name} has no effect without --to ${encoding}`,
      ...startOf(OPTIONS),
    }));
}

export function optionsOf(flags: Flags & Inputs): ConvertFilesOptions {
  checkInputs(flags);
  check(flags);
  const { to, from, select, tag, depth, strip, format, strict, out, write, ignore, jobs } = flags;
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(flags.shard ?? '') ?? [];
  return {
    ...{ to, from, select, tag, depth, strip, format, strict, out, write, ignore, jobs },
    for: flags.for,
    pick: flags.pick,
    undo: flags.undo,
    multiSegment: flags['multi-segment'],
    queryStyle: flags['query-style'],
    fragmentStyle: flags['fragment-style'],
    shard: flags.shard === undefined ? undefined : { index: Number(index), count: Number(count) },
    // --no-config gives false.
    config: (flags.config ?? findConfig()) || undefined,
  };
}
