import type { Node, TransformOptions } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { META, OVERLOADS } from './stored';

/** Infers from their records the `--tag` and `--query-style` with which these operations were merged. */
export function optionsIn(operations: readonly Node[]): TransformOptions {
  const isFlat = (operation: Node): boolean => {
    const tags = tree
      .items(tree.get(operation, OVERLOADS))
      .map((entry) => tree.fields(tree.get(entry, 'when'))[0]);
    const hasQueryTag =
      tags.length > 1 &&
      tags.every(
        (tag) => tag?.key.startsWith('query.') && tag.key === tags[0]?.key && !tree.isTrue(tag.value),
      );
    return hasQueryTag && !tree.has(tree.get(operation, META), 'query');
  };
  const hasObject = operations.some((operation) => tree.has(tree.get(operation, META), 'query'));
  return {
    tag: operations.map((operation) => tree.textAt(tree.get(operation, META), 'tag')).find(Boolean),
    queryStyle: !hasObject && operations.some(isFlat) ? 'flat' : undefined,
  };
}
