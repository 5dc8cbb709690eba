import {
  COMMON_FORM,
  currentEncoding,
  detect,
  openapi,
  recordedSource,
  type Context,
  type Encoding,
  type Reading,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { buriedItems } from '../multi-segment/buried';
import { spellingsIn, undoSpellings } from '../multi-segment/spelling';
import { unshape } from '../tools/record/unshape';
import { convertSome } from './detour';
import { hidingOperations } from './spelling-step';

/** Takes a document back to what it was, from its records alone. */

const readingsOf = (
  specification: Specification,
  known: readonly Encoding[],
  { selects }: Context,
): Reading[] =>
  detect(specification, known, { skipped: known.flatMap(({ name, inKeys }) => (inKeys ? [] : name)) }).filter(
    ({ family }) => selects(family.items[0]?.entry.key ?? ''),
  );

/** Gives the result, and the encodings that had no record. */
function undoEncodings(
  input: Specification,
  known: readonly Encoding[],
  context: Context,
): { result: Specification; unrecorded: Set<string> } {
  const shapesBySource = new Map<string, Set<string>>();
  const unrecorded = new Set<string>();
  const undone = new Set<string>();
  for (const reading of readingsOf(input, known, context)) {
    // No conversion wrote these.
    if (reading.encodings.every(({ readOnly }) => readOnly)) continue;
    const current = currentEncoding(reading);
    const source = recordedSource(reading, input)?.name ?? current;
    (source === current ? unrecorded : undone).add(current);
    if (source !== current)
      shapesBySource.set(source, (shapesBySource.get(source) ?? new Set<string>()).add(reading.family.shape));
  }
  const result = [...shapesBySource].reduce(
    (current, [source, shapes]) =>
      convertSome(current, shapes, source, known, { undo: true }, (change) => context.changed(change)),
    input,
  );
  // Beside families that are taken back, only those in the same encoding are likely to be from the same step.
  return {
    result,
    unrecorded: new Set([...unrecorded].filter((name) => undone.size === 0 || undone.has(name))),
  };
}

function explainRest(specification: Specification, names: readonly string[]): void {
  const flagFor = (name: string): string => (name === COMMON_FORM ? '--to query' : '--to fragment');
  const spellings = spellingsIn(specification);
  for (const name of names) {
    specification.report('info', undefined, {
      code: 'not-undone',
      cause: `some paths are written as ${name} and have no record, so they stay`,
      hint: `if a conversion wrote them, it needed none: name what they were, as in ${spellings.includes(name) ? `--to ${name === 'greedy' ? 'x-multi-segment' : 'greedy'}` : flagFor(name)}`,
    });
  }
}

export const undoStep = (known: readonly Encoding[]): Transform => ({
  name: 'undo',
  apply(input, context) {
    const plain = unshape(input);
    // A spelling whose record is in sight came last. One inside the record of an encoding came before that.
    openapi.declareLists(plain, known);
    const hidden = new Set([
      ...buriedItems(plain).map(({ entry }) => openapi.shapeOf(entry.key)),
      ...hidingOperations(plain, known).map(({ family }) => family.shape),
    ]);
    const selects: Context['selects'] = (key, method) =>
      !hidden.has(openapi.shapeOf(key)) && context.selects(key, method);
    const spelled = undoSpellings(plain, { ...context, selects });
    const { result: encoded, unrecorded } = undoEncodings(spelled, known, context);
    const result = undoSpellings(encoded, context);

    // Beside a step that is taken back, a spelling without a record is most likely the author's own.
    const unrecordedSpellings = result === input ? spellingsIn(result) : [];
    if (plain === input) explainRest(result, [...unrecorded, ...unrecordedSpellings]);
    if (result === input && unrecorded.size + unrecordedSpellings.length === 0)
      input.report('info', undefined, {
        code: 'nothing-to-convert',
        cause: 'nothing to undo: the document has no records',
      });
    return result;
  },
});
