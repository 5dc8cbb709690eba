import {
  ADDITIONAL,
  asSequence,
  commentsAround,
  detach,
  editable,
  entryOf,
  fields,
  get,
  has,
  hasComments,
  holdsOperations,
  keySpelling,
  leadOf,
  mapOperations,
  mappingOf,
  mapValues,
  operationsOf,
  parameterOf,
  parametersOf,
  put,
  sameData,
  setOperation,
  stringOf,
  withEntries,
  withValue,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { hole, isSame, mapOwn } from '../record/holes';
import { ORIGIN } from '../record/origin';
import { withoutLead } from './unite';
import { insertParameters } from '../parameters';

/** One path item, told in terms of the path item that it was gathered into: its host. */

export interface Placed {
  readonly operation: Node;
  /** The entry whose comments stand above the method. */
  readonly lead: Entry | undefined;
}

const withoutComments = (entry: Entry): Entry => {
  const bare = leadOf(entry).lines.includes('#') ? withoutLead(entry) : entry;
  return hasComments(entry.value) ? withValue(bare, detach(entry.value)) : bare;
};

/** The usual path item: the host's fields and some of its methods. Only the first keeps the host's comments. */
export function usualItem(host: Node, operations: ReadonlyMap<string, Placed>, isFirst: boolean): Node {
  const place = (entry: Entry): Entry[] => {
    const placed = operations.get(entry.key);
    if (!placed) return [];
    if (placed.lead?.origin === entry.origin) return [withValue(entry, placed.operation)];
    return [
      { key: entry.key, value: placed.operation, origin: placed.lead?.origin, spelling: keySpelling(entry) },
    ];
  };
  const within = (holder: Node, entries: readonly Entry[]): Node =>
    isFirst || (holder.anchor === undefined && commentsAround(holder).length === 0)
      ? withEntries(editable(holder), entries)
      : mappingOf(entries);
  const entries = fields(host).flatMap((entry) => {
    if (!holdsOperations(entry)) return isFirst ? entry : entry.key === ORIGIN ? [] : withoutComments(entry);
    if (entry.key !== ADDITIONAL) return place(entry);
    const additional = fields(entry.value).flatMap(place);
    return additional.length > 0
      ? withValue(isFirst ? entry : withoutLead(entry), within(entry.value, additional))
      : [];
  });
  return within(host, entries);
}

const hostedParameters = (host: Node, specification: Specification): Map<string, Node> =>
  new Map(parametersOf(host, specification).map(({ id, node }) => [id, node]));

/** The outline of a path item. `pushed` is what its operations were given, by parameter id or as `servers`. */
export function outlineOfItem(
  pathItem: Node,
  host: Node,
  pushed: ReadonlyMap<string, Node>,
  specification: Specification,
): { outline: Node; without: string[] } {
  // A list that is an alias may be of this very one, and would lose its text along with it.
  const hosted =
    get(host, 'parameters')?.kind === 'alias' ? undefined : hostedParameters(host, specification);
  // A comment that only the text of another path item has would be lost.
  const stands = (node: Node, other: Node | undefined): boolean =>
    node === other || (specification.sameText(node, other) && !hasComments(node));
  const parameter = (node: Node): Node => {
    const { id } = parameterOf(node, specification);
    return stands(node, pushed.get(id) ?? hosted?.get(id)) ? hole(id) : node;
  };
  const outline = mapOwn(pathItem, (value, key) => {
    if (holdsOperations({ key, value })) return key === ADDITIONAL ? mapOwn(value, () => hole()) : hole();
    if (stands(value, pushed.get(key) ?? get(host, key))) return hole();
    return key === 'parameters' ? mapValues(value, parameter) : value;
  });
  const own = new Map(parametersOf(pathItem, specification).map(({ id, resolved }) => [id, resolved]));
  const without = [
    ...fields(host)
      .filter(
        (entry) =>
          !holdsOperations(entry) &&
          entry.key !== 'parameters' &&
          !sameData(entry.value, get(pathItem, entry.key)),
      )
      .map(({ key }) => key),
    ...parametersOf(host, specification)
      .filter(({ id, resolved }) => !sameData(own.get(id), resolved))
      .map(({ id }) => id),
  ];
  return { outline, without };
}

interface Filling {
  readonly host: Node;
  readonly operations: ReadonlyMap<string, Placed>;
  readonly pulled: ReadonlyMap<string, Node>;
  readonly without: readonly string[];
  readonly specification: Specification;
}

/** The path item that an outline describes, with whatever the host has gained or changed since. */
export function filledItem(
  outline: Node,
  { host, operations, pulled, without, specification }: Filling,
): Node {
  const hosted = new Map([...hostedParameters(host, specification)].filter(([id]) => !without.includes(id)));
  const resolve = (node: Node): Node | undefined => specification.resolve(node, 'parameters');
  const parameter = (node: Node): Node | undefined => {
    const id = stringOf(node) ?? parameterOf(node, specification).id;
    const current = pulled.get(id) ?? hosted.get(id);
    if (stringOf(node) !== undefined) return current;
    return current && !sameData(resolve(current), resolve(node)) ? current : node;
  };
  const operation = (value: Node, method: string): Node | undefined =>
    operations.get(method)?.operation ?? (isSame(value) ? undefined : value);

  let result = mapOwn(outline, (value, key) => {
    if (key === ADDITIONAL)
      return fields(mapOwn(value, operation)).length > 0 ? mapOwn(value, operation) : undefined;
    if (holdsOperations({ key, value })) return operation(value, key);
    if (key === 'parameters' && asSequence(value)) return mapValues(value, parameter);
    const current = pulled.get(key) ?? (without.includes(key) ? undefined : get(host, key));
    return isSame(value) || (current && !sameData(current, value)) ? current : value;
  });

  const listed = new Set(parametersOf(result, specification).map(({ id }) => id));
  result = insertParameters(
    result,
    [...hosted].flatMap(([id, node]) => (listed.has(id) ? [] : node)),
    'last',
  );
  for (const entry of fields(host)) {
    const isNew =
      !holdsOperations(entry) &&
      entry.key !== 'parameters' &&
      !without.includes(entry.key) &&
      !has(result, entry.key);
    if (isNew) result = put(result, entryOf(entry.key, entry.value));
  }
  const present = new Map(operationsOf(result).map(({ key, value }) => [key, value]));
  for (const [method, placed] of operations) {
    if (!sameData(present.get(method), placed.operation))
      result = setOperation(result, method, placed.operation);
  }
  return result;
}

/** The path item with a hole for each operation, to compare layouts by. */
export const hollow = (pathItem: Node): Node => mapOperations(pathItem, () => hole());
