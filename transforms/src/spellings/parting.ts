import {
  isRecordKey,
  RECORDS,
  type Entry,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { usualItem } from '../path-items/item-outline';
import { renameParameters } from '../path-items/rename';
import { pathOf } from './spans';

/**
 * A key speaks for all its methods, but a marker or a pattern only for one. So before these move into the key,
 * each method goes to a path item whose parameters take what its own do.
 *
 *     /{name}:   get rows/1    delete rows/1/trees/2        /{name}:   get rows/1
 *     /{name_1}: get rows/1/trees/2                    →    /{name_1}: get, delete rows/1/trees/2
 */

/** On the path item that a method went to: the template that it came `from`, and the position that it was `at`. */
export const PARTED = RECORDS.parted.key;

const entriesOf = ({ entry }: PathItem): readonly Entry[] => tree.asMapping(entry.value)?.entries ?? [];

const withEntries = (item: PathItem, entries: readonly Entry[]): PathItem =>
  model.withNode(item, tree.withEntries(tree.editable(item.entry.value), entries));

const commonFields = ({ entry }: PathItem): Node =>
  tree.mappingOf(
    tree.fields(entry.value).filter((each) => !openapi.holdsOperations(each) && !isRecordKey(each.key)),
  );

const renamed = (method: Entry, from: string, to: string, specification: Specification): Entry =>
  tree.fields(renameParameters(tree.mappingOf([method]), from, to, specification))[0] ?? method;

/** A path item as it is being changed. */
interface Slot {
  item: PathItem;
  /** What the parameters of its methods take. */
  readonly meaning: string | undefined;
}

const canTake = ({ item }: Slot, method: Entry, source: PathItem): boolean =>
  !tree.has(item.entry.value, method.key) &&
  tree.asMapping(item.entry.value)?.style === tree.asMapping(source.entry.value)?.style &&
  tree.sameData(commonFields(item), commonFields(source));

function emptyCopyOf(source: PathItem): PathItem {
  const value = tree.omit(usualItem(source.entry.value, new Map(), false), isRecordKey);
  const { key } = source.entry;
  return { ...source, entry: { key, value, spelling: tree.keySpelling(source.entry) } };
}

function receiving(host: PathItem, method: Entry, source: PathItem, specification: Specification): PathItem {
  const node = tree.put(host.entry.value, renamed(method, pathOf(source), pathOf(host), specification), [
    PARTED,
  ]);
  const row = tree.short(tree.mapping({ from: pathOf(source), at: entriesOf(source).indexOf(method) }));
  return model.withNode(host, tree.set(node, PARTED, tree.set(tree.get(node, PARTED), method.key, row)));
}

/**
 * Parts the methods of some items that have one shape and suffix. `meaningOf` is asked about an item with one
 * method. Several of the results may have one key, until they are spelled anew.
 */
export function part(
  items: readonly PathItem[],
  meaningOf: (item: PathItem) => string,
  specification: Specification,
): PathItem[] {
  const slots: Slot[] = [];
  const leaving: { method: Entry; meaning: string; source: PathItem }[] = [];
  for (const source of items) {
    const entries = entriesOf(source);
    const methods = entries.filter(openapi.holdsOperations).map((method) => {
      const alone = entries.filter((entry) => entry === method || !openapi.holdsOperations(entry));
      return { method, source, meaning: meaningOf(withEntries(source, alone)) };
    });
    const own = methods.find((each) => slots.every(({ meaning }) => meaning !== each.meaning)) ?? methods[0];
    const others = methods.filter(({ meaning }) => meaning !== own?.meaning);
    const staying = entries.filter((entry) => others.every(({ method }) => method !== entry));
    slots.push({ item: others.length > 0 ? withEntries(source, staying) : source, meaning: own?.meaning });
    leaving.push(...others);
  }
  for (const { method, meaning, source } of leaving) {
    const found = slots.find((slot) => slot.meaning === meaning && canTake(slot, method, source));
    const slot = found ?? { item: emptyCopyOf(source), meaning };
    if (!found) slots.push(slot);
    slot.item = receiving(slot.item, method, source, specification);
  }
  return slots.map(({ item }) => item);
}

const rowsOf = ({ entry }: PathItem): Node | undefined => tree.get(entry.value, PARTED);

/** An item that was made for parted methods has no others. */
const hasOwnMethod = (item: PathItem): boolean =>
  entriesOf(item).some((entry) => openapi.holdsOperations(entry) && !tree.has(rowsOf(item), entry.key));

/** The inverse of `part`, for items that have their earlier templates again. Undefined stands for one that goes. */
export function rejoin(
  items: readonly PathItem[],
  pathNow: (template: string) => string,
  specification: Specification,
): Map<PathItem, PathItem | undefined> {
  const homes = new Map(items.filter(hasOwnMethod).map((item) => [item.entry.key, item]));
  const result = new Map<PathItem, PathItem | undefined>();
  const returning: { method: Entry; home: PathItem; at: number }[] = [];
  for (const item of items.filter(rowsOf)) {
    const staying = entriesOf(item).filter((method) => {
      const row = tree.get(rowsOf(item), method.key);
      const from = tree.textAt(row, 'from');
      const home =
        from === undefined ? undefined : homes.get(openapi.withPath(item.entry.key, pathNow(from)));
      if (!home) return method.key !== PARTED;
      const at = Number(tree.textAt(row, 'at'));
      returning.push({ method: renamed(method, pathOf(item), pathOf(home), specification), home, at });
      return false;
    });
    const isEmptied = !staying.some(openapi.holdsOperations);
    if (isEmptied) checkUnedited(item, returning.at(-1)?.home, specification);
    result.set(item, isEmptied ? undefined : withEntries(item, staying));
  }
  for (const { method, home, at } of returning.sort((a, b) => a.at - b.at)) {
    const current = result.get(home) ?? home;
    if (tree.has(current.entry.value, method.key)) {
      specification.fail(method, {
        code: 'key-collision',
        cause: `two ${method.key.toUpperCase()} operations would get the key ${home.entry.key}`,
        hint: `remove ${PARTED} from the path item of this one, to leave it under a key of its own`,
      });
    }
    result.set(home, withEntries(current, entriesOf(current).toSpliced(at, 0, method)));
  }
  return result;
}

function checkUnedited(item: PathItem, home: PathItem | undefined, specification: Specification): void {
  if (!home || tree.sameData(commonFields(item), commonFields(home))) return;
  specification.fail(item.entry, {
    code: 'unplaced-edit',
    cause: `this path item was parted from ${home.entry.key}, and the fields beside their methods now differ`,
    hint: 'make the edit in both, or in the operations',
  });
}
