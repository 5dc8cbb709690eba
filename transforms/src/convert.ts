import {
  ConversionError,
  encodingsIn,
  model,
  run,
  startOf,
  type Specification,
  type Encoding,
  type Result,
  type RunOptions,
  type Transform,
} from '@oas-xform/core';
import { pickVersion } from './documents/pick/pick';
import { spellingsIn } from './multi-segment/spelling';
import { encodingsWith } from './registry';
import { pipeline, transformTo, type Target } from './steps';
import { undoStep } from './steps/undo';
import { adviseOnTools, forTool, toolNamed, type Tool } from './tools';

export interface ConvertOptions extends RunOptions {
  /** Several form a pipeline, in order. */
  to?: Target | readonly Target[] | undefined;
  /** The tool that the result must work in. It chooses the encoding, the spelling and the shapes. */
  for?: string | undefined;
  /** Tools of one's own, which `for` can then name. */
  tools?: readonly Tool[] | undefined;
  /** Gives the plain document that a client of this version sees. */
  pick?: string | undefined;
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

function checkArguments(source: unknown, options: ConvertOptions): void {
  const refuse = (cause: string, hint: string): never => {
    throw new ConversionError(startOf('<options>'), { code: 'usage', cause, hint });
  };
  if (typeof source !== 'string')
    refuse('the document is not a string', "give its text, as readFileSync(file, 'utf8') does");
  if (options.pick !== undefined && (typeof options.pick !== 'string' || options.pick === ''))
    refuse('pick names no version', "give it as text, such as '2'");
  if (options.undo && [options.to ?? [], options.for ?? [], options.pick ?? []].flat().length > 0)
    refuse('undo excludes to, for and pick', 'convert the result in a second call');
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      refuse(`${name} cannot be ${value}`, `use one of ${choices.join(', ')}`);
  }
}

function explainNoChange(
  specification: Specification,
  targets: readonly string[],
  own: readonly Encoding[],
): void {
  // Inferring these means reading every operation, only to say that they are merged already.
  const merged = targets.includes('discriminator') ? ['discriminator', 'media-type'] : [];
  const seen = [...encodingsIn(specification, encodingsWith(own), merged), ...spellingsIn(specification)];
  const others = seen.filter((name) => !targets.includes(name));
  const why =
    seen.length === 0
      ? `the document has no overloads${merged.length > 0 ? ' to merge' : ''} and no multi-segment parameters`
      : others.length === 0
        ? `it is written as ${seen.join(' and ')} already`
        : `what it has is ${seen.join(' and ')}`;
  specification.report('info', undefined, {
    code: 'nothing-to-convert',
    cause: `nothing to convert to ${targets.join(' or ')}: ${why}`,
  });
}

/** Converts the text of a document. Synchronous, with no I/O; throws a `ConversionError` for input it cannot take. */
export function convert(source: string, options: ConvertOptions): Result {
  checkArguments(source, options);
  const own = options.encodings ?? [];
  const from = [options.from ?? []].flat().map((name) => transformTo(name, own).name);
  const stepsOf = (targets: readonly Target[]): Transform[] =>
    targets.map((target) =>
      typeof target === 'string' ? transformTo(target, own, options.transforms) : target,
    );
  const given = stepsOf([options.to ?? []].flat());
  const all =
    options.for === undefined
      ? pipeline(...given)
      : forTool(toolNamed(options.for, options.tools), given, {
          encodings: encodingsWith(own),
          undo: undoStep(encodingsWith(own)),
          pipeline: (targets) => pipeline(...stepsOf(targets)),
        });
  const explained: Transform = {
    name: all.name,
    apply(specification, context) {
      const areKeysClear = model.checkKeys(specification, context.options.multiSegment);
      const result = all.apply(specification, context);
      if (result === specification && areKeysClear && all.name !== '')
        explainNoChange(specification, all.name.split(', '), own);
      if (options.for === undefined && result !== specification) adviseOnTools(result);
      return result;
    },
  };
  if (options.undo) return run(source, [undoStep(encodingsWith(own))], { ...options, undo: false });
  const picking = options.pick === undefined ? [] : [pickVersion(options.pick, own)];
  return run(source, [...picking, explained], { ...options, from });
}
