import {
  damagedRecord,
  type Entry,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { pullUp, withHostedPathParameters } from './inheritance';
import { filledItem, usualItem, type Filling, type Placed } from './item-outline';
import { renameParameters } from './rename';
import { restoredKey, restoredSpelling, ROWS, rowsOf, type Row } from './rows';

/** One overload that was read from a list or a merged operation. */
export interface Part {
  /** Its key, in the form that a record stores. */
  readonly key: Node;
  /** This is undefined if the user removed the overload. */
  readonly operation: Node | undefined;
  /** The entry whose comments stood above it. */
  readonly lead?: Entry | undefined;
}

/** Returns the overloads under a method, or undefined if the method is not in this reader's encoding. */
export type Splitter = (method: Entry, host: PathItem) => readonly Part[] | undefined;

/** A key to restore, with the operations that go under it. */
interface RestoredKey {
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
    const methods = openapi.operationsOf(host.entry.value).map((entry) => ({
      entry,
      parts: step.selects(family, entry.key) ? split(entry, host) : undefined,
    }));
    if (!tree.has(host.entry.value, ROWS) && methods.every(({ parts }) => !parts)) {
      order.add(host.entry.key);
      continue;
    }
    byKey.delete(host.entry.key);
    const destinations = destinationsOf(host, methods, step.specification);
    const template = destinations.find(({ row }) => row?.shared)?.row;
    destinations.forEach((destination, index) => {
      order.add(destination.key);
      const staying = byKey.get(destination.key);
      const value = restore(
        destination,
        host,
        index === 0,
        template,
        staying?.entry.value,
        step.specification,
      );
      const entry = {
        key: destination.key,
        spelling: restoredSpelling(destination.key, destination.row, host.entry),
        value,
        origin: (index === 0 ? host.entry : (destination.lead ?? destination.row?.entry))?.origin,
      };
      const after = index === 0 ? host.after : (destination.row?.after ?? destinations[index - 1]?.key);
      byKey.set(
        destination.key,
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

/** Lists the keys to restore. The first takes the host's position. */
function destinationsOf(
  host: PathItem,
  methods: readonly { entry: Entry; parts: readonly Part[] | undefined }[],
  specification: Specification,
): RestoredKey[] {
  const destinations = new Map<string, RestoredKey>();
  const destinationFor = (recorded: Node): RestoredKey => {
    const key = restoredKey(recorded, host.entry);
    const destination = destinations.get(key) ?? { key, operations: new Map(), lead: undefined };
    destinations.set(key, destination);
    return destination;
  };
  const rows = rowsOf(host.entry.value);
  const firstRow = rows.find(({ first }) => first);
  if (firstRow) destinationFor(firstRow.key);

  for (const { entry, parts } of methods) {
    const plain: Part = { key: tree.nodeOf(''), operation: entry.value };
    (parts ?? [plain]).forEach(({ key, operation, lead }, index) => {
      const destination = destinationFor(key);
      if (!operation) return void (destination.hasLostOne = true);
      if (destination.operations.has(entry.key))
        damagedRecord(specification, key, `two overloads have the key ${destination.key}`);
      const takesKeyComments =
        parts !== undefined &&
        destination.operations.size === 0 &&
        destination !== destinations.values().next().value;
      if (takesKeyComments) destination.lead = lead;
      destination.operations.set(entry.key, {
        operation,
        lead: index === 0 ? entry : takesKeyComments ? undefined : lead,
      });
    });
  }
  // The user may also have removed a whole method. A host that has none left is still restored, for its other fields.
  const isRemoved = ({ key }: Entry): boolean =>
    methods.length > 0 && methods.every(({ entry }) => entry.key !== key);
  for (const row of rows) {
    const destination = destinationFor(row.key);
    const had = row.outline ? openapi.operationsOf(row.outline) : [];
    destination.row = row;
    destination.hasLostOne ||= had.length > 0 && had.every(isRemoved);
  }
  return [...destinations.values()].filter(
    ({ hasLostOne, operations }) => !hasLostOne || operations.size > 0,
  );
}

/** Removes from the operations what they inherited. A copy that was edited in just one operation stays there. */
function withoutInherited(
  { operations: all, row }: RestoredKey,
  specification: Specification,
): Pick<Filling, 'operations' | 'pulled'> {
  const pulled = new Map<string, Node>();
  const operations = new Map<string, Placed>();
  for (const [method, placed] of all) {
    const inherited = tree.textsOf(tree.get(row?.inherited, method));
    const found = pullUp(placed.operation, inherited, specification).pulled;
    const isCommon = (id: string): boolean => {
      const first = pulled.get(id);
      const forms = first && [first, openapi.referringToIdentified(first, specification)];
      return forms?.some((form) => tree.sameData(form, found.get(id))) ?? true;
    };
    const own = pullUp(placed.operation, inherited.filter(isCommon), specification);
    for (const [id, node] of own.pulled) if (!pulled.has(id)) pulled.set(id, node);
    operations.set(method, { ...placed, operation: own.operation });
  }
  return { operations, pulled };
}

/** Adds restored operations to a path item that still exists, because some operations were not selected or are new. */
function joined(
  staying: Node,
  returning: Node,
  { key, row }: RestoredKey,
  specification: Specification,
): Node {
  const clash = openapi
    .operationsOf(staying)
    .find((entry) => openapi.operationsOf(returning).some((other) => other.key === entry.key));
  if (clash) {
    specification.fail(clash, {
      code: 'key-collision',
      cause: `two ${clash.key.toUpperCase()} operations would get the key ${key}`,
      hint: 'give one of them another fragment',
    });
  }
  const all = openapi
    .operationsOf(returning)
    .reduce((node, entry) => openapi.setOperation(node, entry.key, entry.value), staying);
  const operations = new Map(
    openapi.operationsOf(all).map((entry) => [entry.key, { operation: entry.value, lead: undefined }]),
  );
  return row?.outline
    ? filledItem(row.outline, { host: staying, operations, pulled: new Map(), without: [], specification })
    : all;
}

function restore(
  destination: RestoredKey,
  { entry }: PathItem,
  isFirst: boolean,
  template: Row | undefined,
  staying: Node | undefined,
  specification: Specification,
): Node {
  const host = tree.omit(entry.value, ROWS);
  const { operations, pulled } = withoutInherited(destination, specification);
  const row = destination.row?.outline ? destination.row : template;
  const pathItem =
    row?.outline && !staying
      ? filledItem(row.outline, { host, operations, pulled, without: row.without, specification })
      : usualItem(host, operations, isFirst && !staying);
  const renamed = renameParameters(
    staying ? pathItem : withHostedPathParameters(pathItem, host, specification),
    openapi.splitKey(entry.key).path,
    openapi.splitKey(destination.key).path,
    specification,
    // Release 0.1 did not rename runtime expressions, so without `followed` they already have the right names.
    { keepsExpressions: openapi.reusesNames(entry.key, destination.key) && !destination.row?.followed },
  );
  return staying ? joined(staying, renamed, destination, specification) : renamed;
}
