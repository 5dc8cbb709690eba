import { openapi, tree, type Node, type PathItem, type Specification } from '@oas-xform/core';
import { withoutLead } from '../path-items/unite';
import { elide, fill, hole, slotIn } from './holes';

/**
 * What an encoding's own way back would miss of some path items: their keys, order, comments and text, in outlines
 * whose holes are filled from what it does give. It needs to know nothing about the encoding.
 */

/** The item that an outline is filled from: the one with its key, or its fragment, or its position. */
function baseFor(key: string, index: number, given: readonly PathItem[]): Node | undefined {
  const suffixOf = (text: string): string => openapi.splitKey(text).suffix;
  const base =
    given.find(({ entry }) => entry.key === key) ??
    given.find(({ entry }) => suffixOf(entry.key) === suffixOf(key)) ??
    given[index];
  return base?.entry.value;
}

const asMapping = (items: readonly PathItem[]): Node => tree.mappingOf(items.map(({ entry }) => entry));

export const haveSameData = (one: readonly PathItem[], other: readonly PathItem[]): boolean =>
  tree.sameData(asMapping(one), asMapping(other));

/** Whether the items would come back in their places: in order, where the converted ones stand. */
const standInPlace = (wanted: readonly PathItem[], given: readonly PathItem[]): boolean =>
  wanted.every(
    (item, index) =>
      item.index === given[index]?.index ||
      (index > 0 &&
        item.previous === wanted[index - 1]?.entry.key &&
        given[index]?.index === given[index - 1]?.index),
  );

const areAlike = (one: PathItem, other: PathItem | undefined, specification: Specification): boolean =>
  other !== undefined &&
  specification.sameText(asMapping([one]), asMapping([other])) &&
  tree.leadOf(one.entry).lines === tree.leadOf(other.entry).lines;

/** Whether the way back gives the items as they were, in their places. */
export const isExact = (
  wanted: readonly PathItem[],
  given: readonly PathItem[],
  specification: Specification,
): boolean =>
  wanted.length === given.length &&
  standInPlace(wanted, given) &&
  wanted.every((item, index) => areAlike(item, given[index], specification));

/**
 * The fields of a record that makes `wanted` of `given`. `converted` are the items that stand in the document
 * meanwhile: each has the place and the comments of one of the wanted.
 */
export function differenceOf(
  wanted: readonly PathItem[],
  given: readonly PathItem[],
  converted: readonly PathItem[],
  specification: Specification,
): tree.Fields {
  const placed = converted.map(({ entry }) =>
    wanted.find((item) => entry.origin && item.entry.origin === entry.origin),
  );
  const outlines = wanted.map((item, index) => {
    const outline = elide(item.entry.value, slotIn(baseFor(item.entry.key, index, given)), specification);
    return tree.withValue(placed.includes(item) ? withoutLead(item.entry) : item.entry, outline);
  });
  const after = wanted.flatMap((item, index) =>
    placed.includes(item) || item.previous === wanted[index - 1]?.entry.key
      ? []
      : tree.entryOf(item.entry.key, item.previous),
  );
  const places = placed.slice(0, placed.findLastIndex(Boolean) + 1).map((item) => item?.entry.key ?? '');
  return {
    pathItems: tree.mappingOf(outlines),
    places: places.join() === wanted[0]?.entry.key ? undefined : tree.shortList(places),
    after: after.length > 0 ? tree.mappingOf(after) : undefined,
    adds: !haveSameData(wanted, given) || undefined,
  };
}

/** The items that a record describes. `isCurrent` tells whether they still convert to what the document has. */
export function itemsOf(
  record: Node,
  given: readonly PathItem[],
  converted: readonly PathItem[],
  isCurrent: (items: readonly PathItem[]) => boolean,
): readonly PathItem[] | undefined {
  const outlines = tree.fields(tree.get(record, 'pathItems'));
  const places = tree.has(record, 'places') ? tree.textsOf(tree.get(record, 'places')) : [outlines[0]?.key];
  const restored = outlines.map((outline, index): PathItem => {
    const value = fill(outline.value, slotIn(baseFor(outline.key, index, given))) ?? hole();
    const place = converted[places.indexOf(outline.key)];
    if (place)
      return {
        ...place,
        entry: tree.newEntry(outline.key, value, place.entry.origin, tree.keySpelling(outline)),
      };
    const recorded = tree.get(tree.get(record, 'after'), outline.key);
    const after = recorded ? (tree.textOf(recorded) ?? null) : outlines[index - 1]?.key;
    return { ...(converted[0] as PathItem), entry: tree.withValue(outline, value), after };
  });
  if (restored.every(({ entry }) => tree.asMapping(entry.value)) && isCurrent(restored)) return restored;
  if (tree.has(record, 'adds')) return undefined;
  // The record had nothing but layout, which gives way to the edits.
  const edited = new Map(given.map((item) => [item.entry.key, item]));
  const staying = restored.flatMap((item) => {
    const now = edited.get(item.entry.key)?.entry.value;
    edited.delete(item.entry.key);
    return now
      ? {
          ...item,
          entry: tree.sameData(now, item.entry.value) ? item.entry : tree.withValue(item.entry, now),
        }
      : [];
  });
  return [...staying, ...edited.values()];
}
