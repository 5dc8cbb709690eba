import { ConversionError, startOf, type Diagnostic, type Position } from '@oas-xform/core';

/** Stands for the file in a diagnostic that is about the flags or options. */
export const OPTIONS = '<options>';

export const usageError = (cause: string, hint: string): ConversionError =>
  new ConversionError(startOf(OPTIONS), { code: 'usage', cause, hint });

/** The position that follows `text`, the start of a file. */
export function positionAfter(file: string, text: string): Position {
  const lines = text.split('\n');
  return { file, line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

export const messageOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);

/** Whatever was thrown while working on `file`, as something to tell the user. */
export function diagnosticOf(error: unknown, file: string = OPTIONS): Diagnostic {
  if (error instanceof ConversionError) return error.diagnostic;
  return {
    severity: 'error',
    code: 'internal-error',
    cause: messageOf(error),
    hint: 'unless a transform of your own threw this, it is a bug in oas-xform: please report it',
    ...startOf(file),
  };
}
