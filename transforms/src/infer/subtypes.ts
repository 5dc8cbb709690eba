import { openapi, tree, type Node, type Specification } from '@oas-xform/core';

/** Finds subtypes: the schemas that extend a parent through `allOf`. */

const sectionIn = ({ isSwagger }: Specification): string[] =>
  isSwagger ? ['definitions'] : ['components', 'schemas'];

/** Turns a value of a `mapping`, which is a schema name or a reference, into a `$ref`. */
export const schemaReference = (text: string, specification: Specification): Node =>
  tree.mapping({
    $ref: openapi.isSchemaName({ kind: 'mapping', text })
      ? openapi.formatPointer([...sectionIn(specification), text])
      : text,
  });

/** Reads a field of a schema, or of a member of its `allOf`, which is where NSwag puts a child's own fields. */
const ownField = (schema: Node | undefined, key: string): Node | undefined =>
  [schema, ...tree.items(tree.get(schema, 'allOf'))].map((part) => tree.get(part, key)).find(Boolean);

export const discriminatorOf = (schema: Node | undefined): Node | undefined =>
  ownField(schema, 'discriminator');

/** Whether NSwag has marked a schema `x-abstract`. Such a class has no instances, so its name is no tag value. */
export const isAbstract = (schema: Node, specification: Specification): boolean =>
  specification.leadsSomewhere(schema) &&
  tree.isTrue(ownField(specification.resolve(schema, 'schemas'), 'x-abstract'));

const indexes = new WeakMap<Node, Map<Node, string[]>>();

/** Maps each schema to the names of the schemas that extend it directly. */
function childrenIn(schemas: Node | undefined, specification: Specification): Map<Node, string[]> {
  const known = indexes.get(specification.root);
  if (known) return known;
  const index = new Map<Node, string[]>();
  for (const { key, value } of tree.fields(schemas)) {
    for (const member of tree.items(tree.get(value, 'allOf'))) {
      const included = specification.lookup(tree.textAt(member, '$ref') ?? '#')?.node;
      if (included && !index.get(included)?.push(key)) index.set(included, [key]);
    }
  }
  indexes.set(specification.root, index);
  return index;
}

/** Returns `$ref`s to the schemas that extend `parent`, directly or not. */
export function descendantsOf(parent: Node, specification: Specification): Node[] {
  const schemas = tree.dig(specification.root, sectionIn(specification));
  const children = childrenIn(schemas, specification);
  const names = new Set(children.get(parent));
  for (const name of names)
    for (const next of children.get(tree.get(schemas, name) as Node) ?? []) names.add(next);
  return [...names].map((name) => schemaReference(name, specification));
}

/** Returns a schema and its ancestors, nearest first. Broken references are skipped without a report. */
function lineOf(member: Node, specification: Specification): Node[] {
  const follow = (node: Node): Node[] =>
    specification.leadsSomewhere(node) ? [specification.resolve(node, 'schemas') ?? []].flat() : [];
  const line = new Set(follow(member));
  for (const schema of line)
    for (const parent of tree.items(tree.get(schema, 'allOf')).flatMap(follow)) line.add(parent);
  return [...line];
}

/** Finds a discriminator on the members' common ancestor, which is where Swashbuckle and springdoc put it. */
export function inheritedDiscriminator(
  members: readonly Node[],
  specification: Specification,
): Node | undefined {
  if (members.length < 2 || !members.every((member) => tree.has(member, '$ref'))) return undefined;
  const [first = [], ...others] = members.map((member) => lineOf(member, specification));
  const parent = first.find(
    (schema) => tree.has(schema, 'discriminator') && others.every((line) => line.includes(schema)),
  );
  return tree.get(parent, 'discriminator');
}
