import type { Context, Node, Overload, Specification } from '@oas-xform/core';

/** The overloads that one merged operation stands for. */
export interface MergedGroup {
  readonly overloads: readonly Overload[];
  /** The document in the common form, against which the overloads' references resolve. */
  readonly specification: Specification;
}

export interface ShapeContext extends Context {
  /** @internal False if the source never uses a keyword that no step invents, so that a shape need not look for it. */
  mayHave(keyword: string): boolean;
  /** @internal The document before the first shape. */
  readonly unshaped: Specification;
  /**
   * Applies `change` to every selected operation that a merge wrote, or that is a hand-written union of overloads. In a
   * separate form it applies to each overload instead, as a group of one.
   */
  mapMerged(
    specification: Specification,
    change: (operation: Node, group: MergedGroup) => Node,
  ): Specification;
}

/**
 * A small change to a merged document that makes it work in some tool. It may allow more requests and responses, but
 * never fewer, and may change only the root file. It needs no inverse, since its changes are recorded automatically.
 */
export interface Shape {
  readonly name: string;
  /** What the shape gives up, as a clause for the summary. */
  readonly givesUp?: string | undefined;
  /** Returns the specification that it was given if it has nothing to do. */
  apply(specification: Specification, context: ShapeContext): Specification;
}
