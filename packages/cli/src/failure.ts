import {
  ConversionError,
  OutOfMemoryError,
  startOf,
  type Diagnostic,
  type Message,
  type Position,
} from '@oas-xform/core';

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

function explain(error: unknown): Message {
  const cause = messageOf(error);
  if (error instanceof OutOfMemoryError)
    return { code: 'out-of-memory', cause: error.reason, hint: error.remedy };
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY') {
    const hint = 'give Node a larger heap, as in NODE_OPTIONS=--max-old-space-size=8192';
    return { code: 'out-of-memory', cause: 'the work needs more memory than the heap has', hint };
  }
  if (cause === 'Invalid string length') {
    const hint = 'split the document into several files joined by $ref';
    return {
      code: 'size-limit',
      cause: 'the result is longer than the longest text that Node can hold',
      hint,
    };
  }
  const hint = 'unless a transform of your own threw this, it is a bug in oas-xform: please report it';
  return { code: 'internal-error', cause, hint };
}

/** Whatever was thrown while working on `file`, as something to tell the user. */
export function diagnosticOf(error: unknown, file: string = OPTIONS): Diagnostic {
  if (error instanceof ConversionError) return error.diagnostic;
  return { severity: 'error', ...explain(error), ...startOf(file) };
}
