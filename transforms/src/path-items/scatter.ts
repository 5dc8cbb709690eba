import {
  damagedRecord,
  field,
  get,
  has,
  nodeOf,
  omit,
  operationsOf,
  sameData,
  setOperation,
  splitKey,
  textsOf,
  type Entry,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import { pullUp } from './inheritance';
import { filledItem, usualItem, type Placed } from './item-outline';
import { renameParameters } from './rename';
import { restoredKey, restoredSpelling, ROWS, rowsOf, type Row } from './rows';

/** One overload out of a list or a merged operation. */
export interface Part {
  /** As a record has it. */
  readonly key: Node;
  /** Undefined for one that has been removed. */
  readonly operation: Node | undefined;
  /** The entry whose comments stood above it. */
  readonly lead?: Entry | undefined;
}

/** Gives the overloads under a method, or nothing if it is not in the reader's encoding. */
export type Splitter = (method: Entry, host: PathItem) => readonly Part[] | undefined;

interface Slot {
  readonly key: string;
  readonly operations: Map<string, Placed>;
  lead: Entry | undefined;
  row?: Row;
  hasLostOne?: boolean;
}

/** Gives each overload of a family a key of its own. The inverse of `gather`. */
export function scatter(family: Family, step: Step, split: Splitter): readonly PathItem[] {
  const byKey = new Map(family.items.map((item) => [item.entry.key, item]));
  const order = new Set<string>();
  for (const host of family.items) {
    const methods = operationsOf(host.entry.value).map((entry) => ({
      entry,
      parts: step.selects(family, entry.key) ? split(entry, host) : undefined,
    }));
    if (!has(host.entry.value, ROWS) && methods.every(({ parts }) => !parts)) {
      order.add(host.entry.key);
      continue;
    }
    byKey.delete(host.entry.key);
    const slots = slotsOf(host, methods, step.specification);
    const template = slots.find(({ row }) => row?.shared)?.row;
    slots.forEach((slot, index) => {
      order.add(slot.key);
      const staying = byKey.get(slot.key);
      const value = restore(slot, host, index === 0, template, staying?.entry.value, step.specification);
      const entry = {
        key: slot.key,
        spelling: restoredSpelling(slot.key, slot.row, host.entry),
        value,
        origin: (index === 0 ? host.entry : (slot.lead ?? slot.row?.entry))?.origin,
      };
      const after = index === 0 ? host.after : (slot.row?.after ?? slots[index - 1]?.key);
      byKey.set(
        slot.key,
        staying
          ? { ...staying, entry: { ...staying.entry, value } }
          : { ...host, entry, after, previous: after ?? host.previous },
      );
    });
  }
  const items = [...order].flatMap((key) => byKey.get(key) ?? []);
  return items.length === family.items.length && items.every((item, index) => item === family.items[index])
    ? family.items
    : items;
}

/** The keys to restore, the one that takes the host's place first. */
function slotsOf(
  host: PathItem,
  methods: readonly { entry: Entry; parts: readonly Part[] | undefined }[],
  specification: Specification,
): Slot[] {
  const slots = new Map<string, Slot>();
  const slotFor = (recorded: Node): Slot => {
    const key = restoredKey(recorded, host.entry);
    const slot = slots.get(key) ?? { key, operations: new Map(), lead: undefined };
    slots.set(key, slot);
    return slot;
  };
  const rows = rowsOf(host.entry.value);
  const firstRow = rows.find(({ first }) => first);
  if (firstRow) slotFor(firstRow.key);

  for (const { entry, parts } of methods) {
    const plain: Part = { key: nodeOf(''), operation: entry.value };
    (parts ?? [plain]).forEach(({ key, operation, lead }, index) => {
      const slot = slotFor(key);
      if (!operation) return void (slot.hasLostOne = true);
      if (slot.operations.has(entry.key))
        damagedRecord(specification, key, `two overloads have the key ${slot.key}`);
      const carriesKey =
        parts !== undefined && slot.operations.size === 0 && slot !== slots.values().next().value;
      if (carriesKey) slot.lead = lead;
      slot.operations.set(entry.key, {
        operation,
        lead: index === 0 ? entry : carriesKey ? undefined : lead,
      });
    });
  }
  for (const row of rows) slotFor(row.key).row = row;
  return [...slots.values()].filter(({ hasLostOne, operations }) => !hasLostOne || operations.size > 0);
}

function restore(
  slot: Slot,
  { entry }: PathItem,
  isFirst: boolean,
  template: Row | undefined,
  staying: Node | undefined,
  specification: Specification,
): Node {
  const host = omit(entry.value, ROWS);
  const pulled = new Map<string, Node>();
  const operations = new Map(
    [...slot.operations].map(([method, placed]) => {
      const inherited = textsOf(get(slot.row?.inherited, method));
      const found = pullUp(placed.operation, inherited, specification).pulled;
      // What has been edited on one operation alone stays there.
      const isCommon = (id: string): boolean => !pulled.has(id) || sameData(pulled.get(id), found.get(id));
      const own = pullUp(placed.operation, inherited.filter(isCommon), specification);
      for (const [id, node] of own.pulled) if (!pulled.has(id)) pulled.set(id, node);
      return [method, { ...placed, operation: own.operation }];
    }),
  );
  const rename = (node: Node): Node =>
    renameParameters(node, splitKey(entry.key).path, splitKey(slot.key).path, specification);
  const row = slot.row?.outline ? slot.row : template;
  const fillFrom = (outline: Node, base: Node, without: readonly string[]): Node =>
    filledItem(outline, { host: base, operations, pulled, without, specification });
  if (!staying)
    return rename(
      row?.outline ? fillFrom(row.outline, host, row.without) : usualItem(host, operations, isFirst),
    );

  // The key is still there, for operations that were not selected or have been added since.
  const returning = operationsOf(rename(usualItem(host, operations, false)));
  const clash = returning.find(({ key }) => operationsOf(staying).some((other) => other.key === key));
  if (clash) {
    specification.fail(field(staying, clash.key), {
      code: 'key-collision',
      cause: `two ${clash.key.toUpperCase()} operations would get the key ${slot.key}`,
      hint: 'give one of them another fragment',
    });
  }
  const joined = returning.reduce((node, { key, value }) => setOperation(node, key, value), staying);
  operations.clear();
  pulled.clear();
  for (const { key, value } of operationsOf(joined))
    operations.set(key, { operation: value, lead: undefined });
  return slot.row?.outline ? fillFrom(slot.row.outline, staying, []) : joined;
}
