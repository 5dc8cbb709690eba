import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/** Renames the anchors that another input has too, since some parsers refuse a name that is defined twice. */
export function withOwnAnchors(root: Node, taken: Set<string>, suffix: string): Node {
  const others = new Set(taken);
  const renamed = new Map<Node, Exclude<Node, { kind: 'alias' }>>();
  const nameFor = (name: string): string => (others.has(name) ? `${name}${suffix}` : name);

  function visit(node: Node): Node {
    if (node.kind === 'alias') {
      const [name, target] = [nameFor(node.name), renamed.get(node.target) ?? node.target];
      return name === node.name && target === node.target ? node : { ...node, name, target };
    }
    const inner = tree.isCollection(node)
      ? tree.withEntries(
          node,
          node.entries.map((entry) => tree.withValue(entry, visit(entry.value))),
        )
      : node;
    if (node.anchor === undefined) return inner;
    const anchor = nameFor(node.anchor);
    const result = anchor === node.anchor ? inner : { ...inner, anchor };
    taken.add(anchor);
    renamed.set(node, result);
    return result;
  }
  return visit(root);
}
