import type { Transform } from '@oas-xform/core';

/** The encoding with a document for each version. */
export const DOCUMENTS = 'documents';

/** It stands for the name among the transforms. A transform gives one document, so all it can do is say so. */
export const documents: Transform = {
  name: DOCUMENTS,
  apply: (specification) =>
    specification.fail(undefined, {
      code: 'usage',
      cause: 'documents is one file for each version, and here there is room for one',
      hint: 'use --to documents -o DIR, or split() of the library; --pick VERSION gives one version',
    }),
};
