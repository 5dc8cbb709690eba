import { countCollection } from '../memory';

/**
 * The tree that all documents are read into. Nodes are immutable: an edit makes new nodes on the path to the root and
 * shares the rest. The printer copies the source text of every node that is unedited.
 */
export type Node = Scalar | Mapping | Sequence | Alias;
export type Collection = Mapping | Sequence;

interface NodeBase {
  /** Where this node, or the one that it was edited from, is in the source. The printer takes its layout from there. */
  readonly origin?: Origin | undefined;
  readonly anchor?: string | undefined;
  readonly tag?: string | undefined;
}

export interface Scalar extends NodeBase {
  readonly kind: 'scalar';
  readonly type: 'string' | 'number' | 'boolean' | 'null';
  /** The value of a string, or the source text of any other scalar. Numbers stay text, so they never lose digits. */
  readonly text: string;
  /** How to write a new string, quotes included. Without it, the file's style decides. */
  readonly spelling?: string | undefined;
}

interface Holder extends NodeBase {
  readonly entries: readonly Entry[];
  /** `short` is printed as flow if the file writes short collections on one line, and otherwise as block. */
  readonly style: 'block' | 'flow' | 'short';
  /** Lazy collections have this. It returns `entries` without caching them, for a single pass over a large file. */
  glance?(): readonly Entry[];
}

export interface Mapping extends Holder {
  readonly kind: 'mapping';
}

export interface Sequence extends Holder {
  readonly kind: 'sequence';
}

export interface Alias extends NodeBase {
  readonly kind: 'alias';
  readonly name: string;
  readonly target: Scalar | Collection;
}

/** A member of a collection. It owns the comments above it; its value owns those after the colon or dash. */
export interface Entry {
  /** This is empty in a sequence. */
  readonly key: string;
  readonly value: Node;
  readonly origin?: Origin | undefined;
  /** How to write the key, if that differs from how it is written at `origin`. */
  readonly spelling?: string | undefined;
}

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

// Each kind of node is created in one place, so that V8 sees few object shapes. A large document has millions of nodes,
// so each gets only the fields that it needs.

export const newScalar = (
  type: Scalar['type'],
  text: string,
  origin?: Origin,
  anchor?: string,
  tag?: string,
  spelling?: string,
): Scalar =>
  (anchor ?? tag ?? spelling) === undefined
    ? { kind: 'scalar', origin, type, text }
    : { kind: 'scalar', origin, type, text, anchor, tag, spelling };

export function newCollection<T extends Collection>(
  kind: T['kind'],
  given: readonly Entry[],
  style: T['style'],
  origin?: Origin,
  anchor?: string,
  tag?: string,
): T {
  countCollection();
  // An array that was grown by `push` has spare capacity. A copy has none.
  const entries: readonly Entry[] = [...given];
  return (
    (anchor ?? tag) === undefined
      ? { kind, origin, entries, style }
      : { kind, origin, entries, style, anchor, tag }
  ) as T;
}

export const newEntry = (key: string, value: Node, origin?: Origin, spelling?: string): Entry =>
  spelling === undefined ? { key, value, origin } : { key, value, origin, spelling };

export const isCollection = (node: Node | undefined): node is Collection =>
  node?.kind === 'mapping' || node?.kind === 'sequence';

/** Whether a node is unedited, so that its source text can be copied. */
export const isPristine = (node: Node): node is Node & { origin: Origin } => node.origin?.node === node;
