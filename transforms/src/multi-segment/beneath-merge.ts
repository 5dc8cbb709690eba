import { tree, type Context, type GroupChange, type Specification, type Transform } from '@oas-xform/core';
import { buriedItems } from './buried';

/**
 * A merge that came after a spelling has taken the spelling's records into its own, where a further spelling step
 * cannot reach them. So those paths are split first, and merged again after.
 */

/** For a spelling step. `encoder` gives the transform that writes an encoding of overloads. */
export const beneathMerge = (transform: Transform, encoder: (name: string) => Transform): Transform => ({
  name: transform.name,
  apply(input, context) {
    const first = buriedItems(input).find(({ entry }) => context.selects(entry.key));
    if (!first) return transform.apply(input, context);

    // Nothing else may change, so this is done only where merging again gives the very same document.
    const changes: GroupChange[] = [];
    const everything: Context = {
      options: {},
      selects: () => true,
      changed: (change) => changes.push(change),
    };
    const split = encoder('fragment').apply(input, everything);
    const [encoding = 'discriminator'] = changes.map(({ from }) => from);
    const mergeAs = (queryStyle: 'object' | 'flat') => (specification: Specification) =>
      encoder(encoding).apply(specification, {
        ...everything,
        options: { queryStyle, tag: context.options.tag },
      });
    const merge = [mergeAs('object'), mergeAs('flat')].find((each) =>
      tree.sameData(each(split).root, input.root),
    );
    if (merge) {
      const respelled = transform.apply(split, context);
      return respelled === split ? input : merge(respelled);
    }
    input.report('warning', first.entry, {
      code: 'merged-spelling',
      cause: `${first.entry.key} was spelled anew and then merged, so its overloads keep their present parameters`,
      hint: `to convert those too, split it first: --to fragment --to ${transform.name} --to ${encoding}`,
    });
    return transform.apply(input, context);
  },
});
