import {
  groupBy,
  type Entry,
  type Family,
  type Group,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { hole } from '../way-back/holes';
import { distinctParameterLists, pullUp, pushDown, sharedField, type Sharing } from './inheritance';
import { RestorePlans, rowsFor } from './plan';
import { renameParameters } from './rename';
import { recordedKey, ROWS } from './rows';
import { collectionLike, uniteFields, withoutLead } from './unite';

/**
 * An overload that is about to go into a list or a merged operation. It includes what it inherited from its path item.
 */
export interface Member extends Overload {
  /** The key of the path item that it moves to. */
  readonly host: string;
  /** Its original key, in the form that a record stores. */
  readonly key: Node;
  /** The entry whose comments are written above this overload. */
  readonly lead: Entry | undefined;
}

export type Members = readonly [Member, ...Member[]];

/** How an encoding writes several overloads under one method. */
interface Gatherer {
  write(members: Members, host: Node): Node;
  /** Called instead of `write`, in the same order, for a method that stays an ordinary operation. */
  skip?(): void;
  /** The methods to pass to `write` even if they have only one operation. */
  readonly lone?: readonly string[];
  /**
   * Lists the query parameters that `write` moves into an exploded object. Called only if a path item declares some.
   */
  exploded?(group: Group): readonly string[];
}

const isBare = ({ entry }: PathItem): boolean => openapi.splitKey(entry.key).suffix === '';

const methodsOf = ({ entry }: PathItem): string[] => openapi.operationsOf(entry.value).map(({ key }) => key);

const keepingMethods = (item: PathItem, keeps: (method: string) => boolean): PathItem =>
  model.withNode(
    item,
    openapi.mapOperations(item.entry.value, (operation, method) => (keeps(method) ? operation : undefined)),
  );

/** A path item of which some or all operations move to the host. */
interface SourceItem {
  /** The path item, with its path parameters renamed to match the host's. */
  readonly whole: PathItem;
  /** `whole`, with only the operations that move. */
  readonly going: PathItem;
  /** The path item with the operations that stay under its own key, if any do. */
  readonly staying: PathItem | undefined;
}

/**
 * Finds the path items that have a selected operation, and the host's path: that of the bare key, or else the first.
 */
function chooseSources(family: Family, step: Step): { sources: SourceItem[]; path: string } {
  const goesFrom = (item: PathItem) => (method: string) => step.selects(family, method) || isBare(item);
  const taken = family.items.filter((item) => {
    const methods = methodsOf(item);
    return methods.length === 0 || methods.some(goesFrom(item));
  });
  const hidden = taken.length > 1 ? taken.find(({ entry }) => tree.has(entry.value, '$ref')) : undefined;
  if (hidden) {
    step.specification.fail(tree.get(hidden.entry.value, '$ref'), {
      code: 'broken-reference',
      cause: `${hidden.entry.key} is a $ref that cannot be followed, so its operations cannot join the others`,
      hint: 'correct the reference, or write the path item in place; standard input has no other files',
    });
  }
  const { path } = openapi.splitKey((taken.find(isBare) ?? taken[0])?.entry.key ?? '');
  const sources = taken.map((item) => {
    const goes = goesFrom(item);
    const whole = model.withNode(
      item,
      renameParameters(item.entry.value, openapi.splitKey(item.entry.key).path, path, step.specification),
    );
    if (methodsOf(item).every(goes)) return { whole, going: whole, staying: undefined };
    const staying = keepingMethods(item, (method) => !goes(method));
    return { whole, going: keepingMethods(whole, goes), staying };
  });
  return { sources, path };
}

/** Lists the query parameters that move into an exploded object, and so must not stay on the path item. */
function explodedIn(items: readonly PathItem[], gatherer: Gatherer, specification: Specification): string[] {
  const pathItems = items.map(({ entry }) => entry.value);
  const declaresAny = distinctParameterLists(pathItems, specification).some((list) =>
    list.some(({ place }) => place === 'query'),
  );
  return declaresAny
    ? model.groupsOf(items, specification).flatMap((group) => gatherer.exploded?.(group) ?? [])
    : [];
}

/** An operation and the path item that it is still in. */
interface Departing {
  readonly item: PathItem;
  readonly entry: Entry;
}

function byMethod(items: readonly PathItem[]): Map<string, Departing[]> {
  const departing = items.flatMap((item) =>
    openapi.operationsOf(item.entry.value).map((entry) => ({ item, entry })),
  );
  return groupBy(departing, ({ entry }) => entry.key);
}

/** Builds the host: the one path item that all the operations move to. It takes the position of the first source. */
function hostFor(
  sources: readonly SourceItem[],
  path: string,
  exploded: readonly string[],
  specification: Specification,
): PathItem {
  const [{ going: first, staying }] = sources as [SourceItem];
  const sharing = {
    pathItems: sources.map(({ going }) => going.entry.value),
    bare: sources.find(({ going }) => going.entry.key === path)?.going.entry.value,
    exploded: new Set(exploded),
    specification,
  };
  const entry = staying ? withoutLead(first.entry) : first.entry;
  return model.withNode(model.rekeyed({ ...first, entry }, path), hostOf(sharing));
}

/** Copies into each overload of a group what it inherited, and notes in `plans` how a split would restore it. */
function prepareMembers(
  method: string,
  group: readonly Departing[],
  isWrapped: boolean,
  host: PathItem,
  plans: RestorePlans,
  specification: Specification,
): Members {
  const methodIn = (pathItem: Node): Entry | undefined =>
    openapi.operationsOf(pathItem).find(({ key }) => key === method);
  const members = group.map(({ item, entry: written }, index): Member => {
    const { entry } = item;
    const { operation, inherited } = pushDown(written.value, entry.value, host.entry.value, specification);
    const plan = plans.of(item);
    // The first operation of a key that disappears keeps that key's comments.
    const takesKeyComments = isWrapped && !plan.isFirst && !plan.stays && plan.operations.size === 0;
    const ownComments = index > 0 ? methodIn(entry.value) : undefined;
    plans.add(plan, method, {
      lead: index === 0 ? methodIn(host.entry.value) : takesKeyComments ? undefined : ownComments,
      takesKeyComments,
      inherited,
      pushed: pullUp(operation, inherited, specification).pulled,
    });
    const hosted = { ...host, entry: tree.newEntry(entry.key, host.entry.value) };
    const { path, fragment, parameters } = model.overloadOf(hosted, method, operation, specification);
    const [key, lead] = [recordedKey(entry, host.entry), takesKeyComments ? entry : ownComments];
    return { item: hosted, method, path, fragment, operation, parameters, host: host.entry.key, key, lead };
  });
  return members as [Member, ...Member[]];
}

/**
 * Moves the selected operations of a family into one path item, at the position of the first. `scatter` reverses it.
 */
export function gather(family: Family, step: Step, gatherer: Gatherer): readonly PathItem[] {
  const { specification } = step;
  const { sources, path } = chooseSources(family, step);
  if (sources.length === 0) return family.items;
  const items = sources.map(({ going }) => going);
  const groups = byMethod(items);
  const host = hostFor(sources, path, explodedIn(items, gatherer, specification), specification);

  const plans = new RestorePlans(sources);
  const written = openapi.mapOperations(host.entry.value, (_, method) => {
    const group = groups.get(method) ?? [];
    const isWrapped =
      group.length > 1 || group[0]?.item.entry.key !== path || gatherer.lone?.includes(method) === true;
    const members = prepareMembers(method, group, isWrapped, host, plans, specification);
    if (isWrapped) return gatherer.write(members, host.entry.value);
    gatherer.skip?.();
    return members[0].operation;
  });

  const rows = step.options.skipsWayBack ? [] : rowsFor(plans.inOrder(), host.entry, specification);
  const staying = new Map(sources.map((source) => [source.whole.index, source.staying]));
  return [
    model.withNode(host, rows.length > 0 ? tree.set(written, ROWS, tree.sequenceOf(rows)) : written),
    ...family.items.flatMap((item) => (staying.has(item.index) ? (staying.get(item.index) ?? []) : item)),
  ];
}

/** Builds the host's value: the fields that all path items share, and a hole for each method. */
function hostOf(sharing: Sharing): Node {
  const { pathItems } = sharing;
  const methods = (entries: readonly Entry[]): Entry[] =>
    entries.slice(0, 1).map((entry) => tree.withValue(entry, hole()));
  const entries = [...uniteFields(pathItems)].flatMap(([key, found]) => {
    if (!found.some(openapi.holdsOperations)) return sharedField(key, sharing) ?? [];
    if (key !== openapi.ADDITIONAL) return methods(found);
    const holders = found.map(({ value }) => value);
    return tree.withValue(
      found[0] as Entry,
      collectionLike('mapping', holders, [...uniteFields(holders).values()].flatMap(methods)),
    );
  });
  const [first] = pathItems;
  // Flow style is dropped, since a merged operation on one line is unreadable and has no room for comments.
  const cramped =
    tree.isCollection(first) &&
    first.style === 'flow' &&
    first.origin?.context !== 'flow' &&
    pathItems.length > 1;
  return first?.kind === 'mapping' && first.anchor === undefined && !cramped
    ? tree.withEntries(first, entries)
    : tree.mappingOf(entries);
}
