import { ConversionError } from '../diagnostic';
import { LIMITS } from '../limits';
import { likelyCause } from './yaml/likely-cause';
import { positionAt } from './tree/source-text';
import type { Origin, Source } from './tree/node';

const HINTS = {
  json: 'look for a missing or extra comma, quote or bracket here or just before',
  yaml: 'check the indentation, quotes and brackets on this line and the one before',
};

export function invalidSyntax(source: Source, at: number, symptom: string): ConversionError {
  const stop = Math.max(0, Math.min(at, source.text.length - 1));
  const { offset, reason, hint } = likelyCause(source, stop) ?? {
    offset: stop,
    reason: symptom,
    hint: HINTS[source.format],
  };
  return new ConversionError(positionAt(source, offset), {
    code: 'invalid-syntax',
    cause: `this is not valid ${source.format.toUpperCase()}: ${reason}`,
    hint,
  });
}

export const tooDeep = (source: Source, offset: number): ConversionError =>
  new ConversionError(positionAt(source, offset), {
    code: 'nesting-limit',
    cause: `the nesting is deeper than the limit of ${LIMITS.nesting} levels`,
    hint: 'move inner schemas to components and refer to them with $ref',
  });

export const unsupportedKey = ({ source, head }: Origin, why: string): ConversionError =>
  new ConversionError(positionAt(source, head), {
    code: 'unsupported-key',
    cause: `a key like this one, which is more than a string, ${why}`,
    hint: 'write it as a plain string, as OpenAPI asks',
  });
