/** What a document may ask of us. Each is far above real use, and refused before it costs time or memory. */
export const LIMITS = {
  /** Bytes of one file. The largest public document has 47 MB. */
  size: 128 * 1024 * 1024,
  /** Collections inside one another, aliases followed. */
  nesting: 256,
  /** Nodes that the aliases of one file stand for. */
  aliasExpansion: 2_000_000,
  /** Paths that `expanded` writes for one multi-segment parameter. */
  depth: 32,
} as const;
