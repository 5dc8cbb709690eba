import { tree, type Node, type Specification } from '@oas-xform/core';
import { addressOf, schemasPath } from './sections';

/** The schema among the components that a node is a `$ref` to, as a whole. */
export function schemaNameOf(node: Node, specification: Specification): string | undefined {
  const text = tree.textAt(node, '$ref');
  const address = text === undefined ? undefined : addressOf({ kind: 'ref', text }, specification);
  return address?.under('').endsWith('/') ? address.name : undefined;
}

const hasDiscriminator = (schema: Node | undefined): boolean =>
  [schema, ...tree.items(tree.get(schema, 'allOf'))].some((part) => tree.has(part, 'discriminator'));

/**
 * For each schema with a discriminator, the schemas that extend it through `allOf`, at any depth. Nothing needs to
 * refer to them, and yet a payload may be one.
 */
export function subtypesOf(specification: Specification): Map<string, string[]> {
  const schemas = tree.dig(specification.root, schemasPath(specification));
  const subtypes = new Map<string, string[]>();
  if (!schemas || !tree.mayMention(schemas, 'discriminator')) return subtypes;
  const parentsOf = (name: string): string[] =>
    tree.items(tree.dig(schemas, [name, 'allOf'])).flatMap((part) => schemaNameOf(part, specification) ?? []);
  for (const name of tree.keys(schemas)) {
    const ancestors = new Set(parentsOf(name));
    for (const ancestor of ancestors) {
      for (const parent of parentsOf(ancestor)) ancestors.add(parent);
      if (hasDiscriminator(tree.get(schemas, ancestor)) && !subtypes.get(ancestor)?.push(name))
        subtypes.set(ancestor, [name]);
    }
  }
  return subtypes;
}
