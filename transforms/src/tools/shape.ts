import type { Context, Node, Overload, Specification } from '@oas-xform/core';

/** The overloads that one merged operation stands for. */
export interface MergedGroup {
  readonly overloads: readonly Overload[];
  /** The document with each overload under a key of its own, where their references hold. */
  readonly specification: Specification;
}

export interface ShapeContext extends Context {
  /** Changes every selected operation that a merge wrote, or that is a union of overloads by hand. */
  mapMerged(
    specification: Specification,
    change: (operation: Node, group: MergedGroup) => Node,
  ): Specification;
}

/**
 * A small change to a merged document that makes some tool take it. It may allow more requests and responses, never
 * fewer. It changes the root file only, and needs no way back: what it changes is recorded for it.
 */
export interface Shape {
  readonly name: string;
  /** What is lost by it, for the summary. */
  readonly givesUp?: string | undefined;
  /** Returns the specification that it was given if it has nothing to do. */
  apply(specification: Specification, context: ShapeContext): Specification;
}
