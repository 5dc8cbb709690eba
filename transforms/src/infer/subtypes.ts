import { reachedFrom, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Reads unions that are written as a parent and its subtypes, which extend it through `allOf`. */

/** Turns a value of a `mapping`, which is a schema name or a reference, into a `$ref`. */
export const schemaReference = (text: string, specification: Specification): Node =>
  tree.mapping({
    $ref: openapi.isSchemaName({ kind: 'mapping', text })
      ? openapi.formatPointer([...openapi.schemasPath(specification), text])
      : text,
  });

/** Whether NSwag has marked a schema `x-abstract`. Such a class has no instances, so its name is no tag value. */
export const isAbstract = (schema: Node, specification: Specification): boolean =>
  specification.leadsSomewhere(schema) &&
  tree.isTrue(openapi.ownKeyword(specification.resolve(schema, 'schemas'), 'x-abstract'));

/** Returns a schema and its ancestors, nearest first. Broken references are skipped without a report. */
function ancestryOf(member: Node, specification: Specification): Node[] {
  const follow = (node: Node): Node[] =>
    specification.leadsSomewhere(node) ? [specification.resolve(node, 'schemas') ?? []].flat() : [];
  const parentsOf = (schema: Node): Node[] => tree.items(tree.get(schema, 'allOf')).flatMap(follow);
  return [...reachedFrom(follow(member), parentsOf)];
}

/** Finds a discriminator on the members' common ancestor, which is where Swashbuckle and springdoc put it. */
export function inheritedDiscriminator(
  members: readonly Node[],
  specification: Specification,
): Node | undefined {
  if (members.length < 2 || !members.every((member) => tree.has(member, '$ref'))) return undefined;
  const [first = [], ...others] = members.map((member) => ancestryOf(member, specification));
  const parent = first.find(
    (schema) => tree.has(schema, 'discriminator') && others.every((line) => line.includes(schema)),
  );
  return tree.get(parent, 'discriminator');
}
