import {
  ADDITIONAL,
  entryOf,
  get,
  groupsOf,
  has,
  holdsOperations,
  isCollection,
  mapOperations,
  mappingOf,
  newEntry,
  operationsOf,
  overloadOf,
  rekeyed,
  sequenceOf,
  set,
  shortList,
  splitKey,
  withEntries,
  withNode,
  withValue,
  type Entry,
  type Family,
  type Group,
  type Node,
  type Overload,
  type PathItem,
  type Step,
} from '@oas-xform/core';
import { hole } from '../record/holes';
import { pullUp, pushDown, sharedField, type Sharing } from './inheritance';
import { newPlan, rowsFor, type Plan } from './plan';
import { renameParameters } from './rename';
import { recordedKey, ROWS } from './rows';
import { like, uniteFields, withoutLead } from './unite';

/** An overload on its way into a list or a merged operation. It carries all that it inherited. */
export interface Member extends Overload {
  /** The key that it goes under. */
  readonly host: string;
  /** Its own key, as a record has it. */
  readonly key: Node;
  /** The entry whose comments go above it. */
  readonly lead: Entry | undefined;
}

export type Members = readonly [Member, ...Member[]];

/** How an encoding writes several overloads under one method. */
interface Gatherer {
  write(members: Members, host: Node): Node;
  /** Called in its turn for a method that stays an ordinary operation. */
  skip?(): void;
  /** Methods to write so even if they have one operation. */
  readonly lone?: readonly string[];
  /** The query parameters that `write` moves into an exploded object. */
  exploded?(group: Group): readonly string[];
}

/** Puts the selected operations of a family under one key, where the first of them stood. */
export function gather(family: Family, step: Step, gatherer: Gatherer): readonly PathItem[] {
  const { specification } = step;
  const isBare = ({ entry }: PathItem): boolean => splitKey(entry.key).suffix === '';
  const goes = (item: PathItem, method: string): boolean => isBare(item) || step.selects(family, method);
  const methodsOf = (item: PathItem): string[] => operationsOf(item.entry.value).map(({ key }) => key);
  const taken = family.items.filter(
    (item) => methodsOf(item).length === 0 || methodsOf(item).some((method) => goes(item, method)),
  );
  const [first] = taken;
  if (!first) return family.items;
  const hidden = taken.length > 1 ? taken.find(({ entry }) => has(entry.value, '$ref')) : undefined;
  if (hidden) {
    specification.fail(get(hidden.entry.value, '$ref'), {
      code: 'broken-reference',
      cause: `${hidden.entry.key} is a $ref that cannot be followed, so its operations cannot join the others`,
      hint: 'correct the reference, or write the path item in place; standard input has no other files',
    });
  }

  const staying = family.items.flatMap((item) =>
    methodsOf(item).every((method) => goes(item, method))
      ? []
      : withNode(
          item,
          mapOperations(item.entry.value, (operation, method) =>
            goes(item, method) ? undefined : operation,
          ),
        ),
  );
  const stayingKeys = new Set(staying.map(({ entry }) => entry.key));
  const { path } = splitKey((taken.find(isBare) ?? first).entry.key);
  const items = taken.map((item) =>
    withNode(item, renameParameters(item.entry.value, splitKey(item.entry.key).path, path, specification)),
  );
  const going = items.map((item) =>
    withNode(
      item,
      mapOperations(item.entry.value, (operation, method) => (goes(item, method) ? operation : undefined)),
    ),
  );

  const groups = groupsOf(going, specification);
  const isWrapped = ({ method, overloads }: Group): boolean =>
    overloads.length > 1 || overloads[0].item.entry.key !== path || gatherer.lone?.includes(method) === true;
  const sharing = {
    pathItems: going.map(({ entry }) => entry.value),
    bare: going.find(({ entry }) => entry.key === path)?.entry.value,
    exploded: new Set(groups.flatMap((group) => gatherer.exploded?.(group) ?? [])),
    specification,
  };
  const firstEntry = stayingKeys.has(first.entry.key) ? withoutLead(first.entry) : first.entry;
  const host = withNode(rekeyed({ ...first, entry: firstEntry }, path), hostOf(sharing));

  const byMethod = new Map(groups.map((group) => [group.method, group]));
  const plans = new Map(
    going.map((item, index): [PathItem, Plan] => [
      item,
      newPlan(items[index] ?? item, index === 0, stayingKeys.has(item.entry.key)),
    ]),
  );
  const order = new Set<Plan>();
  const members = new Map<string, Member[]>();
  for (const hostEntry of operationsOf(host.entry.value)) {
    const group = byMethod.get(hostEntry.key) as Group;
    const wrapped = isWrapped(group);
    const list = group.overloads.map((overload, index): Member => {
      const plan = plans.get(overload.item) as Plan;
      const { entry } = overload.item;
      const { operation, inherited } = pushDown(
        overload.operation,
        entry.value,
        host.entry.value,
        specification,
      );
      const ownEntry = operationsOf(entry.value).find(({ key }) => key === group.method);
      const carriesKey = wrapped && !plan.isFirst && !plan.stays && !order.has(plan);
      order.add(plan);
      plan.carried ||= carriesKey;
      plan.operations.set(group.method, {
        operation: hole(),
        lead: index === 0 ? hostEntry : carriesKey ? undefined : ownEntry,
      });
      if (inherited.length > 0) plan.inherited.push(entryOf(group.method, shortList(inherited)));
      for (const [id, node] of pullUp(operation, inherited, specification).pulled)
        if (!plan.pushed.has(id)) plan.pushed.set(id, node);
      const item = { ...host, entry: newEntry(entry.key, host.entry.value) };
      return Object.assign(overloadOf(item, group.method, operation, specification), {
        host: path,
        key: recordedKey(entry, host.entry),
        lead: carriesKey ? entry : index > 0 ? ownEntry : undefined,
      });
    });
    members.set(group.method, list);
  }

  const node = mapOperations(host.entry.value, (_, method) => {
    const list = members.get(method) as unknown as Members;
    if (isWrapped(byMethod.get(method) as Group)) return gatherer.write(list, host.entry.value);
    gatherer.skip?.();
    return list[0].operation;
  });
  const rows = rowsFor([...new Set([...order, ...plans.values()])], host.entry, specification);
  return [withNode(host, rows.length > 0 ? set(node, ROWS, sequenceOf(rows)) : node), ...staying];
}

/** The path item for all: the fields that they share, and a hole for each method. */
function hostOf(sharing: Sharing): Node {
  const { pathItems } = sharing;
  const methods = (entries: readonly Entry[]): Entry[] =>
    entries.slice(0, 1).map((entry) => withValue(entry, hole()));
  const entries = [...uniteFields(pathItems)].flatMap(([key, found]) => {
    if (!found.some(holdsOperations)) return sharedField(key, sharing) ?? [];
    if (key !== ADDITIONAL) return methods(found);
    const holders = found.map(({ value }) => value);
    return withValue(
      found[0] as Entry,
      like('mapping', holders, [...uniteFields(holders).values()].flatMap(methods)),
    );
  });
  const [first] = pathItems;
  // On one line, a merged operation could not be read, and comments would have no room.
  const cramped =
    isCollection(first) && first.style === 'flow' && first.origin?.context !== 'flow' && pathItems.length > 1;
  return first?.kind === 'mapping' && first.anchor === undefined && !cramped
    ? withEntries(first, entries)
    : mappingOf(entries);
}
