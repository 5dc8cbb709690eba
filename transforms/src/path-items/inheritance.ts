import {
  isRecordKey,
  openapi,
  tree,
  type Entry,
  type Node,
  type Parameter,
  type Specification,
} from '@oas-xform/core';
import { ORIGIN } from '../record/origin';
import { hasEmptyParameters, insertParameters, mapParameters } from '../parameters';

/** When path items become one, what they gave their operations stays on it only where it holds for all. */

export interface Sharing {
  readonly pathItems: readonly Node[];
  /** The one whose key the gathered path item has. */
  readonly bare: Node | undefined;
  /** Query parameters that go into an exploded object. A second declaration would send them twice. */
  readonly exploded: ReadonlySet<string>;
  readonly specification: Specification;
}

/** The keys of a path mostly repeat one list, which then has to be read only once. */
export const distinctParameterLists = (
  pathItems: readonly Node[],
  specification: Specification,
): (readonly Parameter[])[] =>
  tree
    .distinct(pathItems, (pathItem) => tree.get(pathItem, 'parameters'))
    .map((pathItem) => openapi.parametersOf(pathItem, specification));

function sharedParameters(entry: Entry, { pathItems, exploded, specification }: Sharing): Entry | undefined {
  const lists = distinctParameterLists(pathItems, specification).map(
    (parameters) => new Map(parameters.map((parameter) => [parameter.id, parameter])),
  );
  const list = tree.mapValues(entry.value, (node) => {
    const { id, place, resolved } = openapi.parameterOf(node, specification);
    if (exploded.has(id)) return undefined;
    if (lists.every((each) => tree.sameData(each.get(id)?.resolved, resolved))) return node;
    const declaresIt = (holder: Node): boolean =>
      openapi.parametersOf(holder, specification).some((own) => own.id === id);
    const hasItsOwn = (pathItem: Node): boolean =>
      declaresIt(pathItem) || openapi.operationsOf(pathItem).every(({ value }) => declaresIt(value));
    return place !== 'query' && pathItems.every(hasItsOwn) ? node : undefined;
  });
  const remains =
    list === entry.value
      ? pathItems.every((pathItem) => tree.has(pathItem, 'parameters')) || !isEmpty(list)
      : !isEmpty(list);
  return remains ? tree.withValue(entry, list) : undefined;
}

const isEmpty = (list: Node): boolean => list.kind === 'sequence' && list.entries.length === 0;

/** The entry that the gathered path item has for a field other than a method, if any. */
export function sharedField(key: string, sharing: Sharing): Entry | undefined {
  const { pathItems, bare } = sharing;
  const entries = pathItems
    .map((pathItem) => tree.field(pathItem, key))
    .filter((entry) => entry !== undefined);
  const [first] = entries;
  if (!first || openapi.holdsOperations(first)) return undefined;
  if (key === 'parameters') return sharedParameters(tree.field(bare, key) ?? first, sharing);
  if (entries.length === pathItems.length && entries.every(({ value }) => tree.sameData(value, first.value)))
    return first;
  // The note of how the family was written stays in sight. It goes back to the first key alone.
  if (key === ORIGIN) return tree.field(pathItems[0], key);
  return key === 'servers' || isRecordKey(key) ? undefined : tree.field(bare, key);
}

/** In a list of what was inherited: the operation's own list was there, and empty. */
const EMPTY = '(empty)';

/** The operation that inherits a parameter first, in the order of the host's methods. */
function firstHeirOf(id: string, pathItem: Node, host: Node, specification: Specification): Node | undefined {
  const own = new Map(openapi.operationsOf(pathItem).map(({ key, value }) => [key, value]));
  return [...openapi.operationsOf(host).flatMap(({ key }) => own.get(key) ?? []), ...own.values()].find(
    (operation) => openapi.parametersOf(operation, specification).every((each) => each.id !== id),
  );
}

/** Gives an operation what its path item gave it and `host` does not. Also lists what that was. */
export function pushDown(
  operation: Node,
  pathItem: Node,
  host: Node,
  specification: Specification,
): { operation: Node; inherited: string[] } {
  const givesTheSame = ['parameters', 'servers'].every((key) =>
    tree.sameData(tree.get(pathItem, key), tree.get(host, key)),
  );
  if (givesTheSame || !tree.asMapping(operation)) return { operation, inherited: [] };
  const own = new Set(openapi.parametersOf(operation, specification).map(({ id }) => id));
  const hosted = new Map(openapi.parametersOf(host, specification).map(({ id, resolved }) => [id, resolved]));
  const pushed = openapi
    .parametersOf(pathItem, specification)
    .filter(({ id, resolved }) => !own.has(id) && !tree.sameData(hosted.get(id), resolved));
  const fit = (node: Node): Node =>
    tree.fitted(tree.fitted(node, operation), tree.get(operation, 'parameters'));
  // A schema with an `$id` or an `$anchor` can stand only once, so the other heirs refer to it.
  const handed = ({ id, node }: Parameter): Node =>
    specification.identifiersIn() && firstHeirOf(id, pathItem, host, specification) !== operation
      ? openapi.referringToIdentified(node, specification)
      : node;
  const inherited = pushed.map(({ id }) => id);
  if (pushed.length > 0 && hasEmptyParameters(operation)) inherited.push(EMPTY);
  let result = insertParameters(
    operation,
    pushed.map((parameter) => fit(handed(parameter))),
    'first',
  );

  const servers = tree.get(pathItem, 'servers');
  if (servers && !tree.has(host, 'servers') && !tree.has(operation, 'servers')) {
    result = tree.set(result, 'servers', tree.fitted(servers, operation));
    inherited.push('servers');
  }
  return { operation: result, inherited };
}

/** Takes back what `pushDown` gave, by parameter id or as `servers`. */
export function pullUp(
  operation: Node,
  inherited: readonly string[],
  specification: Specification,
): { operation: Node; pulled: Map<string, Node> } {
  const pulled = new Map<string, Node>();
  if (inherited.length === 0) return { operation, pulled };
  const take = ({ id, node }: Parameter): Node | undefined =>
    inherited.includes(id) ? void pulled.set(id, node) : node;
  const result = mapParameters(
    operation,
    (node) => take(openapi.parameterOf(node, specification)),
    inherited.includes(EMPTY),
  );
  const servers = inherited.includes('servers') ? tree.get(operation, 'servers') : undefined;
  if (servers) pulled.set('servers', servers);
  return { operation: servers ? tree.omit(result, 'servers') : result, pulled };
}
