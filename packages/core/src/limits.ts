export { OutOfMemoryError, reserve, watchHeap, type Heap } from './source/memory';

/** Limits on the input. Each is far above real use, and is checked before it costs time or memory. */
export const LIMITS = {
  /** The size of one file, in bytes. A string holds at most 512 MiB; the largest public document has 47 MB. */
  size: 500 * 1024 * 1024,
  /** The depth of nested collections, with aliases followed. */
  nesting: 256,
  /** The number of nodes that the aliases of one file expand to. */
  aliasExpansion: 2_000_000,
  /** The number of paths that `expanded` writes for one multi-segment parameter. */
  depth: 32,
} as const;
