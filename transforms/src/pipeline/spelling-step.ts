import {
  declarationOf,
  recordsIn,
  type Context,
  type Family,
  type Overload,
  type PathItem,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { recordedTemplate, shapesOf, spelledSets } from '../spellings/related';
import { hasOperations, itemsOf, spansOf } from '../spellings/spans';
import { holdsSeveral } from '../path-items/rows';
import { everywhere, silent, type Driver, type Needs } from './driver';
import { hiddenShapes, isFresh, shapesSpelledEarly } from './history';

const shapeOfItem = ({ entry }: PathItem): string => openapi.shapeOf(entry.key);

const encodingOf = (shapes: ReadonlySet<string>): Needs => ({
  encoding: shapes.size > 0 ? ({ shape }) => shapes.has(shape) : undefined,
});

/** Whether a parameter spans segments in only some overloads of a method, so that one key cannot speak for them all. */
function spansInSome({ items }: Family, specification: Specification, { options }: Context): boolean {
  const multiSegment = [options.multiSegment ?? []].flat();
  const spansOfOverload = ({ path, parameters }: Overload): string =>
    openapi
      .pathParametersOf(path, parameters, specification, multiSegment)
      .map(({ spansBy }) => spansBy !== undefined)
      .join();
  return model
    .groupsOf(items, specification)
    .some(({ overloads }) => new Set(overloads.map(spansOfOverload)).size > 1);
}

/** Whether a conversion made a list of overloads here. Its records would be missing from the copies of the list. */
const isRecordedList = ({ entry: { value } }: PathItem, specification: Specification): boolean =>
  openapi.operationsOf(value).some((method) => openapi.holdsList(method.value, specification)) &&
  recordsIn(value, specification).some(({ key }) => declarationOf(key)?.reader !== 'spelling');

/** Returns the shapes of the families whose keys in `x-ms-paths` span segments, while their base path does not. */
function shapesLeavingTheirBase(specification: Specification): string[] {
  if (!tree.has(specification.root, 'x-ms-paths')) return [];
  const spans = (item: PathItem): boolean => spansOf(item, specification).length > 0;
  return model.familiesOf(specification).flatMap(({ shape, items }) => {
    const bases = items.filter((item) => item.section === 'paths' && hasOperations(item));
    return bases.length > 0 && !bases.some(spans) && items.some(spans) ? shape : [];
  });
}

/** Returns the shapes of the merged families in which a marker or a pattern is about to move into the key. */
function shapesWithUnwrittenSpans(specification: Specification): string[] {
  const isCandidate = (item: PathItem): boolean =>
    holdsSeveral(item.entry.value, specification) &&
    spansOf(item, specification).some(({ variable }) => !variable.spelling);
  return model
    .familiesOf(specification)
    .flatMap(({ shape, items }) => (items.some(isCandidate) ? shape : []));
}

/** Whether the keys and the text rule out that any parameter spans segments. It saves reading every operation. */
function hasOnlyPlainParameters(specification: Specification, { options }: Context): boolean {
  const variables = model
    .writtenItems(specification.root)
    .flatMap(({ entry }) => openapi.variablesOf(openapi.splitKey(entry.key).path));
  const mayBeDeclared =
    [options.multiSegment ?? []].flat().length > 0 ||
    ['x-multi', 'pattern'].some((word) => tree.mayMention(specification.root, word));
  return variables.every(({ spelling }) => !spelling && !mayBeDeclared);
}

/** Returns the shapes of the path items that are in `before` and not in `after`, with those that depend on them. */
function changedShapes(before: Specification, after: Specification): Set<string> {
  const kept = new Set(model.writtenItems(after.root).map(({ entry }) => entry));
  const gone = model.writtenItems(before.root).filter(({ entry }) => !kept.has(entry));
  const shapes = new Set(gone.map(shapeOfItem));
  const related = spelledSets(before).filter((set) => set.some((item) => shapes.has(shapeOfItem(item))));
  return new Set([...shapes, ...related.flat().map(shapeOfItem)]);
}

/**
 * Returns the step that writes a spelling. It usually works on the operations as it finds them, merged or not. It goes
 * beneath the encoding where an earlier spelling is, where the operations are hidden, and where they must part.
 */
export function spellingStep(spelling: Transform, driver: Driver): Transform {
  function respell(input: Specification, context: Context): Specification {
    if (isFresh(input) && hasOnlyPlainParameters(input, context) && context.options.depth === undefined)
      return input;
    const early = shapesSpelledEarly(input, driver.encodings);
    const lists = itemsOf(input).filter(
      (item) =>
        isRecordedList(item, input) &&
        !recordedTemplate(item) &&
        spansOf(item, input, [context.options.multiSegment ?? []].flat()).length > 0,
    );
    const outOfReach = new Set([
      ...early,
      ...hiddenShapes(input, driver.encodings),
      ...shapesOf(lists),
      ...shapesLeavingTheirBase(input),
    ]);
    const mayPart = spelling.name === openapi.MULTI_SEGMENT ? [] : shapesWithUnwrittenSpans(input);
    const candidates = new Set(
      [...outOfReach, ...mayPart].filter((shape) => outOfReach.has(shape) || context.selects(shape)),
    );
    if (candidates.size === 0) return spelling.apply(input, context);

    // A trial tells which of them change. The others keep their encoding, and so their bytes.
    const trial = driver.lift(input, encodingOf(candidates), silent(context)).specification;
    const changed = changedShapes(trial, spelling.apply(trial, silent(context)));
    const lifted = new Set(
      model
        .familiesOf(trial)
        .filter(({ shape }) => changed.has(shape) && candidates.has(shape))
        .filter((family) => outOfReach.has(family.shape) || spansInSome(family, trial, context))
        .map(({ shape }) => shape),
    );
    const isLeftAlone = (shape: string): boolean => early.has(shape) && !lifted.has(shape);
    const selects: Context['selects'] = (key, method) =>
      !isLeftAlone(openapi.shapeOf(key)) && context.selects(key, method);
    return driver.beneath(input, encodingOf(lifted), context, (each) =>
      spelling.apply(each, { ...context, selects }),
    );
  }
  return {
    name: spelling.name,
    apply: (input, context) =>
      driver.beneath(input, { shapes: everywhere }, context, (unshaped) => respell(unshaped, context)),
  };
}
