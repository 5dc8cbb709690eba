import type { Position } from '../../diagnostic';
import type { Node } from './node';

export type Format = 'yaml' | 'json';

/** A file's text as the parser sees it: no byte-order mark, and for YAML, with a final line feed. */
export interface Source {
  readonly file: string;
  readonly text: string;
  readonly format: Format;
  /** The reader sets this. If a file has no anchors, edits cannot break an alias. */
  hasAnchors: boolean;
  readonly hasMergeKeys: boolean;
  /** The reader fills this with the offset of each key that repeats an earlier key of its mapping. */
  readonly repeatedKeys: Set<number>;
  /** The reader fills this with the keys that have an anchor, or are an alias or a collection. */
  readonly keyNodes: Map<Origin, Node>;
}

export const newSource = (file: string, text: string, format: Format): Source => ({
  file,
  text,
  format,
  hasAnchors: false,
  hasMergeKeys: format === 'yaml' && text.includes('<<'),
  repeatedKeys: new Set(),
  keyNodes: new Map(),
});

/**
 * Where an entry and its value lie in the text, as offsets. In block context:
 *
 *     lead  # comments and blank lines above
 *     head  key:  slot  start  value  end  # comment
 *             # comments indented under it
 *     stop
 *
 * In flow context the commas and comments between entries belong to the collection.
 */
export interface Origin {
  readonly source: Source;
  readonly context: 'root' | 'mapping' | 'sequence' | 'flow';
  /** The key and the value as they were read. */
  readonly key: string;
  readonly node: Node;
  readonly lead: number;
  readonly head: number;
  readonly keyEnd: number;
  readonly slot: number;
  readonly start: number;
  readonly end: number;
  readonly stop: number;
  /** The offset of a flow collection's opening bracket, or of a block collection's first entry. */
  readonly body: number;
  /** The column of the key or dash, in block context. */
  readonly column: number;
  /** The flow collection that contains the entry, if any. */
  readonly parent: Origin | undefined;
}

/**
 * Caches the offsets of the lines found so far. `Infinity` marks the end, so that the last line is searched only once.
 */
const lineStarts = new WeakMap<Source, number[]>();

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStarts.get(source) ?? [0];
  lineStarts.set(source, starts);
  for (let at = starts.at(-1) ?? 0; at <= offset; starts.push(at))
    at = source.text.indexOf('\n', at) + 1 || Infinity;
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { file: source.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}
