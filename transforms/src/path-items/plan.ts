import {
  hasComments,
  leadOf,
  mapping,
  mappingOf,
  short,
  shortList,
  type Entry,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { hole, mapOwn } from '../record/holes';
import { filledItem, hollow, outlineOfItem, usualItem, type Placed } from './item-outline';
import { hasOwnQuotes, rowKey } from './rows';

/** What the way back would make of one path item, to compare with what it is. */
export interface Plan {
  readonly item: PathItem;
  readonly isFirst: boolean;
  /** Some of its operations are not selected, so its key stays. */
  readonly stays: boolean;
  /** An entry of a list or record has the comments of its key. */
  carried: boolean;
  readonly operations: Map<string, Placed>;
  readonly inherited: Entry[];
  readonly pushed: Map<string, Node>;
}

export const newPlan = (item: PathItem, isFirst: boolean, stays: boolean): Plan => ({
  item,
  isFirst,
  stays,
  carried: false,
  operations: new Map(),
  inherited: [],
  pushed: new Map(),
});

type Outline = ReturnType<typeof outlineOfItem>;

/** The rows that the way back needs. `plans` come in the order in which it meets their keys. */
export function rowsFor(plans: readonly Plan[], host: Entry, specification: Specification): Entry[] {
  const ordered = [...plans.filter(({ isFirst }) => isFirst), ...plans.filter(({ isFirst }) => !isFirst)];

  /** The outline of a path item, unless `template`, or without one the host, gives it as it is. */
  const outlineFor = (
    { item, isFirst, stays, operations, inherited, pushed }: Plan,
    template?: Outline,
  ): Outline | undefined => {
    const node = item.entry.value;
    if (stays) return { outline: mapOwn(node, () => hole()), without: [] };
    const filling = {
      host: host.value,
      operations,
      pulled: pushed,
      without: template?.without ?? [],
      specification,
    };
    const usual = template
      ? filledItem(template.outline, filling)
      : usualItem(host.value, operations, isFirst);
    const wanted = hollow(node);
    const suits =
      inherited.length === 0 && specification.sameText(wanted, usual) && !(template && hasComments(wanted));
    return suits ? undefined : outlineOfItem(node, host.value, pushed, specification);
  };
  const [first, second] = ordered;
  const firstOutline = first && outlineFor(first);
  const isShared =
    firstOutline &&
    !first.stays &&
    first.inherited.length === 0 &&
    second &&
    !outlineFor(second, firstOutline);

  return ordered.flatMap((plan, index) => {
    const { item, isFirst, stays, operations, inherited } = plan;
    const own = isFirst ? firstOutline : outlineFor(plan, isShared ? firstOutline : undefined);
    const row = {
      first: (isFirst && plans[0] !== plan) || undefined,
      after:
        isFirst || stays || item.previous === ordered[index - 1]?.item.entry.key ? undefined : item.previous,
      shared: (isFirst && isShared) || undefined,
      pathItem: own?.outline,
      without: own?.without.length ? shortList(own.without) : undefined,
      inherited: inherited.length > 0 ? short(mappingOf(inherited)) : undefined,
    };
    const key = rowKey(item.entry, host);
    const keepsLead = !isFirst && !stays && !plan.carried;
    const isNeeded =
      operations.size === 0 ||
      hasOwnQuotes(item.entry, host) ||
      (keepsLead && leadOf(item.entry).lines !== '');
    if (!isNeeded && Object.values(row).every((value) => value === undefined)) return [];
    return { key: '', value: mapping({ key, ...row }), origin: keepsLead ? item.entry.origin : undefined };
  });
}
