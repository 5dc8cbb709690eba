import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * Applies `change` to the schemas that a schema includes through `$ref` and `allOf`. Others may use the target of a
 * `$ref`, so a changed target is written inline instead.
 */
export function mapIncluded(schema: Node, specification: Specification, change: (part: Node) => Node): Node {
  const withMembers = tree.mapValues(schema, (value, key) =>
    key === 'allOf' ? tree.mapValues(value, change) : value,
  );
  const target = tree.has(schema, '$ref') ? specification.included(schema) : undefined;
  if (!target) return withMembers;
  const copy = openapi.copyOfSchema(target, specification);
  const changed = change(copy);
  if (changed === copy) return withMembers;
  const beside = tree.omit(withMembers, '$ref');
  if (specification.version < 3.1 || tree.keys(beside).length === 0) return changed;
  return tree.set(beside, 'allOf', [changed, ...tree.items(tree.get(beside, 'allOf'))]);
}
