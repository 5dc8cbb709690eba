import type { Encoding } from '@oas-xform/core';
import { mergedEncoding } from '../merged-encoding';
import { byDiscriminator, findUnion } from '../infer/by-discriminator';

/** One operation, with `oneOf` and `discriminator` where the overloads have a tag. */
export const discriminator: Encoding = {
  ...mergedEncoding({
    name: 'discriminator',
    isSeveral: (operation, _, specification) => findUnion(operation, specification) !== undefined,
    splitter: byDiscriminator,
  }),
  covers: ['media-type'],
};
