import {
  ConversionError,
  likelyName,
  startOf,
  type Encoding,
  type RunOptions,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { encodingNames, type Target } from './pipeline/steps';
import { ordersOf, type SplitOptions } from './split/orders';
import { tools, type Tool } from './tools';

export interface ConvertOptions extends RunOptions, SplitOptions {
  /** Several form a pipeline, in order. */
  to?: Target | readonly Target[] | undefined;
  /** The tool that the result must work in. It chooses the encoding, the spelling and the shapes. */
  for?: string | undefined;
  /** Keeps each overload an operation of its own in that tool. Without `for`, the tool is `any`. */
  separate?: boolean | undefined;
  /** Tools of one's own, which `for` can then name. */
  tools?: readonly Tool[] | undefined;
  /** Gives the plain document that a client of this version sees. */
  pick?: string | undefined;
  /** @internal Leaves out the advice that takes a search. A run over many documents does not show it. */
  terse?: boolean | undefined;
  /** Transforms of one's own, which `to` can then name. */
  transforms?: readonly Transform[] | undefined;
  /** Encodings of one's own. They are read and written like the built-in ones. */
  encodings?: readonly Encoding[] | undefined;
}

const CHOICES = {
  queryStyle: ['object', 'flat'],
  fragmentStyle: ['keep', 'label', 'routable'],
  format: ['yaml', 'json'],
};

function refuse(cause: string, hint: string, code = 'usage'): never {
  throw new ConversionError(startOf('<options>'), { code, cause, hint });
}

/** Refuses an unknown criterion of a split, a tool where an encoding belongs, and the reverse. */
export function checkNames(options: ConvertOptions): void {
  ordersOf(options);
  const targets = [
    ...encodingNames(options.encodings),
    ...(options.transforms ?? []).map(({ name }) => name),
  ];
  const toolNames = [...(options.tools ?? []), ...tools].map(({ name }) => name);
  for (const name of [options.to ?? []].flat())
    if (typeof name === 'string' && !targets.includes(name) && toolNames.includes(name.toLowerCase()))
      refuse(
        `there is no encoding named ${JSON.stringify(name)}`,
        `${name} is a tool: use --for ${name.toLowerCase()}`,
        'unknown-encoding',
      );
  const tool = options.for;
  if (tool !== undefined && !toolNames.includes(tool) && targets.includes(tool))
    refuse(
      `there is no tool named ${JSON.stringify(tool)}`,
      `${tool} is an encoding: use --to ${tool}`,
      'unknown-tool',
    );
}

const isEntry = (entry: unknown): boolean =>
  ['operation', 'by'].every((key) => typeof (entry as Record<string, unknown> | null)?.[key] === 'string');

function checkSplits({ splitBy, splits, undo }: ConvertOptions): void {
  const criteria: unknown[] = [splitBy ?? []].flat();
  const entries: unknown = splits ?? [];
  if (criteria.some((each) => typeof each !== 'string'))
    refuse('splitBy must be a string, or a list of them', "write it as in splitBy: 'union'");
  if (!Array.isArray(entries) || !entries.every(isEntry))
    refuse(
      'splits must be a list of entries',
      "write it as in splits: [{ operation: 'getReport', by: 'query.kind' }]",
    );
  if (undo && criteria.length + entries.length > 0)
    refuse('undo excludes splitBy and splits', 'split the result in a second call');
}

export function checkArguments(source: unknown, options: ConvertOptions): void {
  if (typeof source !== 'string')
    refuse('the document is not a string', "give its text, as readFileSync(file, 'utf8') does");
  if (typeof options !== 'object' || options === null)
    refuse('the options are not an object', "say what to make, as in convert(text, { to: 'fragment' })");
  for (const [name, example] of Object.entries({ pick: '2', for: 'any', tag: 'kind', file: 'api.yaml' })) {
    const value: unknown = options[name as keyof ConvertOptions];
    if (value !== undefined && value !== null && typeof value !== 'string')
      refuse(`${name} must be a string`, `write it in quotes, as in ${name}: '${example}'`);
  }
  if (options.pick === '' || options.pick === null) refuse('pick names no version', "give one, such as '2'");
  if (options.undo && [options.to ?? [], options.for ?? [], options.pick ?? []].flat().length > 0)
    refuse('undo excludes to, for and pick', 'convert the result in a second call');
  if (options.undo && options.separate)
    refuse('undo excludes separate', 'convert the result in a second call');
  checkSplits(options);
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      refuse(`${name} cannot be ${value}`, `use one of ${choices.join(', ')}`);
  }
  checkNames(options);
}

const NAMES = Object.keys({
  to: true,
  for: true,
  separate: true,
  tools: true,
  pick: true,
  splitBy: true,
  splits: true,
  skipsSplit: true,
  terse: true,
  transforms: true,
  encodings: true,
  file: true,
  load: true,
  select: true,
  strip: true,
  format: true,
  writeChunk: true,
  rights: true,
  from: true,
  tag: true,
  queryStyle: true,
  fragmentStyle: true,
  depth: true,
  multiSegment: true,
  undo: true,
  reversible: true,
  skipsWayBack: true,
  isOneFile: true,
} satisfies Record<keyof ConvertOptions, true>);

/** Keys of a configuration, which callers pass on, and which only look like slips. */
const PASSED_ON = ['strict', 'files'];

/** A caller may keep keys of its own among the options, so only a likely slip gets a note. */
export function noteMisspelledOptions(options: ConvertOptions, specification: Specification): void {
  for (const key of Object.keys(options)) {
    const likely = NAMES.includes(key) || PASSED_ON.includes(key) ? undefined : likelyName(key, NAMES);
    if (likely === undefined) continue;
    specification.report('info', undefined, {
      code: 'unknown-option',
      cause: `there is no option named ${key}, so it has no effect`,
      hint: `did you mean ${likely}?`,
    });
  }
}
