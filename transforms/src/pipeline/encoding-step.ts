import {
  COMMON_FORM,
  ConversionError,
  currentEncoding,
  detect,
  outdatedImportIn,
  toEncoding,
  type Context,
  type Encoding,
  type Family,
  type Node,
  type Reading,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { holdsSeveral } from '../path-items/rows';
import { mergedBy } from '../way-back/merged/stored';
import { everywhere, silent, type Driver, type Needs } from './driver';
import type { Lifted, Where } from './layers/layer';

const outdatedImport = ({ items }: Family, specification: Specification): Node | undefined =>
  items.map(({ entry }) => outdatedImportIn(entry.value, specification)).find(Boolean);

/** Lifts the encoding and puts it back wherever its source has changed: a record, a component or another file. */
function refresh(input: Specification, target: Encoding, driver: Driver, context: Context): Specification {
  if (openapi.filesThatMayHold(input.files, 'records').length === 0) return input;
  const staying = [target.name, ...(target.covers ?? [])];
  const outdatedIn = (specification: Specification): Reading[] =>
    detect(specification, driver.encodings, { skipped: driver.encodings.map(({ name }) => name) }).filter(
      ({ family, encodings }) =>
        context.selects(family.items[0]?.entry.key ?? '') &&
        (outdatedImport(family, specification) !== undefined ||
          encodings.every((each) => staying.includes(each.name) && each.isOutdated?.(family, specification))),
    );
  const readings = outdatedIn(input);
  if (readings.length === 0) return input;

  const known = new Map([[input, readings]]);
  const isOutdated: Where = (family, specification) => {
    if (!known.has(specification)) known.set(specification, outdatedIn(specification));
    return known.get(specification)?.some((reading) => reading.family === family) === true;
  };
  const lifted = driver.lift(input, { lateSpelling: isOutdated, encoding: isOutdated }, silent(context));
  const result = lifted.putBack(lifted.specification);
  for (const reading of readings) {
    input.report('info', reading.family.items[0]?.entry, {
      code: 'refreshed',
      cause: `${reading.family.items[0]?.entry.key ?? ''} is written as ${currentEncoding(reading)} anew, since what it was made from has changed`,
    });
  }
  for (const note of outdatedIn(result).flatMap(({ family }) => outdatedImport(family, result) ?? [])) {
    result.report('warning', note, {
      code: 'outdated-copy',
      cause: `${tree.textOf(tree.dig(note, ['written', 'from'])) ?? ''} has changed, and so has the copy that was made of it, which stays as it is`,
      hint: 'run --undo, carry the edits of the copy over to that file, and put the $ref back',
    });
  }
  return result;
}

/**
 * Chooses the families whose late spelling is in the way. The spelling edited and copied a merged operation or a list
 * as one, and its records would not fit the parts. Between keys, it may have copied what an encoding added.
 */
function lateSpellingInTheWay(target: Encoding, { selects }: Context): Where {
  const writesKeys = target.inKeys === true || target.name === COMMON_FORM;
  const staying = [target.name, ...(target.covers ?? [])];
  const isInTheWay = ({ entry, section }: model.PathItem, specification: Specification): boolean => {
    if (!writesKeys)
      return openapi
        .operationsOf(entry.value)
        .some(({ value }) => !staying.includes(mergedBy(value) ?? target.name));
    const hasLabel = model.fragmentOf(entry.key) !== undefined || openapi.splitKey(entry.key).prefix !== '';
    return hasLabel || section !== 'paths' || holdsSeveral(entry.value, specification);
  };
  return ({ items }, specification) =>
    items.some((item) => selects(item.entry.key) && isInTheWay(item, specification));
}

/** A spelling that cannot be taken back, as when a copy was edited, stays on. That does not stop this step. */
function liftedIfPossible(input: Specification, needs: Needs, driver: Driver, context: Context): Lifted {
  try {
    return driver.lift(input, needs, silent(context));
  } catch (error) {
    if (error instanceof ConversionError) return driver.lift(input, {}, context);
    throw error;
  }
}

/** Returns the step that writes an encoding of overloads. */
export function encodingStep(target: Encoding, driver: Driver): Transform {
  const write = toEncoding(target, driver.encodings);
  return {
    name: write.name,
    apply: (input, context) =>
      driver.beneath(input, { shapes: everywhere }, context, (unshaped) => {
        const current = refresh(unshaped, target, driver, context);
        const needs = { lateSpelling: lateSpellingInTheWay(target, context) };
        const lifted = liftedIfPossible(current, needs, driver, context);
        const written = write.apply(lifted.specification, context);
        return written === lifted.specification ? current : lifted.putBack(written);
      }),
  };
}
