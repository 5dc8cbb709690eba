import type { Node, PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { withoutLead } from '../path-items/unite';
import { elide, fill, hole, slotIn } from './holes';

/**
 * Records what an encoding's reader would fail to restore of some path items: their keys, order, comments and text. The
 * record holds outlines, whose holes are filled from what the reader does return, so it works for any encoding.
 * Throughout, `wanted` are the original path items, and `given` are those that the reader returns.
 */

/** Finds the path item that fills an outline's holes: by its key, else by its fragment, else by its position. */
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

/** Whether the reader's path items stand at the same positions in `paths` as the originals. */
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

/** Whether the reader restores the original path items exactly: their text, comments and positions. */
export const isExact = (
  wanted: readonly PathItem[],
  given: readonly PathItem[],
  specification: Specification,
): boolean =>
  wanted.length === given.length &&
  standInPlace(wanted, given) &&
  wanted.every((item, index) => areAlike(item, given[index], specification));

/**
 * Returns the fields of a record that turns `given` into `wanted`. `converted` are the path items that the encoding
 * wrote. Each of those has taken over the position and the comments of one original.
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

/**
 * Restores the path items that a record describes. `isCurrent` tests whether they still convert to what the document
 * has now. Returns undefined if they do not, and the record holds data that dropping it would lose.
 */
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
  // The document was edited, and the record holds only layout. The edits win, and unedited items keep their layout.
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
