import { tree, type Entry, type Node, type Overload } from '@oas-xform/core';

/** The properties of a branch of the exploded query object, as the parameters that they stand for. */

const ANNOTATIONS = ['description', 'deprecated'];

/** The fields of a parameter that its property in a branch stands for. */
export const SAID_BY_PROPERTY = ['required', ...ANNOTATIONS, 'schema'];

function onlyMember(schema: Node): Node | undefined {
  const members = tree.items(tree.get(schema, 'allOf'));
  return members.length === 1 && tree.keys(schema).length === 1 ? members[0] : undefined;
}

/** How the query parameters of a group were usually written. */
export interface QueryLayout {
  readonly order: readonly string[];
  /** Whether an optional one says `required: false`. */
  readonly explicit: boolean;
}

export const USUAL_LAYOUT: QueryLayout = {
  order: ['name', 'in', 'required', 'description', 'deprecated', 'schema'],
  explicit: false,
};

export const layoutIn = (meta: Node | undefined): QueryLayout => ({
  order: tree.has(meta, 'queryFields') ? tree.textsOf(tree.get(meta, 'queryFields')) : USUAL_LAYOUT.order,
  explicit: tree.isTrue(tree.get(meta, 'queryOptional')),
});

const orders = new WeakMap<QueryLayout, readonly string[]>();

/** Its order, then the fields that it does not name. */
function orderOf(layout: QueryLayout): readonly string[] {
  let order = orders.get(layout);
  if (!order) orders.set(layout, (order = [...new Set([...layout.order, ...USUAL_LAYOUT.order])]));
  return order;
}

/** A property as a parameter. `annotations` are the fields that belong to the parameter and not to its schema. */
export function parameterFrom(
  branch: Node,
  name: string,
  layout: QueryLayout,
  annotations: readonly string[] = ANNOTATIONS,
): Node | undefined {
  const property = tree.get(tree.get(branch, 'properties'), name);
  if (!property) return undefined;
  const taken =
    property.kind === 'mapping'
      ? annotations.filter((key) => ANNOTATIONS.includes(key) && tree.has(property, key))
      : [];
  const rest = taken.length > 0 ? tree.omit(property, (key) => taken.includes(key)) : property;
  const isRequired = tree.items(tree.get(branch, 'required')).some((each) => tree.textOf(each) === name);
  const valueOf = (key: string): Node | undefined => {
    if (key === 'name') return tree.nodeOf(name);
    if (key === 'in') return QUERY;
    if (key === 'required') return isRequired ? TRUE : layout.explicit ? FALSE : undefined;
    if (key === 'schema') return (taken.length > 0 ? onlyMember(rest) : undefined) ?? rest;
    return taken.includes(key) ? tree.get(property, key) : undefined;
  };
  const entries: Entry[] = [];
  for (const key of orderOf(layout)) {
    const value = valueOf(key);
    if (value) entries.push(tree.entryOf(key, value));
  }
  return tree.mappingOf(entries);
}

const [QUERY, TRUE, FALSE] = [tree.nodeOf('query'), tree.nodeOf(true), tree.nodeOf(false)];

/** The order of fields that most query parameters have, so that the record need not repeat it for each. */
export function layoutOf(members: readonly Overload[]): QueryLayout {
  const counts = new Map<string, number>();
  let explicit = 0;
  for (const { node, required } of members.flatMap(({ parameters }) =>
    parameters.filter(({ place }) => place === 'query'),
  )) {
    if (tree.has(node, '$ref')) continue;
    const order = tree.keys(node).filter((key) => USUAL_LAYOUT.order.includes(key));
    const name = order.join();
    counts.set(name, (counts.get(name) ?? 0) + order.length ** 2);
    if (!required) explicit += tree.textOf(tree.get(node, 'required')) === undefined ? -1 : 1;
  }
  const order = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0].split(',') ?? [];
  const isUsual = USUAL_LAYOUT.order.filter((key) => order.includes(key)).join() === order.join();
  return { order: isUsual ? USUAL_LAYOUT.order : order, explicit: explicit > 0 };
}
