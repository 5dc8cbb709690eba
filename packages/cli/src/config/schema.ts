import * as v from 'valibot';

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

const DOCUMENT = v.partial(
  v.object({
    to: oneOrMore(target, 'the name of an encoding or a transform with name and apply'),
    for: v.string('the name of a tool'),
    separate: flag,
    pick: v.string("a version in quotes, such as '2'"),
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

const CONFIG = {
  ...DOCUMENT,
  ignore: v.optional(oneOrMore(v.string(), 'a pattern')),
  jobs: v.optional(count),
  overrides: v.optional(v.array(v.strictObject(OVERRIDE, 'an object'), 'a list')),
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
    return { path, cause: `${name} is missing`, hint: 'give the globs that the override is for' };
  const known = Object.keys(path.length > 1 ? OVERRIDE : CONFIG);
  const spelled = path.at(-1)?.replace(/[-_]/g, '').toLowerCase();
  const meant = known.find((key) => key.toLowerCase() === spelled);
  const hint = meant ? `write ${meant}` : `use one of ${known.join(', ')}`;
  return { path, cause: `there is no option ${name}`, hint };
}
