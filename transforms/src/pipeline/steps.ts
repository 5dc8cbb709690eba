import {
  ConversionError,
  describeUnknown,
  readOverloads,
  Specification,
  startOf,
  type Encoding,
  type Transform,
} from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { documents } from '../versions/target';
import { spellings } from '../spellings/spelling';
import { ALIASES, encodingsWith } from '../registry';
import { withImposedTags } from '../way-back/merged/imposed-tag';
import { unshape } from '../way-back/patch/unshape';
import { Driver } from './driver';
import { encodingStep } from './encoding-step';
import { spellingStep } from './spelling-step';

/** The steps of a conversion, by name, and pipelines of them. */

/** The name of an encoding, or a transform of one's own. */
export type Target = string | Transform;

/** Every name that `from` takes. */
export const encodingNames = (own: readonly Encoding[] = []): string[] =>
  [...encodingsWith(own), documents, ...spellings].map(({ name }) => name);

/** Those of them that `to` takes too. */
export function writableNames(own: readonly Encoding[] = []): string[] {
  const readOnly = encodingsWith(own).flatMap((each) => (each.readOnly ? each.name : []));
  return encodingNames(own).filter((name) => !readOnly.includes(name));
}

/** The transform that writes an encoding. */
export function transformTo(
  name: string,
  own: readonly Encoding[] = [],
  transforms: readonly Transform[] = [],
): Transform {
  const wanted = ALIASES.get(name) ?? name;
  const isWanted = (each: { readonly name: string }): boolean => each.name === wanted;
  const known = encodingsWith(own);
  const [encoding, spelling] = [known.find(isWanted), spellings.find(isWanted)];
  const transform =
    transforms.find((each) => each.name === name) ??
    (encoding && encodingStep(encoding, new Driver(known))) ??
    (spelling && spellingStep(spelling, new Driver(known))) ??
    [documents].find(isWanted);
  if (transform) return transform;
  throw new ConversionError(startOf('<options>'), {
    code: 'unknown-encoding',
    ...describeUnknown('encoding', name, [...writableNames(own), ...transforms.map((each) => each.name)]),
  });
}

/** Reads a document for routing: every overload gets a key of its own, and all that selects it on the wire. */
export function readAllOverloads(
  specification: Specification,
  own: readonly Encoding[] = [],
  from: readonly string[] = [],
): ReturnType<typeof readOverloads> {
  const written = unshape(specification);
  const read = readOverloads(written, encodingsWith(own), from);
  return { ...read, specification: withImposedTags(read.specification, written) };
}

/** A transform of the user's own may be written in JavaScript, where no type holds it to its contract. */
function checked(result: unknown, { name }: Transform, given: Specification): Specification {
  if (result instanceof Specification && tree.asMapping(result.root)) return result;
  if (result instanceof Promise) result.catch(() => undefined);
  return given.fail(undefined, {
    code: 'bad-transform',
    cause: `the transform ${name} gave ${result instanceof Promise ? 'a promise' : 'no specification'}`,
    hint: 'apply is synchronous, and returns the specification that it was given or specification.with(tree)',
  });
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
