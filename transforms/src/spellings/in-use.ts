import { isRecordKey, type Context, type Node, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { hasQueryOverloads } from '../keys/query-key';
import { TEMPLATE } from './respell';
import { holdsCopy, recordedTemplate } from './related';
import { itemsOf, spansOf, type Span, type SpellingName } from './spans';

/** Which spellings a document has, and whether a step would add anything to them. */

/** The spellings that a document uses. A `{?a,b}` that tells overloads apart is none. */
export function spellingsIn(specification: Specification): string[] {
  const used = model.familiesOf(specification).flatMap((family) => {
    const isSpelling = ({ variable }: Span): boolean =>
      variable.kind !== 'query' || !hasQueryOverloads(family);
    return family.items.flatMap((item) =>
      !holdsCopy(item)
        ? spansOf(item, specification)
            .filter(isSpelling)
            .map(({ spelling }) => spelling)
        : 'expanded',
    );
  });
  return [...new Set(used)];
}

/** Whether an earlier step has written all that this one would. Only `expanded` and `multiSegment` can ask for more. */
export function isWrittenAs(
  target: SpellingName,
  specification: Specification,
  { options }: Context,
): boolean {
  const mayAskMore = target === 'expanded' || [options.multiSegment ?? []].flat().length > 0;
  if (mayAskMore || !tree.mayMention(specification.root, TEMPLATE)) return false;
  const spellsAll = (item: PathItem): boolean => spansOf(item, specification).length > 0;
  return (
    spellingsIn(specification).join() === target &&
    itemsOf(specification).filter(recordedTemplate).every(spellsAll)
  );
}

const withoutRecords = ({ entry }: PathItem): Node =>
  openapi.rewrite(entry.value, { drops: isRecordKey }, 'pathItems');

/** Whether two documents differ at most in the records of their paths. */
export function hasSamePaths(one: Specification, other: Specification): boolean {
  const [ours, theirs] = [itemsOf(one), itemsOf(other)];
  const isSame = (item: PathItem, twin: PathItem | undefined): boolean =>
    item.entry.key === twin?.entry.key && tree.sameData(withoutRecords(item), withoutRecords(twin));
  return ours.length === theirs.length && ours.every((item, index) => isSame(item, theirs[index]));
}
