import { ConversionError, startOf } from '@oas-xform/core';
import { convert, type SplitEntry } from '@oas-xform/transforms';
import type { DocumentOptions } from '../config/config';
import type { Settings } from '../config/settings';
import { OPTIONS } from '../failure';
import type { Input } from '../files/inputs';
import { STDIN } from '../files/paths';
import { Reading, type Sources } from '../files/sources';

/** An entry of `splits` names an operation of one document in a folder, and seldom of all. */

/** Returns the options for one of several documents, which passes over the entries that are for the others. */
export const withOwnSplits = (options: DocumentOptions): DocumentOptions => ({
  ...options,
  skipsSplit: () => undefined,
  terse: true,
});

/** Returns the entries whose operation a document has. It throws if one of those has another mistake. */
function entriesFor(
  file: string,
  { splits = [], encodings }: DocumentOptions,
  reading: Reading,
): SplitEntry[] {
  const skipped = new Set<SplitEntry>();
  const skipsSplit = (entry: SplitEntry): void => void skipped.add(entry);
  try {
    convert(reading.original(file).text, { splits, encodings, file, load: reading.load, skipsSplit });
  } catch (error) {
    // The file's own task reports why it cannot be read.
    if (!(error instanceof ConversionError) || error.diagnostic.code === 'bad-split') throw error;
    return [];
  }
  return splits.filter((entry) => !skipped.has(entry));
}

/** Finds a mistaken entry before the first file is written. */
export function checkSplits(settings: Settings, inputs: readonly Input[], sources: Sources): void {
  if (inputs.some(({ file }) => file === STDIN)) return;
  const isFound = new Map<SplitEntry, boolean>();
  for (const { file } of inputs) {
    const options = settings.optionsFor(file);
    const wanted = (options.splits ?? []).filter((entry) => !isFound.get(entry));
    if (wanted.length === 0) continue;
    const found = entriesFor(file, options, new Reading(sources));
    for (const entry of wanted) isFound.set(entry, found.includes(entry));
  }
  const [missing] = [...isFound].find(([, found]) => !found) ?? [];
  if (!missing) return;
  throw new ConversionError(startOf(OPTIONS), {
    code: 'bad-split',
    cause: `splits: none of these documents has an operation named ${JSON.stringify(missing.operation)}`,
    hint: 'write its operationId; a run on one document lists the real ones',
  });
}
