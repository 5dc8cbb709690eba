import { tree, type Node } from '@oas-xform/core';
import { META } from './stored';

export { mergedBy } from './stored';

export const metaOf = (operation: Node): { query: string | undefined } => ({
  query: tree.textAt(tree.get(operation, META), 'query'),
});
