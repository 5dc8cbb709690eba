import {
  COMMON_FORM,
  currentEncoding,
  detect,
  outdatedImportIn,
  RECORD_PREFIX,
  recordedSource,
  toEncoding,
  tree,
  type Context,
  type Encoding,
  type Family,
  type Node,
  type Reading,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { detour } from './detour';

/** A step that converts to an encoding. It first takes in what has changed under the families that were converted before. */

const outdatedImport = ({ items }: Family, specification: Specification): Node | undefined =>
  items.map(({ entry }) => outdatedImportIn(entry.value, specification)).find(Boolean);

function refreshed(
  input: Specification,
  target: Encoding,
  known: readonly Encoding[],
  context: Context,
): Specification {
  if (!tree.mayMention(input.files.root.root, RECORD_PREFIX)) return input;
  const staying = [target.name, ...(target.covers ?? [])];
  const isOutdated = ({ family, encodings }: Reading): boolean =>
    outdatedImport(family, input) !== undefined ||
    encodings.every((encoding) => staying.includes(encoding.name) && encoding.isOutdated?.(family, input));
  const announced = (specification: Specification): Reading[] =>
    detect(specification, known, { skipped: known.map(({ name }) => name) }).filter(({ family }) =>
      context.selects(family.items[0]?.entry.key ?? ''),
    );
  const readings = announced(input).filter(isOutdated);
  if (readings.length === 0) return input;

  const via = (reading: Reading): string => recordedSource(reading, input)?.name ?? COMMON_FORM;
  const result = detour(input, { readings, via }, known, context);
  for (const reading of readings) {
    input.report('info', reading.family.items[0]?.entry, {
      code: 'refreshed',
      cause: `${reading.family.items[0]?.entry.key ?? ''} is written as ${currentEncoding(reading)} anew, since what it was made from has changed`,
    });
  }
  for (const note of announced(result).flatMap(({ family }) => outdatedImport(family, result) ?? [])) {
    result.report('warning', note, {
      code: 'outdated-copy',
      cause: `${tree.textOf(tree.dig(note, ['written', 'from'])) ?? ''} has changed, and so has the copy that was made of it, which stays as it is`,
      hint: 'run --undo, carry the edits of the copy over to that file, and put the $ref back',
    });
  }
  return result;
}

export function encodingStep(target: Encoding, known: readonly Encoding[]): Transform {
  const step = toEncoding(target, known);
  return {
    name: step.name,
    apply: (input, context) => step.apply(refreshed(input, target, known, context), context),
  };
}
