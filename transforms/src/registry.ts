import type { Encoding } from '@oas-xform/core';
import { array } from './encodings/array';
import { discriminator } from './encodings/discriminator';
import { dotSegments } from './encodings/dot-segments';
import { fragment } from './encodings/fragment';
import { mediaType } from './encodings/media-type';
import { query } from './encodings/query';
import { repeated } from './encodings/repeated';
import { templates } from './encodings/templates';
import { versions } from './encodings/versions';
import { xMsPaths } from './encodings/x-ms-paths';
import { withRecords } from './way-back/origin';

/**
 * The overload encodings. A family that is in several is read by them in this order: those of the keys,
 * then those of the operations. Of the encodings that are inferred, the first that fits is taken.
 */
export const encodings: readonly Encoding[] = [
  repeated,
  dotSegments,
  fragment,
  xMsPaths,
  query,
  templates,
  discriminator,
  mediaType,
  versions,
  array,
];

const recorded = new WeakMap<Encoding, Encoding>();

function madeExact(encoding: Encoding): Encoding {
  const exact = recorded.get(encoding) ?? withRecords(encoding);
  recorded.set(encoding, exact);
  return exact;
}

/** The encodings above keep their own records. Any other is made exact by `withRecords`. */
export const encodingsWith = (own: readonly Encoding[] = []): Encoding[] => [
  ...own.map(madeExact),
  ...encodings,
];

export const ALIASES: ReadonlyMap<string, string> = new Map([['multi-segment', 'x-multi-segment']]);
