import {
  COMMON_FORM,
  currentEncoding,
  detect,
  groupBy,
  RECORDS,
  recordedSource,
  toEncoding,
  type Context,
  type Encoding,
  type Node,
  type PathItem,
  type Reading,
  type Specification,
  type TransformOptions,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { earlierPaths } from '../../spellings/related';
import { hasSplit } from '../../split/way-back/record';
import { encodingOptionsOf } from '../history';
import type { Layer } from './layer';

/** One family that is taken out of its encoding. */
interface Move {
  readonly reading: Reading;
  /** The encoding that it is in. */
  readonly current: string;
  /** The encoding that it is taken to. */
  readonly source: string;
}

/** Returns the families that are in some encoding. A hand-written union counts only if a record names it. */
export const readingsOf = (specification: Specification, encodings: readonly Encoding[]): Reading[] =>
  detect(specification, encodings, {
    skipped: encodings.flatMap(({ name, inKeys }) => (inKeys ? [] : name)),
  }).filter((reading) => !reading.encodings.every(({ readOnly }) => readOnly));

/**
 * A family goes back to the encoding that its records name. If a step is to work on it there, its operations must be
 * in sight, so it goes to the common form where they would not be.
 */
function moveOf(
  reading: Reading,
  specification: Specification,
  encodings: readonly Encoding[],
  { options }: Context,
): Move {
  const current = currentEncoding(reading);
  const source = recordedSource(reading, specification)?.name ?? current;
  const isHidden = encodings.some(({ name, hidesOperations }) => name === source && hidesOperations);
  // A split came after that encoding, and its overloads are made one operation again in the common form.
  const stopsShort = hasSplit(reading.family) || (isHidden && !options.undo);
  return { reading, current, source: stopsShort ? COMMON_FORM : source };
}

/** Converts the families of these shapes, whatever the user selected. */
function convertShapes(
  specification: Specification,
  shapes: ReadonlySet<string>,
  name: string,
  encodings: readonly Encoding[],
  context: Omit<Context, 'selects'>,
): Specification {
  const target =
    encodings.find((encoding) => encoding.name === name) ??
    specification.fail(undefined, {
      code: 'unknown-encoding',
      cause: `a record names the encoding ${JSON.stringify(name)}, and there is none of that name`,
      hint: 'give the configuration that has it, with --config',
    });
  const selects = (key: string): boolean => shapes.has(openapi.shapeOf(key));
  return toEncoding(target, encodings).apply(specification, { ...context, selects });
}

const shapesOf = (moves: readonly Move[]): Set<string> =>
  new Set(moves.map(({ reading }) => reading.family.shape));

/** Returns the shapes that some families have after a step, which may have respelled, parted or copied their paths. */
function shapesAfter(shapes: ReadonlySet<string>, before: Specification, after: Specification): Set<string> {
  const isOurs = ({ entry }: PathItem): boolean => shapes.has(openapi.shapeOf(entry.key));
  const earlier = [...earlierPaths(before)];
  const outlines = new Set(earlier.flatMap(([item, path]) => (isOurs(item) ? openapi.outlineOf(path) : [])));
  const otherKeys = new Set(earlier.flatMap(([item]) => (isOurs(item) ? [] : item.entry.key)));
  return new Set(
    [...earlierPaths(after)].flatMap(([{ entry }, path]) =>
      outlines.has(openapi.outlineOf(path)) && !otherKeys.has(entry.key) ? openapi.shapeOf(entry.key) : [],
    ),
  );
}

/** Returns the options that write a family in its encoding again. */
function optionsToPutBack(
  { reading, source }: Move,
  encodings: readonly Encoding[],
  { options }: Context,
): TransformOptions {
  const isInferred = encodings.some(({ name, suggests }) => name === source && suggests);
  const wasNoted = reading.family.items.some(({ entry }) => tree.has(entry.value, RECORDS.from.key));
  return {
    ...encodingOptionsOf(reading),
    // An encoding that does not announce itself, such as `templates`, is read only when it is named.
    from: isInferred ? [source, COMMON_FORM] : undefined,
    reversible: options.reversible === true || wasNoted,
  };
}

/** Moves the schemas that were taken out and made again to their earlier positions, to keep the diff small. */
function withSchemasInOrderOf(earlier: Specification, specification: Specification): Specification {
  const path = openapi.sectionOf('schemas', specification);
  const schemas = tree.dig(specification.root, path);
  if (!schemas || tree.has(schemas, '<<')) return specification;
  const positions = new Map(tree.keys(tree.dig(earlier.root, path)).map((key, index) => [key, index]));
  const positionOf = ({ key }: tree.Entry): number => positions.get(key) ?? positions.size;
  const sorted = (section: Node | undefined): Node =>
    tree.withEntries(
      tree.editable(section),
      tree.editable(section).entries.toSorted((a, b) => positionOf(a) - positionOf(b)),
    );
  return specification.with(tree.updateAt(specification.root, path, sorted));
}

/** The encoding that a conversion wrote the overloads in. */
export const encodingLayer: Layer = {
  lift(input, where, encodings, context) {
    const chosen = new Set(model.familiesOf(input).filter((family) => where(family, input)));
    const moves = (chosen.size > 0 ? readingsOf(input, encodings) : [])
      .filter(({ family }) => chosen.has(family))
      .map((reading) => moveOf(reading, input, encodings, context))
      .filter(({ current, source }) => current !== source);
    if (moves.length === 0) return undefined;

    const changed: Context['changed'] = (change) => context.changed(change);
    const specification = [...groupBy(moves, ({ source }) => source)].reduce((current, [source, alike]) => {
      const goesOn = !context.options.undo || alike.some(({ reading }) => hasSplit(reading.family));
      const options = { undo: true, reversible: goesOn };
      return convertShapes(current, shapesOf(alike), source, encodings, { options, changed });
    }, input);

    const optionsOf = (move: Move): TransformOptions => optionsToPutBack(move, encodings, context);
    function putBack(result: Specification): Specification {
      const batches = groupBy(moves, (move) => JSON.stringify([move.current, optionsOf(move)]));
      const written = [...batches.values()].reduce((current, alike) => {
        const shapes = shapesAfter(shapesOf(alike), specification, current);
        const options = optionsOf(alike[0]);
        return convertShapes(current, shapes, alike[0].current, encodings, { options, changed });
      }, result);
      return withSchemasInOrderOf(input, written);
    }
    return { specification, putBack };
  },
};
