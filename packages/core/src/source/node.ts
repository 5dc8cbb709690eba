import { countCollection } from './memory';
import type { Origin } from './origin';

/**
 * The project's own tree. Nodes never change: an edit makes new nodes on the way to the root and shares
 * the rest. The printer copies the text of every node that is still the one that was read.
 */
export type Node = Scalar | Mapping | Sequence | Alias;
export type Collection = Mapping | Sequence;

interface Placed {
  /** Where the node, or the one that it was made from, was read. Its layout is taken from there. */
  readonly origin?: Origin | undefined;
  readonly anchor?: string | undefined;
  readonly tag?: string | undefined;
}

export interface Scalar extends Placed {
  readonly kind: 'scalar';
  readonly type: 'string' | 'number' | 'boolean' | 'null';
  /** A string's value, or any other scalar as it was spelled. A number never passes through a double. */
  readonly text: string;
  /** How to write a new string, quotes included. Without it, the file's style decides. */
  readonly spelling?: string | undefined;
}

interface Holder extends Placed {
  readonly entries: readonly Entry[];
  /** `short` is flow in a file that writes short collections on one line. */
  readonly style: 'block' | 'flow' | 'short';
  /** Where `entries` are made when first asked for: the same, but not kept. For one look at much of a large file. */
  glance?(): readonly Entry[];
}

export interface Mapping extends Holder {
  readonly kind: 'mapping';
}

export interface Sequence extends Holder {
  readonly kind: 'sequence';
}

export interface Alias extends Placed {
  readonly kind: 'alias';
  readonly name: string;
  readonly target: Scalar | Collection;
}

/** A member of a collection. It owns the comments above it; its value owns those after the colon or dash. */
export interface Entry {
  /** Empty in a sequence. */
  readonly key: string;
  readonly value: Node;
  readonly origin?: Origin | undefined;
  /** How to write the key, where that is not as in `origin`. */
  readonly spelling?: string | undefined;
}

// Made in one place each, so that the engine sees few shapes of object. A large document has millions of them, so
// each has only the fields that it needs.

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
  // An array that has grown has room to spare, and a copy has none.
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

/** Whether this is the very node that was read, so that its text can be copied. */
export const isPristine = (node: Node): node is Node & { origin: Origin } => node.origin?.node === node;
