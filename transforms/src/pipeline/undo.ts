import {
  COMMON_FORM,
  currentEncoding,
  type Context,
  type GroupChange,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { spellingsIn, undoSpellings } from '../spellings/spelling';
import { unsplit } from '../split/way-back/unsplit';
import type { Driver } from './driver';
import { hiddenShapes, recordedTool } from './history';
import { readingsOf } from './layers/encoding';
import { spellingStep } from './spelling-step';

/** Takes a document back to what it was before every conversion that left a record, or else to a split. */
export function undoAll(input: Specification, driver: Driver, context: Context): Specification {
  const result = driver.liftAll(input, context);
  // The author's own encoding may hide its operations. It stays, and the spelling is taken back beneath it.
  return hiddenShapes(result, driver.encodings).size > 0
    ? spellingStep({ name: 'undo', apply: undoSpellings }, driver).apply(result, context)
    : result;
}

/** Returns the encodings that stay for lack of a record. Beside undone paths, only the same encoding is likely to be ours. */
function encodingsLeft(
  result: Specification,
  changes: readonly GroupChange[],
  driver: Driver,
  { selects }: Context,
): string[] {
  const undone = changes.filter(({ from }) => driver.encodings.some(({ name }) => name === from));
  const [names, shapes] = [undone.map(({ from }) => from), undone.map(({ path }) => openapi.shapeOf(path))];
  const isUndone = new Set(shapes);
  const left = readingsOf(result, driver.encodings)
    .filter(({ family }) => selects(family.items[0]?.entry.key ?? '') && !isUndone.has(family.shape))
    .map(currentEncoding);
  return [...new Set(left)].filter((name) => names.length === 0 || names.includes(name));
}

function noteLeft(specification: Specification, name: string, flag: string): void {
  specification.report('info', undefined, {
    code: 'not-undone',
    cause: `some paths are written as ${name} and have no record, so they stay`,
    hint: `if a conversion wrote them, it needed none: name what they were, as in --to ${flag}`,
  });
}

/** Returns the step of `--undo`, which also says what it could not take back. */
export const undoStep = (driver: Driver): Transform => ({
  name: 'undo',
  apply(input, context) {
    const changes: GroupChange[] = [];
    const noting: Context = { ...context, changed: (change) => changes.push(change) };
    // The layers above a split come off first, and those that it was made on afterwards.
    const lifted = undoAll(input, driver, noting);
    const whole = unsplit(lifted, noting);
    const result = whole === lifted ? lifted : undoAll(whole, driver, noting);
    for (const change of changes) context.changed(change);
    // Every step of `--for` leaves a record, so what is left is the author's own.
    if (recordedTool(input) !== undefined) return result;

    const encodings = encodingsLeft(result, changes, driver, context);
    // Beside a step that is taken back, a spelling without a record is most likely the author's own.
    const spellings = result === input ? spellingsIn(result) : [];
    for (const name of encodings) noteLeft(result, name, name === COMMON_FORM ? 'query' : 'fragment');
    for (const name of spellings) noteLeft(result, name, name === 'greedy' ? 'x-multi-segment' : 'greedy');
    if (result === input && encodings.length + spellings.length === 0)
      input.report('info', undefined, {
        code: 'nothing-to-convert',
        cause: 'nothing to undo: the document has no records',
      });
    return result;
  },
});
