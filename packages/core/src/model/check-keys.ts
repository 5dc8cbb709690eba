import { checkMultiSegment } from '../openapi/path-parameter';
import type { Specification } from '../openapi/specification';
import { unclearKey, unrootedKey } from '../openapi/unclear-key';
import { RECORDS } from '../record/table';
import { textAt } from '../source/access';
import { mayMention } from '../source/needle';
import { isPathKey, writtenItems } from './path-item';

/**
 * Looks at the keys of a document as it was written. Warns of those that are not understood, and gives whether
 * there is none. Refuses a `multiSegment` name that no path has, or had before it was spelled anew.
 * A document that was converted with such names may have them in the records of a merge alone, so it is not refused.
 */
export function checkKeys(specification: Specification, names: string | readonly string[] = []): boolean {
  const multiSegment = [names].flat();
  const items = writtenItems(specification.root);
  if (multiSegment.length > 0 && !mayMention(specification.root, RECORDS.declared.key)) {
    const paths = items
      .filter(isPathKey)
      .flatMap(({ entry }) => [entry.key, textAt(entry.value, RECORDS.template.key) ?? []].flat());
    checkMultiSegment(multiSegment, paths, specification);
  }
  let areClear = true;
  for (const item of items) {
    const { key } = item.entry;
    const message = isPathKey(item) ? unclearKey(key, multiSegment) : unrootedKey(key);
    if (message) specification.report('warning', item.entry, message);
    areClear &&= !message;
  }
  return areClear;
}
