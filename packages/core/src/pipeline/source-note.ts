import { fragmentOf } from '../model/fragment';
import {
  familiesOf,
  replaceOwnItems,
  withNode,
  writtenItems,
  type Family,
  type PathItem,
} from '../model/path-item';
import { recordsIn } from '../model/record';
import { operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { declarationOf, RECORD_PREFIX, RECORDS } from '../record/table';
import { get, keys, textAt, textOf, textsOf } from '../source/tree/access';
import { mapping, omit, set, shortList, type Value } from '../source/tree/build';
import { mayMention } from '../source/tree/needle';
import { isCollection, type Node } from '../source/tree/node';
import { COMMON_FORM, type Encoding, type Reading } from './encoding';

/** This record names the encoding that a family was first written in, so that `--undo` can return it there. */

const NOTE = RECORDS.from.key;

export interface SourceEncoding {
  readonly name: string;
  /** The fragments that the family already had beside its keys in that encoding. `--undo` leaves them as fragments. */
  readonly fragments: readonly string[];
}

export function notedSource({ items }: Family): SourceEncoding | undefined {
  const note = items.map(({ entry }) => get(entry.value, NOTE)).find(Boolean);
  return (
    note && {
      name: textOf(note) ?? textAt(note, 'encoding') ?? '',
      fragments: textsOf(get(note, 'fragments')),
    }
  );
}

/** Infers a family's original encoding from its other records, if it has any. `current` is its encoding now. */
function impliedSource(
  items: readonly PathItem[],
  current: string,
  specification: Specification,
): string | undefined {
  const origin = items
    .map(({ entry }) => textAt(get(entry.value, RECORDS.origin.key), 'encoding'))
    .find(Boolean);
  if (origin !== undefined && origin !== current) return origin;
  const hasRecords = ({ entry }: PathItem): boolean =>
    recordsIn(entry.value, specification).some(
      ({ key }) => declarationOf(key)?.reader === 'encoding' && key !== RECORDS.texts.key,
    );
  return items.some(hasRecords) ? COMMON_FORM : undefined;
}

/** Returns the encoding that a family is in. A fragment beside keys of another encoding does not count. */
export const currentEncoding = ({ encodings }: Reading): string =>
  encodings.find(({ name, readOnly }) => name !== COMMON_FORM && !readOnly)?.name ?? COMMON_FORM;

/** Returns a family's original encoding, or undefined if it has no records. */
export function recordedSource(reading: Reading, specification: Specification): SourceEncoding | undefined {
  const noted = notedSource(reading.family);
  const name = noted
    ? undefined
    : impliedSource(reading.family.items, currentEncoding(reading), specification);
  return name === undefined ? noted : { name, fragments: [] };
}

export const withoutSourceNote = (items: readonly PathItem[]): PathItem[] =>
  items.map((item) => withNode(item, omit(item.entry.value, NOTE)));

const leadsBack = (key: string): boolean =>
  /^(?:encoding|references|sections)$/.test(declarationOf(key)?.reader ?? '');

/** Searches the whole subtree, since a user's encoding may keep its operations and their records anywhere. */
const holdsRecord = (node: Node): boolean =>
  isCollection(node) &&
  mayMention(node, RECORD_PREFIX) &&
  node.entries.some(({ key, value }) => leadsBack(key) || holdsRecord(value));

const noteFor = ({ name, fragments }: SourceEncoding): Value =>
  fragments.length > 0 ? mapping({ encoding: name, fragments: shortList(fragments) }) : name;

function withNote(items: readonly PathItem[], source: SourceEncoding): PathItem[] {
  const holder = items.find(({ entry }) => operationsOf(entry.value).length > 0) ?? items[0];
  return items.map((item) =>
    item === holder ? withNode(item, set(item.entry.value, NOTE, noteFor(source))) : item,
  );
}

/** Adds `x-overload-from` to the families that a step writes, if their other records do not imply their source. */
export class SourceNotes {
  private readonly sources = new Map<string, SourceEncoding>();
  private readonly isMix: boolean;

  constructor(readings: readonly Reading[], specification: Specification) {
    const recorded = readings.map((reading) => recordedSource(reading, specification));
    readings.forEach((reading, index) => {
      const name = currentEncoding(reading);
      const fragments =
        name === COMMON_FORM ? [] : reading.family.items.flatMap(({ entry }) => fragmentOf(entry.key) ?? []);
      this.sources.set(reading.family.shape, recorded[index] ?? { name, fragments });
    });
    const differ = (names: readonly string[]): boolean => new Set(names).size > 1;
    // If the sources are mixed, no single `--to` can convert back, so the records are needed.
    this.isMix =
      differ(readings.map(currentEncoding)) || differ(recorded.flatMap((source) => source?.name ?? []));
  }

  sourceOf({ shape }: Family): SourceEncoding | undefined {
    return this.sources.get(shape);
  }

  /**
   * Adds the records for all families or for none. Either `--to` the source reverses a step, or `--undo` does, in full.
   */
  addTo(written: Specification, target: Encoding, isReversible: boolean): Specification {
    const families = familiesOf(written).filter(({ shape }) => this.sources.has(shape));
    const lacking = families.filter((family) => {
      const { name, fragments } = this.sourceOf(family) as SourceEncoding;
      if (name === target.name) return false;
      // What the target could not express has stayed in the common form.
      const hasFragments = family.items.some(({ entry }) => fragmentOf(entry.key) !== undefined);
      if (name === COMMON_FORM && hasFragments && !target.announces?.(family, written)) return false;
      return fragments.length > 0 || name !== impliedSource(family.items, target.name, written);
    });
    // A path item that is a `$ref` has a record while it is read, so only what is written counts.
    const hasRecords = (): boolean => {
      const indexes = new Set(families.flatMap(({ items }) => items.map(({ index }) => index)));
      return (
        keys(written.root).some(leadsBack) ||
        writtenItems(written.root).some(({ index, entry }) => indexes.has(index) && holdsRecord(entry.value))
      );
    };
    // Undoing a spelling may give these keys different shapes again, and then no `--to` would remove their labels.
    const followsSpelling = (family: Family): boolean =>
      this.sourceOf(family)?.name === 'templates' &&
      family.items.some(({ entry }) => get(entry.value, RECORDS.template.key));
    const isNeeded = (): boolean =>
      isReversible || this.isMix || lacking.some(followsSpelling) || hasRecords();
    if (lacking.length === 0 || !isNeeded()) return written;
    const replacements = lacking.map((family) => ({
      before: family.items,
      after: withNote(family.items, this.sourceOf(family) as SourceEncoding),
    }));
    return written.with(replaceOwnItems(written, replacements));
  }
}
