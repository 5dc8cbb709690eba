// What a user's transform or encoding needs to read and change a document. Published as `tree`.
import { rekeyed, withNode, type Node, type PathItem } from '@oas-xform/core';

export { dig, get, items, keys, textOf, toData } from '@oas-xform/core';
export { mapValues, nodeOf, omit, set, updateAt } from '@oas-xform/core';

/** A path item that takes the place and the comments of `from`. */
export const pathItem = (from: PathItem, key: string, value: Node): PathItem =>
  withNode(rekeyed(from, key), value);
