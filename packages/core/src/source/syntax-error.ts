import { ConversionError } from '../diagnostic';
import { LIMITS } from '../limits';
import { positionAt, type Source } from './origin';

export const invalidSyntax = (source: Source, offset: number, reason: string): ConversionError =>
  new ConversionError(positionAt(source, Math.max(0, Math.min(offset, source.text.length - 1))), {
    code: 'invalid-syntax',
    cause: `this is not valid ${source.format.toUpperCase()}: ${reason}`,
    hint:
      source.format === 'json'
        ? 'look for a missing or extra comma, quote or bracket here or just before'
        : 'check the indentation, quotes and brackets on this line and the one before',
  });

export const tooDeep = (source: Source, offset: number): ConversionError =>
  new ConversionError(positionAt(source, offset), {
    code: 'nesting-limit',
    cause: `the nesting is deeper than the limit of ${LIMITS.nesting} levels`,
    hint: 'move inner schemas to components and refer to them with $ref',
  });
