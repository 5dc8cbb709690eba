import { hashOf } from '../source/compare';
import type { Node } from '../source/node';

/** Depends on the data alone, not on its layout or the order of its keys. Records store it, so it never changes. */
export const checksumOf = (node: Node | undefined): string =>
  (hashOf(node) >>> 0).toString(16).padStart(8, '0');

/** For a field of its own, where the letter keeps YAML from reading it as a number. */
export const storedChecksumOf = (node: Node | undefined): string =>
  `c${checksumOf(node).replace(/^0+(?=.)/, '')}`;
