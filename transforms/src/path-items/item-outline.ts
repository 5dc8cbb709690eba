import type { Entry, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { container, elide, fill, hole, isSame, type Slot } from '../way-back/holes';
import { ORIGIN } from '../way-back/origin';
import { withoutLead } from './unite';
import { insertParameters, mapParameters } from '../parameters';

/** Makes and fills the outline of a path item. Its holes refer to the host, the path item that it was gathered into. */

export interface Placed {
  readonly operation: Node;
  /** The entry whose comments stand above the method. */
  readonly lead: Entry | undefined;
}

const withoutComments = (entry: Entry): Entry => {
  const bare = tree.leadOf(entry).lines.includes('#') ? withoutLead(entry) : entry;
  return tree.hasComments(entry.value) ? tree.withValue(bare, tree.detach(entry.value)) : bare;
};

/**
 * Builds the path item that a split gives without an outline: the host's fields and the given operations. Only the
 * first path item keeps the host's comments.
 */
export function usualItem(host: Node, operations: ReadonlyMap<string, Placed>, isFirst: boolean): Node {
  const place = (entry: Entry): Entry[] => {
    const placed = operations.get(entry.key);
    if (!placed) return [];
    if (placed.lead?.origin === entry.origin) return [tree.withValue(entry, placed.operation)];
    return [
      {
        key: entry.key,
        value: placed.operation,
        origin: placed.lead?.origin,
        spelling: tree.keySpelling(entry),
      },
    ];
  };
  const within = (holder: Node, entries: readonly Entry[]): Node =>
    isFirst || (holder.anchor === undefined && tree.commentsAround(holder).length === 0)
      ? tree.withEntries(tree.editable(holder), entries)
      : tree.mappingOf(entries);
  const entries = tree.fields(host).flatMap((entry) => {
    if (!openapi.holdsOperations(entry))
      return isFirst ? entry : entry.key === ORIGIN ? [] : withoutComments(entry);
    if (entry.key !== openapi.ADDITIONAL) return place(entry);
    const additional = tree.fields(entry.value).flatMap(place);
    return additional.length > 0
      ? tree.withValue(isFirst ? entry : withoutLead(entry), within(entry.value, additional))
      : [];
  });
  return within(host, entries);
}

export interface Filling {
  readonly host: Node;
  readonly operations: ReadonlyMap<string, Placed>;
  /** What the path item's operations inherited from it, keyed by parameter id or `servers`. */
  readonly pulled: ReadonlyMap<string, Node>;
  /** The fields and parameters of the host that this path item did not have. */
  readonly without: readonly string[];
  readonly specification: Specification;
}

const hostedParameters = ({ host, without, specification }: Filling): Map<string, Node> =>
  new Map(
    openapi
      .parametersOf(host, specification)
      .flatMap(({ id, node }) => (without.includes(id) ? [] : [[id, node]])),
  );

/** Returns the root slot of a path item's outline. Where the host and the outline disagree, the host wins. */
function itemSlot(pathItem: Node, filling: Filling): Slot {
  const { host, operations, pulled, without, specification } = filling;
  // A node with comments is a hole only for itself, because another path item's copy would not keep those comments.
  const accepts = (node: Node, other: Node): boolean =>
    node === other || (specification.sameText(node, other) && !tree.hasComments(node));
  const hosted = hostedParameters(filling);
  const current = (id: string): Node | undefined => pulled.get(id) ?? hosted.get(id);
  // If the host's list is an alias, its anchor may be this very list. Holes here would then leave no text to refer to.
  const mayRefer = (id: string): boolean => pulled.has(id) || tree.get(host, 'parameters')?.kind !== 'alias';

  const parameterSlot: Slot = {
    accepts,
    holesFor: (node) => [openapi.parameterOf(node, specification).id].filter(mayRefer).map(hole),
    isHole: (node) => tree.stringOf(node) !== undefined,
    meaningOf: (node) => current(tree.stringOf(node) ?? ''),
    current(node) {
      const { id, resolved } = openapi.parameterOf(node, specification);
      const now = current(id);
      return now && !tree.sameData(openapi.parameterOf(now, specification).resolved, resolved) ? now : node;
    },
  };
  const operationSlot = (method: string): Slot => ({
    accepts: () => true,
    holesFor: () => [hole()],
    isHole: isSame,
    meaningOf: () => operations.get(method)?.operation,
    current: (node) => operations.get(method)?.operation ?? node,
  });
  const fieldSlot = (key: string): Slot => {
    const now = pulled.get(key) ?? (without.includes(key) ? undefined : tree.get(host, key));
    return {
      accepts,
      opensAlias: true,
      holesFor: () => [hole()],
      isHole: isSame,
      meaningOf: () => now,
      inside: (node) => (key === 'parameters' && tree.asSequence(node) ? () => parameterSlot : undefined),
      current: (node) => (now && !tree.sameData(now, node) ? now : node),
    };
  };
  return container((key) => {
    if (key === openapi.ADDITIONAL) return container(operationSlot);
    return openapi.holdsOperations({ key, value: tree.get(pathItem, key) as Node })
      ? operationSlot(key)
      : fieldSlot(key);
  });
}

/** Makes the outline of a path item. `pushed` is what its operations inherited, keyed by parameter id or `servers`. */
export function outlineOfItem(
  pathItem: Node,
  host: Node,
  pushed: ReadonlyMap<string, Node>,
  specification: Specification,
): { outline: Node; without: string[] } {
  const operations = new Map(
    openapi.operationsOf(pathItem).map(({ key, value }) => [key, { operation: value, lead: undefined }]),
  );
  const outline = elide(
    pathItem,
    itemSlot(pathItem, { host, operations, pulled: pushed, without: [], specification }),
    specification,
  );
  const own = new Map(
    openapi.parametersOf(pathItem, specification).map(({ id, resolved }) => [id, resolved]),
  );
  const otherFields = sharedFields(host).filter(
    ({ key, value }) => !tree.sameData(value, tree.get(pathItem, key)),
  );
  const otherParameters = openapi
    .parametersOf(host, specification)
    .filter(({ id, resolved }) => !tree.sameData(own.get(id), resolved));
  return { outline, without: [...otherFields.map(({ key }) => key), ...otherParameters.map(({ id }) => id)] };
}

const sharedFields = (host: Node): Entry[] =>
  tree.fields(host).filter((entry) => !openapi.holdsOperations(entry) && entry.key !== 'parameters');

/** Adds the parameters that were added to the host. A new path parameter replaces one that the host no longer has. */
function withGainedParameters(pathItem: Node, filling: Filling): Node {
  const { pulled, specification } = filling;
  const hosted = hostedParameters(filling);
  const listed = new Set(openapi.parametersOf(pathItem, specification).map(({ id }) => id));
  const gained = [...hosted].filter(([id]) => !listed.has(id));
  const renamed = mapParameters(pathItem, (node) => {
    const { id, place } = openapi.parameterOf(node, specification);
    const isLost = place === 'path' && !hosted.has(id) && !pulled.has(id);
    const successor = isLost ? gained.findIndex(([each]) => each.startsWith('path.')) : -1;
    return successor < 0 ? node : gained.splice(successor, 1)[0]?.[1];
  });
  return insertParameters(
    renamed,
    gained.map(([, node]) => node),
    'last',
  );
}

/** Restores a path item from its outline, including whatever was added to the host or changed in it since. */
export function filledItem(outline: Node, filling: Filling): Node {
  const { host, operations, without } = filling;
  let result = fill(outline, itemSlot(outline, filling)) ?? outline;
  if (tree.fields(tree.get(result, openapi.ADDITIONAL)).length === 0)
    result = tree.omit(result, openapi.ADDITIONAL);

  result = withGainedParameters(result, filling);
  for (const { key, value } of sharedFields(host))
    if (!without.includes(key) && !tree.has(result, key)) result = tree.set(result, key, value);
  const present = new Map(openapi.operationsOf(result).map(({ key, value }) => [key, value]));
  for (const [method, { operation }] of operations)
    if (!tree.sameData(present.get(method), operation))
      result = openapi.setOperation(result, method, operation);
  return result;
}

/** Replaces each operation with a hole, so that path items can be compared by their layout alone. */
export const withOperationHoles = (pathItem: Node): Node => openapi.mapOperations(pathItem, () => hole());
