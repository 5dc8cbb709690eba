import { isRecordKey, type Entry, type Node, type Parameter, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { ORIGIN } from '../way-back/origin';
import { hasEmptyParameters, insertParameters, mapParameters } from '../parameters';

/**
 * When path items are gathered into one, an inherited field stays on the path item only if it holds for all operations.
 */

export interface Sharing {
  readonly pathItems: readonly Node[];
  /** The path item whose key has no fragment or query, if there is one. The gathered path item takes its key. */
  readonly bare: Node | undefined;
  /** The query parameters that move into an exploded object. Left on the path item too, they would be sent twice. */
  readonly exploded: ReadonlySet<string>;
  readonly specification: Specification;
}

/** Returns each different `parameters` list once. The path items of a family mostly repeat the same list. */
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

/**
 * Returns the entry that the gathered path item gets for a field that is not a method, or undefined if it gets none.
 */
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
  // The record of the family's original encoding stays on the host. A split returns it to the first key only.
  if (key === ORIGIN) return tree.field(pathItems[0], key);
  return key === 'servers' || isRecordKey(key) ? undefined : tree.field(bare, key);
}

/** In an `inherited` list, this marks that the operation had `parameters: []`, which the split must restore. */
const EMPTY = '(empty)';

/** Finds the first operation, in the host's order of methods, that inherits a parameter instead of overriding it. */
function firstHeirOf(id: string, pathItem: Node, host: Node, specification: Specification): Node | undefined {
  const own = new Map(openapi.operationsOf(pathItem).map(({ key, value }) => [key, value]));
  return [...openapi.operationsOf(host).flatMap(({ key }) => own.get(key) ?? []), ...own.values()].find(
    (operation) => openapi.parametersOf(operation, specification).every((each) => each.id !== id),
  );
}

/** Copies into an operation the parameters and `servers` that `pathItem` has and `host` lacks, and lists them. */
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
  // A schema with an `$id` or `$anchor` may appear only once, so later operations get a `$ref` to it.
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

/** Reverses `pushDown`. `pulled` holds what was removed, keyed by parameter id or `servers`. */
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

/**
 * An operation that was added to a gathered path item may rely on the path parameters of that `host`. If it comes under
 * a path item that lacks them, it gets copies.
 */
export function withHostedPathParameters(pathItem: Node, host: Node, specification: Specification): Node {
  const idsIn = (holder: Node): string[] => openapi.parametersOf(holder, specification).map(({ id }) => id);
  const lacking = openapi
    .parametersOf(host, specification)
    .filter(({ id, place }) => place === 'path' && !idsIn(pathItem).includes(id));
  if (lacking.length === 0) return pathItem;
  return openapi.mapOperations(pathItem, (operation) => {
    if (!tree.asMapping(operation) || openapi.holdsList(operation, specification)) return operation;
    const copies = lacking
      .filter(({ id }) => !idsIn(operation).includes(id))
      .map(({ node }) => tree.detach(tree.omit(node, isRecordKey)));
    return insertParameters(operation, copies, 'first');
  });
}
