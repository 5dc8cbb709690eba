import type { Entry, Node, Overload } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/** Turns the properties of a branch of the exploded query object back into the query parameters that they stand for. */

const ANNOTATIONS = ['description', 'deprecated'];

/** The fields of a parameter that a property of a branch can express. */
export const SAID_BY_PROPERTY = ['required', ...ANNOTATIONS, 'schema'];

/** Whether a branch has a property for the parameter of this id. */
export const isInBranch = (id: string, branch: Node): boolean =>
  id.startsWith('query.') && tree.has(tree.get(branch, 'properties'), id.slice('query.'.length));

/** How most query parameters of a group were written. It is stored once, so that the outlines need not repeat it. */
export interface QueryLayout {
  readonly order: readonly string[];
  /** Whether optional parameters spell out `required: false`. */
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

/** Returns the layout's order of fields, followed by the usual fields that it does not list. */
function orderOf(layout: QueryLayout): readonly string[] {
  let order = orders.get(layout);
  if (!order) orders.set(layout, (order = [...new Set([...layout.order, ...USUAL_LAYOUT.order])]));
  return order;
}

/**
 * Rebuilds a query parameter from a property of a branch. `annotations` are the fields that move from the property to
 * the parameter; the rest becomes its schema.
 */
export function parameterFrom(
  branch: Node,
  name: string,
  layout: QueryLayout,
  annotations: readonly string[] = ANNOTATIONS,
): Node | undefined {
  const property = tree.get(tree.get(branch, 'properties'), name);
  if (!property) return undefined;
  const taken: string[] = [];
  for (const key of property.kind === 'mapping' ? ANNOTATIONS : [])
    if (annotations.includes(key) && tree.has(property, key)) taken.push(key);
  const entries: Entry[] = [];
  for (const key of orderOf(layout)) {
    let entry: Entry | undefined;
    if (key === 'name') entry = tree.entryOf(key, name);
    else if (key === 'in') entry = IN_QUERY;
    else if (key === 'required')
      entry = isRequiredIn(branch, name) ? REQUIRED : layout.explicit ? OPTIONAL : undefined;
    else if (key === 'schema') entry = tree.newEntry(key, schemaOf(property, taken));
    else if (taken.includes(key)) entry = tree.newEntry(key, tree.get(property, key) as Node);
    if (entry) entries.push(entry);
  }
  return tree.mappingOf(entries);
}

const isRequiredIn = (branch: Node, name: string): boolean =>
  tree.asSequence(tree.get(branch, 'required'))?.entries.some(({ value }) => tree.textOf(value) === name) ===
  true;

/** Removes the `taken` annotations from a property, and unwraps an `allOf` that was only there to carry them. */
function schemaOf(property: Node, taken: readonly string[]): Node {
  if (taken.length === 0) return property;
  const rest = tree.omit(property, (key) => taken.includes(key));
  const members = tree.fields(rest).length === 1 ? tree.items(tree.get(rest, 'allOf')) : [];
  return members.length === 1 ? (members[0] as Node) : rest;
}

const IN_QUERY = tree.entryOf('in', 'query');
const [REQUIRED, OPTIONAL] = [tree.entryOf('required', true), tree.entryOf('required', false)];

const isSameOrder = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index]);

/** Finds the layout that most query parameters of a group have. */
export function layoutOf(members: readonly Overload[]): QueryLayout {
  const tallies: { order: string[]; weight: number }[] = [];
  let explicit = 0;
  for (const { parameters } of members) {
    for (const { node, place, required } of parameters) {
      if (place !== 'query' || tree.has(node, '$ref')) continue;
      const order = tree.keys(node).filter((key) => USUAL_LAYOUT.order.includes(key));
      let tally = tallies.find((each) => isSameOrder(each.order, order));
      if (!tally) tallies.push((tally = { order, weight: 0 }));
      tally.weight += order.length ** 2;
      if (!required) explicit += tree.textAt(node, 'required') === undefined ? -1 : 1;
    }
  }
  const order = tallies.sort((a, b) => b.weight - a.weight)[0]?.order ?? [];
  const isUsual = isSameOrder(
    USUAL_LAYOUT.order.filter((key) => order.includes(key)),
    order,
  );
  return { order: isUsual ? USUAL_LAYOUT.order : order, explicit: explicit > 0 };
}
