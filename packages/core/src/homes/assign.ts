import { groupBy } from '../group-by';
import type { PathItem } from '../model/path-item';
import { shapeOf } from '../openapi/template';
import { has, textAt } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';
import { eachOperationOf, isInline, placeOf, type Home, type Homes, type OperationHome } from './home';
import type { Inlined } from './inline';
import type { Lineage } from './lineage';

/** Decides which home each path item and each operation gets, once the steps have changed the keys. */

/** A path item or an operation of the result. */
export interface Slot {
  readonly item: PathItem;
  readonly node: Node;
  /** Undefined for the path item itself. */
  readonly method?: string;
}

export interface Tenancy extends Slot {
  /** Undefined if it is new. */
  readonly home: Home | undefined;
  /** Its own home, or else that of the slot before it, which it was most likely split from. */
  readonly model: Home | undefined;
}

export interface Assignment {
  readonly family: Inlined;
  readonly items: readonly Tenancy[];
  readonly operations: readonly Tenancy[];
  /** All homes that there are or were, the author's first. */
  readonly homes: Homes;
  /** Whether the family has more or fewer paths, keys or operations than the steps were given. */
  readonly isRegrouped: boolean;
  /** Whether it has the author's keys again. */
  readonly isBack: boolean;
}

const methodsOf = (pathItem: Node | undefined): string[] =>
  eachOperationOf(pathItem).map(({ method }) => method);

/** Lists the recorded homes, each with what it holds now, and then those that the record does not know. */
function united<T extends Home>(recorded: readonly T[], current: readonly T[]): T[] {
  const others = new Set<Home>(current);
  const isRecorded = ({ key }: Home): boolean => recorded.some((home) => home.key === key);
  const known = recorded.map((home): T => {
    const partless = current.filter((each) => !each.part && others.has(each));
    const place = home.part && placeOf(home.part);
    const now = place
      ? current.find(({ part }) => part && placeOf(part) === place)
      : (partless.find(({ key }) => key === home.key) ??
        partless.find((each) => isInline(home) && !isRecorded(each)));
    if (!now) return home;
    others.delete(now);
    return { ...home, part: now.part, resident: now.resident };
  });
  // A key that is inline has no file to say that a conversion added it.
  const unknown = current
    .filter((home) => others.has(home))
    .map((home) => (recorded.length > 0 && !home.part ? { ...home, isAdded: true } : home));
  return [
    ...known,
    ...unknown.filter(({ isAdded }) => !isAdded),
    ...unknown.filter(({ isAdded }) => isAdded),
  ];
}

type Rule = (slot: Slot, home: Home) => boolean;

/** Each rule in turn pairs what those before it have left. */
function paired(slots: readonly Slot[], homes: readonly Home[], rules: readonly Rule[]): Tenancy[] {
  const pairs = new Map<Slot, Home>();
  const free = new Set(homes);
  for (const rule of rules) {
    for (const slot of slots.filter((each) => !pairs.has(each))) {
      const home = homes.find((each) => free.has(each) && rule(slot, each));
      if (home && free.delete(home)) pairs.set(slot, home);
    }
  }
  let model = homes[0];
  return slots.map((slot) => ({ ...slot, home: pairs.get(slot), model: (model = pairs.get(slot) ?? model) }));
}

const holdsKey: Rule = ({ item }, { resident }) => resident?.entry.key === item.entry.key;
const hadKey: Rule = ({ item }, { key, isAdded }) => key === item.entry.key && !isAdded;
/** A path item without operations, such as the base path that `x-ms-paths` adds, takes no other's home. */
const serves: Rule = ({ node }) => methodsOf(node).length > 0 || has(node, '$ref');
const isRenamed: Rule = ({ item: { entry } }, { resident }) =>
  entry.origin !== undefined && resident?.entry.origin === entry.origin;
const hasSameId: Rule = ({ node }, { resident }) =>
  has(node, 'operationId') && textAt(node, 'operationId') === textAt(resident?.node, 'operationId');

const areAsMany = (slots: readonly Slot[], homes: readonly Home[]): boolean =>
  slots.length === homes.filter(({ resident }) => resident).length;

/** A merged path item lives with its first key, unless an operation that is not overloaded would have to move. */
function homeOfMerged(merged: Slot, homes: readonly Home[]): Home | undefined {
  const plain = homes.find((home) => hadKey(merged, home));
  const overloaded = homes
    .filter((home) => home !== plain)
    .flatMap(({ resident }) => methodsOf(resident?.node));
  const hasOwn = methodsOf(plain?.resident?.node).some((method) => !overloaded.includes(method));
  return plain && (hasOwn || !homes[0]?.part) ? plain : homes[0];
}

