import type { Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { addressOf } from './sections';

/**
 * Without a `mapping`, a schema's name is its discriminator value. So before such a schema is renamed, the value is
 * made explicit: in the `mapping`, or in Swagger 2.0, which has none, in `x-discriminator-value`.
 */

const TAG_FIELDS = ['x-discriminator-value', 'x-ms-discriminator-value'] as const;

/** Changes every schema in a node that has a Discriminator Object. `path` leads from the node to the schema. */
function mapDiscriminated(
  node: Node,
  role: Role,
  change: (schema: Node, path: readonly string[]) => Node,
): Node {
  const leave = (object: Node, _: Role, path: readonly string[]): Node =>
    tree.stringOf(tree.dig(object, ['discriminator', 'propertyName'])) ? change(object, path) : object;
  return openapi.rewrite(node, { leave, lookingFor: 'discriminators' }, role);
}

/** The name of the component that a node refers to. Undefined for a `$ref` to only a part of one. */
export function schemaNameOf(node: Node, specification: Specification): string | undefined {
  const text = tree.textAt(node, '$ref');
  const address = text === undefined ? undefined : addressOf({ kind: 'ref', text }, specification);
  return address?.under('').endsWith('/') ? address.name : undefined;
}

const mappingOf = (schema: Node): Node | undefined => tree.dig(schema, ['discriminator', 'mapping']);

const targetOf = (value: Node, specification: Specification): string | undefined =>
  addressOf({ kind: 'mapping', text: tree.textOf(value) ?? '' }, specification)?.name;

/** Adds a `mapping` entry for each branch or subtype that `spells` accepts. `subtypes` are those of `node` itself. */
export function withExplicitTags(
  node: Node,
  role: Role,
  subtypes: readonly string[],
  spells: (name: string) => boolean,
  specification: Specification,
): Node {
  return mapDiscriminated(node, role, (schema, path) => {
    // The members of an `allOf` are still the schema itself.
    const isNodeItself = path.every((step) => /^(?:allOf|\d+)$/.test(step));
    const branches = openapi.branchesOf(schema);
    const names = branches.flatMap((branch) => schemaNameOf(branch, specification) ?? []);
    const mapped = new Set(
      tree.fields(mappingOf(schema)).flatMap(({ key, value }) => [key, targetOf(value, specification)]),
    );
    const spell = (result: Node, name: string): Node =>
      tree.updateAt(result, ['discriminator', 'mapping', name], () =>
        tree.nodeOf(openapi.formatPointer([...openapi.schemasPath(specification), name])),
      );
    return (branches.length === 0 && isNodeItself ? subtypes : names)
      .filter((name) => !mapped.has(name) && spells(name))
      .reduce(spell, schema);
  });
}

/** Removes the `mapping` entries that only map one of these names to the schema of that name. */
export function withImplicitTags(node: Node, names: ReadonlySet<string>, specification: Specification): Node {
  return mapDiscriminated(node, 'other', (schema) => {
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
