export { OutOfMemoryError, reserve, watchHeap, type Heap } from './source/memory';

/** What a document may ask of us. Each is far above real use, and refused before it costs time or memory. */
export const LIMITS = {
  /** Bytes of one file. A string holds 512 MiB at most; the largest public document has 47 MB. */
  size: 500 * 1024 * 1024,
  /** Collections inside one another, aliases followed. */
  nesting: 256,
  /** Nodes that the aliases of one file stand for. */
  aliasExpansion: 2_000_000,
  /** Paths that `expanded` writes for one multi-segment parameter. */
  depth: 32,
} as const;
