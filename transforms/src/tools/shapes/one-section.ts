import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { mapField } from './operation-parts';

/**
 * A merged operation has the `tags` of all its overloads. Some generators write it once for each, and so declare its
 * types twice. It stays where its default overload was, or else under the first.
 */
export const oneSection: Shape = {
  name: 'one-section',
  givesUp: "a merged operation is listed under only one of its overloads' tags",
  apply: (specification, context) =>
    context.mapMerged(specification, (operation, { overloads }) =>
      mapField(operation, 'tags', (tags) => {
        const all = tree.textsOf(tags);
        const own = overloads.find(({ fragment }) => fragment === undefined)?.operation;
        const kept = tree.textsOf(tree.get(own, 'tags')).find((tag) => all.includes(tag)) ?? all[0];
        return all.length > 1 && kept !== undefined ? tree.shortList([kept]) : tags;
      }),
    ),
};
