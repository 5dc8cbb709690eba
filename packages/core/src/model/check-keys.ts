import { checkMultiSegment } from '../openapi/path-parameter';
import type { Specification } from '../openapi/specification';
import { unclearKey, unrootedKey } from '../openapi/unclear-key';
import { RECORDS } from '../record/table';
import { textAt } from '../source/tree/access';
import { mayMention } from '../source/tree/needle';
import { isPathKey, writtenItems } from './path-item';

/**
 * Checks the path keys of a document as written. It warns of keys that are not understood, and returns true if all are.
 * It refuses a `multiSegment` name that no path has now or had before respelling. That check is skipped for a document
 * already converted with such names, since they may survive only in a merge's record.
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
