import { groupBy } from '../group-by';
import { reachedFrom } from '../reached-from';
import { dig, fields, get, items, textAt } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';
import { schemasPath } from './components';
import { mayHold } from './searches';
import type { Specification } from './specification';

/**
 * A subtype is a component that includes its parent through `allOf`. If the parent has a discriminator, a payload
 * may be any subtype, even one that nothing refers to.
 */

/** A keyword of the schema itself. NSwag writes the keywords of a subtype into the last member of its `allOf`. */
export const ownKeyword = (schema: Node | undefined, keyword: string): Node | undefined =>
  [schema, ...items(get(schema, 'allOf'))].map((part) => get(part, keyword)).find(Boolean);

const childIndexes = new WeakMap<Node, ReadonlyMap<Node, readonly Entry[]>>();

/** For each schema, the components that include it directly. */
function childrenIn(specification: Specification): ReadonlyMap<Node, readonly Entry[]> {
  const { root } = specification;
  const known = childIndexes.get(root);
  if (known) return known;
  const inclusions = fields(dig(root, schemasPath(specification))).flatMap((child) =>
    items(get(child.value, 'allOf')).flatMap((member) => {
      const reference = textAt(member, '$ref');
      const parent = reference === undefined ? undefined : specification.lookup(reference)?.node;
      return parent ? { parent, child } : [];
    }),
  );
  const index = groupBy(
    inclusions,
    ({ parent }) => parent,
    ({ child }) => child,
  );
  childIndexes.set(root, index);
  return index;
}

/** The names of a schema's subtypes at any depth, the nearest first. */
export function subtypesOf(parent: Node, specification: Specification): string[] {
  const children = childrenIn(specification);
  const subtypes = reachedFrom(children.get(parent) ?? [], ({ value }) => children.get(value) ?? []);
  return [...subtypes].map(({ key }) => key);
}

/** For the name of each component with a discriminator, the names of its subtypes, in the order of the document. */
export function discriminatedSubtypes(specification: Specification): Map<string, string[]> {
  const schemas = dig(specification.root, schemasPath(specification));
  if (!schemas || !mayHold(schemas, 'discriminators')) return new Map();
  const positions = new Map(fields(schemas).map(({ key }, position) => [key, position]));
  const byPosition = (a: string, b: string): number => (positions.get(a) ?? 0) - (positions.get(b) ?? 0);
  return new Map(
    fields(schemas)
      .filter(({ value }) => ownKeyword(value, 'discriminator'))
      .map(({ key, value }) => [key, subtypesOf(value, specification).sort(byPosition)]),
  );
}
