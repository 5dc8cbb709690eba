import { fragmentOf } from '../model/fragment';
import { withNode, type Family, type PathItem } from '../model/path-item';
import { recordsIn } from '../model/record';
import { operationsOf } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { declarationOf, RECORDS } from '../record/table';
import { get, textAt, textOf, textsOf } from '../source/access';
import { mapping, omit, set, shortList } from '../source/build';
import type { Reading } from './detect';
import { COMMON_FORM } from './encoding';

/** Which encoding a family was first written in, so that `--undo` can take it back there. */

const NOTE = RECORDS.from.key;

export interface SourceEncoding {
  readonly name: string;
  /** The fragments that stood beside keys of that encoding, and were fragments already. */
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

/** Where the other records of a family lead, if it has any. `current` is the encoding that it is in. */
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

/** The encoding that a family is in. A fragment beside keys of another encoding does not count. */
export const currentEncoding = ({ encodings }: Reading): string =>
  encodings.find(({ name, readOnly }) => name !== COMMON_FORM && !readOnly)?.name ?? COMMON_FORM;

/** Undefined for a family without records. */
export function recordedSource(reading: Reading, specification: Specification): SourceEncoding | undefined {
  const noted = notedSource(reading.family);
  const name = noted
    ? undefined
    : impliedSource(reading.family.items, currentEncoding(reading), specification);
  return name === undefined ? noted : { name, fragments: [] };
}

export const withoutSourceNote = (items: readonly PathItem[]): PathItem[] =>
  items.map((item) => withNode(item, omit(item.entry.value, NOTE)));

/** Notes the source on the families that one step writes, where their other records would not lead back to it. */
export class SourceNotes {
  private readonly sources = new Map<string, SourceEncoding>();
  private readonly isNeededByAll: boolean;

  constructor(readings: readonly Reading[], isReversible: boolean, specification: Specification) {
    const recorded = readings.map((reading) => recordedSource(reading, specification));
    readings.forEach((reading, index) => {
      const name = currentEncoding(reading);
      const fragments =
        name === COMMON_FORM ? [] : reading.family.items.flatMap(({ entry }) => fragmentOf(entry.key) ?? []);
      this.sources.set(reading.family.shape, recorded[index] ?? { name, fragments });
    });
    // No single encoding is the way back from a mix.
    const differ = (names: readonly string[]): boolean => new Set(names).size > 1;
    this.isNeededByAll =
      isReversible ||
      differ(readings.map(currentEncoding)) ||
      differ(recorded.flatMap((source) => source?.name ?? []));
  }

  sourceOf({ shape }: Family): SourceEncoding | undefined {
    return this.sources.get(shape);
  }

  noted(
    family: Family,
    written: readonly PathItem[],
    target: string,
    specification: Specification,
  ): readonly PathItem[] {
    const source = this.sourceOf(family);
    if (!source || source.name === target) return written;
    const { name, fragments } = source;
    const implied = impliedSource(written, target, specification);
    if (implied === undefined ? !this.isNeededByAll : implied === name && fragments.length === 0)
      return written;
    const holder = written.find(({ entry }) => operationsOf(entry.value).length > 0) ?? written[0];
    const note = fragments.length > 0 ? mapping({ encoding: name, fragments: shortList(fragments) }) : name;
    return written.map((item) =>
      item === holder ? withNode(item, set(item.entry.value, NOTE, note)) : item,
    );
  }
}
