import {
  openapi,
  tree,
  type Entry,
  type Fields,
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

/** What is known of one operation on its way to the host. */
interface Departure {
  readonly lead: Entry | undefined;
  readonly carriesKey: boolean;
  readonly inherited: readonly string[];
  readonly pushed: ReadonlyMap<string, Node>;
}

export class Plans {
  private readonly byItem = new Map<PathItem, Plan>();
  private readonly met = new Set<Plan>();

  constructor(sources: readonly { whole: PathItem; going: PathItem; staying: PathItem | undefined }[]) {
    sources.forEach(({ whole, going, staying }, index) => {
      const facts = { item: whole, isFirst: index === 0, stays: staying !== undefined };
      this.byItem.set(going, {
        ...facts,
        carried: false,
        operations: new Map(),
        inherited: [],
        pushed: new Map(),
      });
    });
  }

  of(item: PathItem): Plan {
    return this.byItem.get(item) as Plan;
  }

  add(plan: Plan, method: string, { lead, carriesKey, inherited, pushed }: Departure): void {
    this.met.add(plan);
    plan.carried ||= carriesKey;
    plan.operations.set(method, { operation: hole(), lead });
    if (inherited.length > 0) plan.inherited.push(tree.entryOf(method, tree.shortList(inherited)));
    for (const [id, node] of pushed) if (!plan.pushed.has(id)) plan.pushed.set(id, node);
  }

  /** As the way back meets their keys: by their first operation, and then those that have none. */
  inOrder(): Plan[] {
    return [...new Set([...this.met, ...this.byItem.values()])];
  }
}

type Outline = ReturnType<typeof outlineOfItem>;

/** The outline of a path item, unless `template`, or without one the host, gives it as it is. */
function outlineFor(
  plan: Plan,
  host: Node,
  template: Outline | undefined,
  specification: Specification,
): Outline | undefined {
  const { item, isFirst, stays, operations, inherited, pushed } = plan;
  const node = item.entry.value;
  if (stays) return { outline: mapOwn(node, () => hole()), without: [] };
  const usual = template
    ? filledItem(template.outline, {
        host,
        operations,
        pulled: pushed,
        without: template.without,
        specification,
      })
    : usualItem(host, operations, isFirst);
  const wanted = hollow(node);
  const suits =
    inherited.length === 0 &&
    specification.sameText(wanted, usual) &&
    !(template && tree.hasComments(wanted));
  return suits ? undefined : outlineOfItem(node, host, pushed, specification);
}

/** A row of these fields, unless the path item comes back without one. */
function rowFor(plan: Plan, fields: Fields, host: Entry): Entry[] {
  const { entry } = plan.item;
  const keepsComments = !plan.isFirst && !plan.stays && !plan.carried;
  const isNeeded =
    plan.operations.size === 0 ||
    hasOwnQuotes(entry, host) ||
    (keepsComments && tree.leadOf(entry).lines !== '') ||
    Object.values(fields).some((value) => value !== undefined);
  return isNeeded
    ? [
        tree.newEntry(
          '',
          tree.mapping({ key: rowKey(entry, host), ...fields }),
          keepsComments ? entry.origin : undefined,
        ),
      ]
    : [];
}

/** The rows that the way back needs. `plans` come in the order in which it meets their keys. */
export function rowsFor(plans: readonly Plan[], host: Entry, specification: Specification): Entry[] {
  const ordered = [...plans.filter(({ isFirst }) => isFirst), ...plans.filter(({ isFirst }) => !isFirst)];
  const [first, second] = ordered;
  const firstOutline = first && outlineFor(first, host.value, undefined, specification);
  const canShare = firstOutline && !first.stays && first.inherited.length === 0;
  const template =
    canShare && second && !outlineFor(second, host.value, firstOutline, specification)
      ? firstOutline
      : undefined;

  return ordered.flatMap((plan, index) => {
    const { item, isFirst, stays, inherited } = plan;
    const own = isFirst ? firstOutline : outlineFor(plan, host.value, template, specification);
    const isInPlace = isFirst || stays || item.previous === ordered[index - 1]?.item.entry.key;
    const fields = {
      first: (isFirst && plans[0] !== plan) || undefined,
      after: isInPlace ? undefined : item.previous,
      shared: (isFirst && template !== undefined) || undefined,
      followed: openapi.reusesNames(item.entry.key, host.key) || undefined,
      pathItem: own?.outline,
      without: own?.without.length ? tree.shortList(own.without) : undefined,
      inherited: inherited.length > 0 ? tree.short(tree.mappingOf(inherited)) : undefined,
    };
    return rowFor(plan, fields, host);
  });
}
