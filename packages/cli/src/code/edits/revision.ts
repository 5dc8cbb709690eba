import type { Message } from '@oas-xform/core';
import type { Edit } from './edit';

/** What to do about one call or type. */
export interface Revision {
  readonly edits: readonly Edit[];
  readonly warnings: readonly Message[];
}

/** Thrown for a call or type that needs a person. It is left whole, and listed. */
export class Undecided extends Error {
  constructor(
    cause: string,
    readonly hint: string,
  ) {
    super(cause);
  }
}

const MOST_NAMED = 4;

export const someOf = (names: readonly string[]): string =>
  names.slice(0, MOST_NAMED).join(', ') +
  (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '');

/** The result of `decide`, or why there is none. */
export function orUndecided<T>(decide: () => T): T | Undecided {
  try {
    return decide();
  } catch (error) {
    if (error instanceof Undecided) return error;
    throw error;
  }
}
