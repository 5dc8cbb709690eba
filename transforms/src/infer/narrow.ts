import type { Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * Applies `change` to a node or to the target of its `$ref`. Others may use that target, so a changed one is inlined.
 */
export function narrow(
  node: Node,
  role: Role,
  specification: Specification,
  change: (node: Node) => Node | undefined,
): Node | undefined {
  const resolved = specification.leadsSomewhere(node) ? (specification.resolve(node, role) ?? node) : node;
  const changed = change(resolved);
  if (changed === resolved) return node;
  return changed && tree.has(node, '$ref')
    ? tree.detach(openapi.referringToIdentified(changed, specification))
    : changed;
}

/**
 * Applies `change` to each object with a `schema` in a body, response or parameter: its media types, or else itself.
 */
export function mapMedia(
  holder: Node,
  specification: Specification,
  change: (media: Node, schema: Node) => Node,
): Node {
  const content = tree.get(holder, 'content');
  const schema = tree.get(holder, 'schema');
  if (content)
    return tree.set(
      holder,
      'content',
      tree.mapValues(content, (media) =>
        narrow(media, 'other', specification, (each) => mapMedia(each, specification, change)),
      ),
    );
  return schema ? change(holder, schema) : holder;
}

export const mapField = (holder: Node, key: string, change: (value: Node) => Node | undefined): Node =>
  tree.mapValues(holder, (value, name) => (name === key ? change(value) : value));
