import { groupBy } from '../group-by';
import { effectiveParameters, operationsOf, type Parameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { splitKey } from '../openapi/template';
import { textAt } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { fragmentIn } from './fragment';
import type { PathItem } from './path-item';

/** One operation of a family in the common form, with the parameters that it inherits from its path item. */
export interface Overload {
  readonly item: PathItem;
  readonly method: string;
  /** The template, without the fragment. */
  readonly path: string;
  /** This is undefined for the default overload. */
  readonly fragment: string | undefined;
  readonly operation: Node;
  readonly parameters: readonly Parameter[];
}

/** The overloads that share a method and a path shape. Never empty. */
export interface Group {
  readonly method: string;
  readonly overloads: readonly [Overload, ...Overload[]];
}

export function overloadOf(
  item: PathItem,
  method: string,
  operation: Node,
  specification: Specification,
): Overload {
  const { path, suffix } = splitKey(item.entry.key);
  const parameters = effectiveParameters(item.entry.value, operation, specification);
  return { item, method, path, fragment: fragmentIn(suffix), operation, parameters };
}

export const overloadsOf = (item: PathItem, specification: Specification): Overload[] =>
  operationsOf(item.entry.value).map(({ key, value }) => overloadOf(item, key, value, specification));

/** Returns the groups of one family, in the order in which their methods first appear. */
export function groupsOf(items: readonly PathItem[], specification: Specification): Group[] {
  const groups = groupBy(
    items.flatMap((item) => overloadsOf(item, specification)),
    ({ method }) => method,
  );
  return [...groups].map(([method, overloads]) => ({ method, overloads }));
}

/** Returns the name of an overload for messages and descriptions. */
export const nameOf = ({ operation, fragment }: Pick<Overload, 'operation' | 'fragment'>): string =>
  textAt(operation, 'operationId') ?? fragment ?? 'default';

export const titleOf = ({ method, overloads: [{ path }] }: Group): string =>
  `${method.toUpperCase()} ${path}`;
