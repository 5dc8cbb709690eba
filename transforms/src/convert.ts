import {
  asMapping,
  ConversionError,
  declareLists,
  encodingsIn,
  run,
  startOf,
  toEncoding,
  Specification,
  type Encoding,
  type Result,
  type RunOptions,
  type Transform,
} from '@oas-xform/core';
import { pickVersion } from './documents/pick/pick';
import { documents } from './documents/target';
import { checkKeys } from './keys/check-keys';
import { spellings, spellingsIn } from './multi-segment/spelling';
import { ALIASES, encodings } from './registry';
import { adviseOnTools, forTool, toolNamed, unshape, type Tool } from './tools';

/** The name of an encoding, or a transform of one's own. */
export type Target = string | Transform;

export interface ConvertOptions extends RunOptions {
  /** Several form a pipeline, in order. */
  to?: Target | readonly Target[] | undefined;
  /** Takes the document back to what it was, from its records alone. */
  undo?: boolean | undefined;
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

/** Every name that `to` and `from` take. */
export const encodingNames = (own: readonly Encoding[] = []): string[] =>
  [...own, ...encodings, documents, ...spellings].map(({ name }) => name);

/** The transform that writes an encoding. */
export function transformTo(
  name: string,
  own: readonly Encoding[] = [],
  transforms: readonly Transform[] = [],
): Transform {
  const named = transforms.find((each) => each.name === name);
  if (named) return named;
  const wanted = ALIASES.get(name) ?? name;
  const known = [...own, ...encodings];
  const encoding = known.find((each) => each.name === wanted);
  if (encoding) return toEncoding(encoding, known);
  if (wanted === documents.name) return documents;
  const spelling = spellings.find((each) => each.name === wanted);
  if (spelling) {
    return {
      name: wanted,
      apply(specification, context) {
        declareLists(specification, known);
        return spelling.apply(specification, context);
      },
    };
  }
  throw new ConversionError(startOf('<options>'), {
    code: 'unknown-encoding',
    cause: `there is no encoding named ${JSON.stringify(name)}`,
    hint: `use one of ${[...encodingNames(own), ...transforms.map((each) => each.name)].join(', ')}`,
  });
}

/** A transform of the user's own may be written in JavaScript, where no type holds it to its contract. */
function checked(result: unknown, { name }: Transform, given: Specification): Specification {
  if (result instanceof Specification && asMapping(result.root)) return result;
  if (result instanceof Promise) result.catch(() => undefined);
  return given.fail(undefined, {
    code: 'bad-transform',
    cause: `the transform ${name} gave ${result instanceof Promise ? 'a promise' : 'no specification'}`,
    hint: 'apply is synchronous, and returns the specification that it was given or specification.with(tree)',
  });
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
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      refuse(`${name} cannot be ${value}`, `use one of ${choices.join(', ')}`);
  }
}

/** One transform that applies several in order. */
export function pipeline(...targets: Target[]): Transform {
  const transforms = targets.map((target) => (typeof target === 'string' ? transformTo(target) : target));
  return {
    name: transforms.map(({ name }) => name).join(', '),
    apply: (specification, context) =>
      transforms.reduce(
        (current, transform) => checked(transform.apply(current, context), transform, current),
        specification,
      ),
  };
}

function explainNoChange(
  specification: Specification,
  targets: readonly string[],
  own: readonly Encoding[],
): void {
  // Inferring these means reading every operation, only to say that they are merged already.
  const merged = targets.includes('discriminator') ? ['discriminator', 'media-type'] : [];
  const seen = [...encodingsIn(specification, [...own, ...encodings], merged), ...spellingsIn(specification)];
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
          encodings: [...own, ...encodings],
          undo: pipeline({ name: 'unshape', apply: unshape }, 'fragment'),
          pipeline: (targets) => pipeline(...stepsOf(targets)),
        });
  const explained: Transform = {
    name: all.name,
    apply(specification, context) {
      const areKeysClear = checkKeys(specification, context.options);
      const result = all.apply(specification, context);
      if (result === specification && areKeysClear && all.name !== '')
        explainNoChange(specification, all.name.split(', '), own);
      if (options.for === undefined && result !== specification) adviseOnTools(result);
      return result;
    },
  };
  const picking = options.pick === undefined ? [] : [pickVersion(options.pick, own)];
  return run(source, [...picking, explained], { ...options, from });
}