function itemRules(slots: readonly Slot[], homes: readonly Home[], isBack: boolean): Rule[] {
  if (areAsMany(slots, homes))
    return isBack ? [hadKey, isRenamed, serves] : [holdsKey, isRenamed, hadKey, serves];
  const [only, second] = slots;
  const merged = only && !second && !isBack ? homeOfMerged(only, homes) : undefined;
  if (merged) return [(_, home) => home === merged];
  return [hadKey, holdsKey, (slot, home) => serves(slot, home) && isRenamed(slot, home), serves];
}

/** `items` says which home each path item has got. An operation follows its path item where it can. */
function operationRules(
  slots: readonly Slot[],
  homes: readonly Home[],
  items: readonly Tenancy[],
  isBack: boolean,
): Rule[] {
  const ofItem = new Map(items.map(({ item, home }) => [item, home]));
  const staysWithItem: Rule = ({ item }, { resident }) =>
    resident !== undefined && resident.entry === ofItem.get(item)?.resident?.entry;
  const belongsToItem: Rule = ({ item }, { key, isAdded }) => key === ofItem.get(item)?.key && !isAdded;
  const inOrder: Rule = () => true;
  if (isBack) return [belongsToItem, inOrder];
  if (new Set(slots.map(({ item }) => item)).size < slots.length) return [hasSameId, inOrder];
  if (areAsMany(slots, homes)) return [hasSameId, staysWithItem, belongsToItem, inOrder];
  return slots.length === 1 ? [inOrder] : [belongsToItem, holdsKey, inOrder];
}

/** One name for each path item and each operation. */
const namesOf = (entries: readonly Entry[]): string[] =>
  entries.flatMap(({ key, value }) => [key, ...methodsOf(value).map((method) => `${method} ${key}`)]);

function isBackAgain({ recorded, entries }: Inlined, results: readonly Entry[]): boolean {
  const names = namesOf(results);
  if (recorded.items.length === 0 || names.join('\n') === namesOf(entries).join('\n')) return false;
  // Each key can have its own home again, even if it is written in another encoding.
  if (results.length === recorded.items.length && results.length > entries.length) return true;
  // A split may have more keys than the author had, if a branch was added to the merged operation.
  if (results.length !== recorded.items.length && results.length <= entries.length) return false;
  const present = groupBy(names, (name) => name);
  const wanted = [
    ...recorded.items.map(({ key }) => key),
    ...recorded.operations.map(({ key, method }) => `${method} ${key}`),
  ];
  return [...groupBy(wanted, (name) => name)].every(
    ([name, all]) => (present.get(name)?.length ?? 0) >= all.length,
  );
}

export function assignHomes({ family, results }: Lineage): Assignment {
  const { recorded, current } = family;
  const isBack = isBackAgain(
    family,
    results.map(({ entry }) => entry),
  );
  const itemSlots = results.map((item): Slot => ({ item, node: item.entry.value }));
  const itemHomes = united(recorded.items, current.items);
  const items = paired(itemSlots, itemHomes, itemRules(itemSlots, itemHomes, isBack));

  const slots = results.flatMap((item) =>
    eachOperationOf(item.entry.value).map((each): Slot => ({ ...each, item })),
  );
  const [operations, operationHomes]: [Tenancy[], OperationHome[]] = [[], []];
  for (const method of new Set([...recorded.operations, ...current.operations].map((home) => home.method))) {
    const ofMethod = <T extends { method?: string }>(all: readonly T[]): T[] =>
      all.filter((each) => each.method === method);
    const homes = united(ofMethod(recorded.operations), ofMethod(current.operations));
    if (homes.every(isInline)) continue;
    operationHomes.push(...homes);
    operations.push(...paired(ofMethod(slots), homes, operationRules(ofMethod(slots), homes, items, isBack)));
  }
  const shapesIn = (all: readonly PathItem[]): number =>
    new Set(all.map(({ entry }) => shapeOf(entry.key))).size;
  const isRegrouped =
    shapesIn(results) !== shapesIn(family.written) ||
    !areAsMany(items, itemHomes) ||
    !areAsMany(operations, operationHomes);
  return {
    family,
    items,
    operations,
    homes: { items: itemHomes, operations: operationHomes },
    isRegrouped,
    isBack,
  };
}
