import {
  ConversionError,
  LIMITS,
  model,
  openapi,
  tree,
  type Context,
  type Encoding,
  type PathItem,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import { countOf } from '../keys/counts';
import { holdsSeveral } from '../path-items/rows';
import { originalOf } from './copies';
import { DECLARED, TEMPLATE } from './respell';
import { recordedTemplate, restoreSpellings } from './restore';
import { itemsOf } from './spans';
import { respell, spellingOf } from './spelling';

/**
 * A spelling step edits a merged operation or a list as one. Splitting that afterwards would spread its edits and
 * copies over the overloads, where its records no longer fit. So it is taken back first, and made again after.
 */

interface Lifted {
  readonly specification: Specification;
  redo(specification: Specification): Specification;
}

const hasOverloads = (item: PathItem, specification: Specification): boolean =>
  model.fragmentOf(item.entry.key) !== undefined ||
  openapi.splitKey(item.entry.key).prefix !== '' ||
  item.section !== 'paths' ||
  holdsSeveral(item.entry.value, specification);

/** `expanded` does not record its depth. The usual one comes first, then what the most copies of a path suggest. */
function likelyDepths(items: readonly PathItem[]): number[] {
  const most = Math.max(0, ...countOf(items.flatMap((item) => originalOf(item) ?? [])).values());
  return [...new Set([3, most + 1])].filter((depth) => depth <= LIMITS.depth);
}

/** The document before its last step, if that was a spelling: making it again must give the very same document. */
function lift(input: Specification): Lifted | undefined {
  const items = itemsOf(input);
  const recorded = items.filter((item) => recordedTemplate(item) !== undefined);
  const last = recorded.find((item) => hasOverloads(item, input));
  if (!last) return undefined;
  const target = spellingOf(last, input);
  if (target === 'pattern' || target === 'option') return undefined;

  const { specification, earlier } = restoreSpellings(input, () => true);
  const outlineOf = (key: string): string => openapi.outlineOf(openapi.splitKey(key).path);
  const outlines = new Set([...earlier.keys()].map(outlineOf));
  const multiSegment = recorded.flatMap(({ entry }) => tree.textsOf(tree.get(entry.value, DECLARED)));
  const redoWith = (depth: number) => (each: Specification) => {
    const context: Context = {
      options: { depth, multiSegment, reversible: true },
      selects: (key) => outlines.has(outlineOf(key)),
      changed: () => undefined,
    };
    return respell(each, target, context, () => undefined);
  };
  const redo = likelyDepths(items)
    .map(redoWith)
    .find((each) => tree.sameData(each(specification).root, input.root));
  return redo && { specification, redo };
}

/** A copy that no longer fits its record was edited, or converted after it was made. */
function liftIfPossible(input: Specification): Lifted | undefined {
  try {
    return tree.mayMention(input.root, TEMPLATE) ? lift(input) : undefined;
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** For a transform that gives overloads keys of their own. */
export const beneathSpelling = (transform: Transform, known: readonly Encoding[]): Transform => ({
  name: transform.name,
  apply(input, context) {
    openapi.declareLists(input, known);
    const lifted = liftIfPossible(input);
    if (!lifted) return transform.apply(input, context);
    const result = transform.apply(lifted.specification, context);
    return result === lifted.specification ? input : lifted.redo(result);
  },
});
