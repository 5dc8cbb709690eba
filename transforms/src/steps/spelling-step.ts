import {
  COMMON_FORM,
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

/** A step that spells parameters anew must also reach the operations that an encoding keeps out of sight. */

export function hidingOperations(specification: Specification, known: readonly Encoding[]): Reading[] {
  if (!known.some(({ hidesOperations }) => hidesOperations)) return [];
  return detect(specification, known, { skipped: known.map(({ name }) => name) }).filter(({ encodings }) =>
    encodings.some(({ hidesOperations }) => hidesOperations),
  );
}

/** Those that the step would change, by a trial in the common form. */
function concerned(
  input: Specification,
  hiding: readonly Reading[],
  step: Transform,
  known: readonly Encoding[],
  context: Context,
): Reading[] {
  const flat = convertSome(input, new Set(hiding.map(({ family }) => family.shape)), COMMON_FORM, known, {});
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
    openapi.declareLists(input, known);
    const hiding = hidingOperations(input, known);
    const readings = hiding.length > 0 ? concerned(input, hiding, spelling, known, context) : [];
    const between = (specification: Specification): Specification => spelling.apply(specification, context);
    return readings.length > 0 ? detour(input, { readings, between }, known, context) : between(input);
  },
});
