import { ConversionError, Specification, startOf, type Result } from '@oas-xform/core';
import { convert } from '../convert';
import type { ConvertOptions } from '../options';
import type { SplitEntry } from '../split/entries';
import { DOCUMENTS } from './target';
import { versionsOf } from './identify/list';

export interface VersionDocument extends Result {
  version: string;
}

/** Lists the versions in a document's text, oldest first. */
export const versionsIn = (source: string, { file = '<input>', load, encodings }: ConvertOptions): string[] =>
  versionsOf(Specification.open(source, file, load), encodings);

/**
 * Returns one plain document for each version, oldest first: the result of `pick`, converted as the other options ask.
 * The list is empty if the document has no versions. It is synchronous and does no I/O.
 */
export function split(source: string, options: ConvertOptions = {}): VersionDocument[] {
  if (typeof source !== 'string' || options.pick !== undefined || options.undo) {
    throw new ConversionError(startOf('<options>'), {
      code: 'usage',
      cause: 'a split takes the text of a document and gives every version, so it can neither pick nor undo',
      hint: 'leave out pick and undo',
    });
  }
  const to = [options.to ?? []].flat().filter((target) => target !== DOCUMENTS);
  const versions = versionsIn(source, options);
  // An entry of `splits` is mistaken only if no version has its operation. The last version then reports it.
  const skipped: SplitEntry[] = [];
  return versions.map((version) => {
    const picking = { ...options, to, pick: version };
    const skipsSplit = (entry: SplitEntry): void => {
      skipped.push(entry);
      if (skipped.filter((each) => each === entry).length === versions.length)
        convert(source, { ...picking, splits: [entry] });
    };
    return { ...convert(source, { ...picking, skipsSplit }), version };
  });
}
