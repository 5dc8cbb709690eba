import * as v from 'valibot';
import type { Options } from 'yargs';
import { keyOf, type Declarations } from '../commands/declared';
import { ENTRY_FLAGS } from './entry-flags';

const hasMembers = (value: unknown, methods: readonly string[]): boolean =>
  v.is(v.looseObject({ name: v.string() }), value) &&
  methods.every((method) => typeof (value as Record<string, unknown>)[method] === 'function');

const oneOrMore = (schema: v.GenericSchema, what: string): v.GenericSchema =>
  v.union([schema, v.array(schema)], `${what}, or a list of them`);

const choice = (...names: string[]): v.GenericSchema => v.picklist(names, `one of ${names.join(', ')}`);

const COUNT = 'a whole number, 1 or more';
const count = v.pipe(v.number(COUNT), v.integer(COUNT), v.minValue(1, COUNT));
const flag = v.boolean('true or false');
const target = v.custom((value) => typeof value === 'string' || hasMembers(value, ['apply']));
const encoding = v.custom(
  (value) => hasMembers(value, ['read', 'write']),
  'an object with name, read and write',
);

const transform = v.custom((value) => hasMembers(value, ['apply']), 'an object with name and apply');
const tool = v.custom((value) => hasMembers(value, []), 'an object with a name');

const responseName = v.union([v.string(), v.number()]);
const OVERLOAD = v.partial(
  v.object({
    operationId: v.pipe(v.string('a name'), v.nonEmpty('a name')),
    summary: v.string('a text'),
    response: oneOrMore(responseName, "a member's name, a media type or a status"),
  }),
).entries;
const SPLIT = {
  operation: v.string('an operationId'),
  by: v.string('what to split by, such as union or query.kind'),
  overloads: v.optional(v.record(v.string(), v.strictObject(OVERLOAD, 'an object'), 'an object')),
};

const DOCUMENT = v.partial(
  v.object({
    to: oneOrMore(target, 'the name of an encoding or a transform with name and apply'),
    for: v.string('the name of a tool'),
    separate: flag,
    pick: v.string("a version in quotes, such as '2'"),
    splitBy: oneOrMore(v.string(), 'what to split by, such as union'),
    splits: v.array(v.strictObject(SPLIT, 'an object'), 'a list'),
    undo: flag,
    from: oneOrMore(v.string(), 'the name of an encoding'),
    select: oneOrMore(v.string(), 'a JSONPath expression'),
    encodings: v.array(encoding, 'a list'),
    transforms: v.array(transform, 'a list'),
    tools: v.array(tool, 'a list'),
    multiSegment: oneOrMore(v.string(), 'the name of a path parameter'),
    format: choice('yaml', 'json'),
    tag: v.string('the name of a property'),
    queryStyle: choice('object', 'flat'),
    fragmentStyle: choice('keep', 'label', 'routable'),
    depth: count,
    strip: flag,
    strict: flag,
    trailingSlash: choice('strict', 'ignore'),
  }),
).entries;

const OVERRIDE = { files: oneOrMore(v.pipe(v.string(), v.nonEmpty('a glob')), 'a glob'), ...DOCUMENT };

function schemaOf({ type, array, choices }: Options): v.GenericSchema {
  if (type !== 'string') return type === 'number' ? count : flag;
  if (choices) return choice(...choices.map(String));
  return array ? oneOrMore(v.string(), 'a text') : v.string('a text');
}

/** A flag that is also a key at the top takes the same values as there. */
function keysOf(flags: Declarations): v.ObjectEntries {
  const atTheTop: v.ObjectEntries = DOCUMENT;
  return Object.fromEntries(
    Object.entries(flags).map(([name, options]) => [
      keyOf(name),
      atTheTop[keyOf(name)] ?? v.optional(schemaOf(options)),
    ]),
  );
}

const pathTo = (what: string): v.GenericSchema =>
  v.pipe(v.string(what), v.nonEmpty(what), v.notValue('-', what));

const INPUTS = 'a file, a folder or a glob';
const PATHS = { input: oneOrMore(pathTo(INPUTS), INPUTS), out: pathTo('a file or a folder') };

const ENTRIES = {
  convert: {
    command: v.optional(v.never('join or router, or leave it out to convert')),
    ...PATHS,
    ...keysOf(ENTRY_FLAGS.convert),
    splits: DOCUMENT.splits,
  },
  join: { command: v.literal('join'), ...PATHS, ...keysOf(ENTRY_FLAGS.join) },
  router: {
    command: v.literal('router'),
    ...PATHS,
    input: pathTo('one file'),
    ...keysOf(ENTRY_FLAGS.router),
  },
};

function entryFor(written: unknown): v.ObjectEntries {
  const { command } = Object(written) as { command?: unknown };
  return ENTRIES[command === 'join' || command === 'router' ? command : 'convert'];
}

const CONFIG = {
  ...DOCUMENT,
  ignore: v.optional(oneOrMore(v.string(), 'a pattern')),
  jobs: v.optional(count),
  overrides: v.optional(v.array(v.strictObject(OVERRIDE, 'an object'), 'a list')),
  outputs: v.optional(
    v.array(
      v.lazy((entry) => v.strictObject(entryFor(entry), 'an object')),
      'a list',
    ),
  ),
};

const HINTS_FOR_MISSING: Record<string, string> = {
  files: 'give the globs that the override is for',
  input: 'name what to build it from',
  operation: 'give the operationId of the operation to split',
  by: 'say what to split it by, such as union or query.kind',
  out: 'name the file or folder to write',
};

interface Fault {
  path: string[];
  cause: string;
  hint: string;
}

/** The first thing that is wrong with a configuration, if anything is. */
export function faultIn(config: unknown): Fault | undefined {
  if (Array.isArray(config))
    return { path: [], cause: 'the configuration cannot be a list', hint: 'make it an object' };
  const [issue] = v.safeParse(v.strictObject(CONFIG, 'an object'), config).issues ?? [];
  if (!issue) return undefined;
  const path = issue.path?.map(({ key }) => String(key)) ?? [];
  const name = path.join('.') || 'the configuration';
  if (issue.path?.at(-1)?.origin !== 'key')
    return { path, cause: `${name} cannot be ${issue.received}`, hint: `make it ${issue.message}` };
  if (issue.expected !== 'never')
    return { path, cause: `${name} is missing`, hint: HINTS_FOR_MISSING[path.at(-1) ?? ''] ?? 'add it' };
  const inList = path[0] === 'outputs' ? entryFor(issue.path.at(-1)?.input) : OVERRIDE;
  const inSplit = path.at(-3) === 'splits' ? SPLIT : OVERLOAD;
  const known = Object.keys(
    path.slice(0, -1).includes('splits') ? inSplit : path.length > 1 ? inList : CONFIG,
  );
  const spelled = path.at(-1)?.replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((key) => key.toLowerCase() === spelled);
  const hint = meant ? `write ${meant}` : `use one of ${known.join(', ')}`;
  return { path, cause: `there is no option ${name}`, hint };
}
