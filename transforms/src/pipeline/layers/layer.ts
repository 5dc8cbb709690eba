import type { Context, Encoding, Family, Specification } from '@oas-xform/core';

/** Chooses families of paths. It is given the document as it is once the outer layers have been lifted. */
export type Where = (family: Family, specification: Specification) => boolean;

export interface Lifted {
  /** The document without the layer. */
  readonly specification: Specification;
  /** Writes the layer onto a changed document, with the settings that its records showed. */
  putBack(changed: Specification): Specification;
}

/** One kind of conversion that can be taken off a document by its records. */
export interface Layer {
  /** Returns undefined if the chosen families do not have this layer. With `options.undo`, it will not be put back. */
  lift(
    specification: Specification,
    where: Where,
    encodings: readonly Encoding[],
    context: Context,
  ): Lifted | undefined;
}
