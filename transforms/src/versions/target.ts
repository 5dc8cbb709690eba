import type { Transform } from '@oas-xform/core';

/** The encoding with a document for each version. */
export const DOCUMENTS = 'documents';

/**
 * Reserves the name `documents` among the transforms. A transform returns one document, so this one can only refuse.
 */
export const documents: Transform = {
  name: DOCUMENTS,
  apply: (specification) =>
    specification.fail(undefined, {
      code: 'usage',
      cause: 'documents is one file for each version, and here there is room for one',
      hint: 'use --to documents -o DIR, or split() of the library; --pick VERSION gives one version',
    }),
};
