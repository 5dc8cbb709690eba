import { reserve } from '@oas-xform/core';

/** What loading ts-morph takes from the heap. It holds the whole TypeScript compiler. */
const COMPILER_BYTES = 36 * 2 ** 20;

/**
 * Throws an `OutOfMemoryError` unless the heap has room for ts-morph, and for `more` bytes of work in it. The heap
 * cannot be watched while ts-morph runs, and Node aborts when it is full.
 */
export const reserveForCompiler = (more = 0): void => reserve(COMPILER_BYTES + more);
