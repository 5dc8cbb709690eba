import {
  COMMON_FORM,
  ConversionError,
  detect,
  model,
  openapi,
  type Context,
  type Encoding,
  type Reading,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { convertSome, detour } from './detour';

/** A step that spells parameters anew must reach those that an encoding keeps out of sight, and keep its records true. */

export const hidingParameters = (
  specification: Specification,
  known: readonly Encoding[],
  spelling: string,
): Reading[] =>
  detect(specification, known, { skipped: known.map(({ name }) => name) }).filter(
    ({ family, encodings }) =>
      openapi.variablesOf(family.shape).length > 0 &&
      encodings.some((encoding) => encoding.hidesParameters?.(family, spelling, specification)),
  );

/** Those that the step would change, by a trial in the common form. */
function concerned(
  input: Specification,
  hiding: readonly Reading[],
  step: Transform,
  known: readonly Encoding[],
  context: Context,
): Reading[] {
  const open = (readings: readonly Reading[]): Specification =>
    convertSome(input, new Set(readings.map(({ family }) => family.shape)), COMMON_FORM, known, {});
  let flat: Specification;
  try {
    flat = open(hiding);
  } catch (error) {
    if (!(error instanceof ConversionError) || error.diagnostic.code !== 'unplaced-edit') throw error;
    // An edit that blocks the split need not block this step, which then takes the operation as it stands.
    return hiding.length > 1 ? hiding.flatMap((one) => concerned(input, [one], step, known, context)) : [];
  }
  const untouched = new Set(
    model
      .writtenItems(step.apply(flat, { ...context, changed: () => undefined }).root)
      .map(({ entry }) => entry),
  );
  const changed = new Set(
    model
      .writtenItems(flat.root)
      .flatMap(({ entry }) => (untouched.has(entry) ? [] : openapi.shapeOf(entry.key))),
  );
  return hiding.filter(({ family }) => changed.has(family.shape));
}

export const spellingStep = (spelling: Transform, known: readonly Encoding[]): Transform => ({
  name: spelling.name,
  apply(input, context) {
    const hiding = hidingParameters(input, known, spelling.name);
    const readings = hiding.length > 0 ? concerned(input, hiding, spelling, known, context) : [];
    const between = (specification: Specification): Specification => spelling.apply(specification, context);
    return readings.length > 0 ? detour(input, { readings, between }, known, context) : between(input);
  },
});
