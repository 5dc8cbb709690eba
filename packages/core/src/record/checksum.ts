import { hashOf } from '../source/tree/compare';
import type { Node } from '../source/tree/node';

/** A checksum of a node's data, ignoring layout and key order. Records store it, so the algorithm must never change. */
export const checksumOf = (node: Node | undefined): string =>
  (hashOf(node) >>> 0).toString(16).padStart(8, '0');

/** A checksum that is stored as a field's whole value. The leading `c` keeps YAML from reading it as a number. */
export const storedChecksumOf = (node: Node | undefined): string =>
  `c${checksumOf(node).replace(/^0+(?=.)/, '')}`;
