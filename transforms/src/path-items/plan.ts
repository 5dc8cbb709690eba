import type { Entry, Fields, Node, PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { hole, mapOwn } from '../way-back/holes';
import { filledItem, withOperationHoles, outlineOfItem, usualItem, type Placed } from './item-outline';
import { hasOwnQuotes, rowKey } from './rows';

/** Predicts how a split would restore one path item. Only what differs from the original needs to be recorded. */
export interface RestorePlan {
  readonly item: PathItem;
  readonly isFirst: boolean;
  /** Whether its key remains, because some of its operations are not selected. */
  readonly stays: boolean;
  /** Whether the comments above its key have moved to an entry of a list or a record. */
  hasMovedComments: boolean;
  readonly operations: Map<string, Placed>;
  readonly inherited: Entry[];
  readonly pushed: Map<string, Node>;
}

/** The facts about one operation that moves to the host. */
interface Departure {
  readonly lead: Entry | undefined;
  readonly takesKeyComments: boolean;
  readonly inherited: readonly string[];
  readonly pushed: ReadonlyMap<string, Node>;
}

export class RestorePlans {
  private readonly byItem = new Map<PathItem, RestorePlan>();
  private readonly met = new Set<RestorePlan>();

  constructor(sources: readonly { whole: PathItem; going: PathItem; staying: PathItem | undefined }[]) {
    sources.forEach(({ whole, going, staying }, index) => {
      const facts = { item: whole, isFirst: index === 0, stays: staying !== undefined };
      this.byItem.set(going, {
        ...facts,
        hasMovedComments: false,
        operations: new Map(),
        inherited: [],
        pushed: new Map(),
      });
    });
  }

  of(item: PathItem): RestorePlan {
    return this.byItem.get(item) as RestorePlan;
  }

  add(plan: RestorePlan, method: string, { lead, takesKeyComments, inherited, pushed }: Departure): void {
    this.met.add(plan);
    plan.hasMovedComments ||= takesKeyComments;
    plan.operations.set(method, { operation: hole(), lead });
    if (inherited.length > 0) plan.inherited.push(tree.entryOf(method, tree.shortList(inherited)));
    for (const [id, node] of pushed) if (!plan.pushed.has(id)) plan.pushed.set(id, node);
  }

  /** Returns the plans in the order in which a split meets their keys: by first operation, then those without any. */
  inOrder(): RestorePlan[] {
    return [...new Set([...this.met, ...this.byItem.values()])];
  }
}

type Outline = ReturnType<typeof outlineOfItem>;

/** Returns a path item's outline, or undefined if `template` (or without one, the host) already restores it exactly. */
function outlineFor(
  plan: RestorePlan,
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
  const wanted = withOperationHoles(node);
  const suits =
    inherited.length === 0 &&
    specification.sameText(wanted, usual) &&
    !(template && tree.hasComments(wanted));
  return suits ? undefined : outlineOfItem(node, host, pushed, specification);
}

/** Returns a path item's row of `x-overload-paths`, or nothing if a split restores it without one. */
function rowFor(plan: RestorePlan, fields: Fields, host: Entry): Entry[] {
  const { entry } = plan.item;
  const keepsComments = !plan.isFirst && !plan.stays && !plan.hasMovedComments;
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

/** Returns the rows of `x-overload-paths`. `plans` must be in the order in which a split meets their keys. */
export function rowsFor(plans: readonly RestorePlan[], host: Entry, specification: Specification): Entry[] {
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
