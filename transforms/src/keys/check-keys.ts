import { model, openapi, RECORDS, tree, type Specification, type TransformOptions } from '@oas-xform/core';

/**
 * Looks at the keys of a document as it was written. Warns of those that are not understood, and gives whether
 * there is none. Refuses a `multiSegment` name that no path has, or had before it was spelled anew.
 */
export function checkKeys(specification: Specification, options: TransformOptions): boolean {
  const multiSegment = [options.multiSegment ?? []].flat();
  const entries = model.familiesOf(specification).flatMap(({ items }) => items.map(({ entry }) => entry));
  if (multiSegment.length > 0) {
    const paths = entries.flatMap(({ key, value }) =>
      [key, tree.textAt(value, RECORDS.template.key) ?? []].flat(),
    );
    openapi.checkMultiSegment(multiSegment, paths, specification);
  }
  let areClear = true;
  for (const entry of entries) {
    const message = openapi.unclearKey(entry.key, multiSegment);
    if (message) specification.report('warning', entry, message);
    areClear &&= !message;
  }
  return areClear;
}
