import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { addressOf, schemasPath } from './sections';
import { schemaNameOf } from './subtypes';

/**
 * Without a `mapping`, the name of a schema is its tag. So before such a schema is renamed, the tag is spelled out:
 * in the `mapping`, or in Swagger 2.0, which has none, on the schema.
 */

const TAG_FIELDS = ['x-discriminator-value', 'x-ms-discriminator-value'] as const;
const DATA = new Set(['example', 'examples', 'default', 'enum', 'const', 'x-example', 'x-examples']);

/** Changes every schema in a node that has a discriminator object. */
function mapUnions(
  node: Node,
  change: (schema: Node, depth: number) => Node,
  depth = 0,
  holdsNames = false,
): Node {
  if (node.kind === 'scalar' || !tree.mayMention(node, 'propertyName')) return node;
  const changed = tree.mapValues(node, (value, key) => {
    if (holdsNames) return mapUnions(value, change, depth + 1);
    if (DATA.has(key)) return value;
    // The parts of an `allOf` are still the schema itself.
    const step = key === 'allOf' || key === '' ? 0 : 1;
    return mapUnions(value, change, depth + step, key === 'properties' || key === 'responses');
  });
  return tree.stringOf(tree.dig(changed, ['discriminator', 'propertyName']))
    ? change(changed, depth)
    : changed;
}

const mappingOf = (schema: Node): Node | undefined => tree.dig(schema, ['discriminator', 'mapping']);

const targetOf = (value: Node, specification: Specification): string | undefined =>
  addressOf({ kind: 'mapping', text: tree.textOf(value) ?? '' }, specification)?.name;

/** Adds a mapping for each branch or subtype that `spells` accepts. `subtypes` are those of the node itself. */
export function withExplicitTags(
  node: Node,
  subtypes: readonly string[],
  spells: (name: string) => boolean,
  specification: Specification,
): Node {
  return mapUnions(node, (schema, depth) => {
    const branches = tree.items(tree.get(schema, 'oneOf') ?? tree.get(schema, 'anyOf'));
    const names = branches.flatMap((branch) => schemaNameOf(branch, specification) ?? []);
    const mapped = new Set(
      tree.fields(mappingOf(schema)).flatMap(({ key, value }) => [key, targetOf(value, specification)]),
    );
    const spell = (result: Node, name: string): Node =>
      tree.updateAt(result, ['discriminator', 'mapping', name], () =>
        tree.nodeOf(openapi.formatPointer([...schemasPath(specification), name])),
      );
    return (branches.length > 0 || depth > 0 ? names : subtypes)
      .filter((name) => !mapped.has(name) && spells(name))
      .reduce(spell, schema);
  });
}

/** Removes the mappings that only say that each of these schemas has its name for a tag. */
export function withImplicitTags(node: Node, names: ReadonlySet<string>, specification: Specification): Node {
  return mapUnions(node, (schema) => {
    const before = mappingOf(schema);
    const isImplied = (value: Node, tag: string): boolean =>
      names.has(tag) && targetOf(value, specification) === tag;
    const after =
      before && tree.mapValues(before, (value, tag) => (isImplied(value, tag) ? undefined : value));
    if (!after || after === before) return schema;
    return tree.updateAt(schema, ['discriminator'], (discriminator = tree.mapping({})) =>
      tree.fields(after).length > 0
        ? tree.set(discriminator, 'mapping', after)
        : tree.omit(discriminator, 'mapping'),
    );
  });
}

export const withSwaggerTag = (schema: Node, tag: string): Node =>
  TAG_FIELDS.some((key) => tree.has(schema, key)) ? schema : tree.set(schema, TAG_FIELDS[0], tag);

export const withoutSwaggerTag = (schema: Node, tag: string): Node =>
  tree.textAt(schema, TAG_FIELDS[0]) === tag ? tree.omit(schema, TAG_FIELDS[0]) : schema;
