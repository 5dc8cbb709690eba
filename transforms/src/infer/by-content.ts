import { groupBy, type Node, type Step } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { withNewCallbackIds } from '../operation-ids';
import { scatter, type Part, type Splitter } from '../path-items/scatter';
import type { Origin } from '../way-back/origin';

/** Returns a node with every field that any of the nodes has. Where they differ, the first one wins. */
function superpose(nodes: readonly Node[]): Node | undefined {
  const [first] = nodes;
  if (first?.kind !== 'mapping' || nodes.every((node) => node === first)) return first;
  return [...groupBy(nodes.flatMap(tree.fields), ({ key }) => key)].reduce<Node>((result, [key, fields]) => {
    const value = superpose(fields.map((field) => field.value));
    return value && value !== tree.get(result, key) ? tree.set(result, key, value) : result;
  }, first);
}

/** Keeps `$id`s, `$anchor`s and the `operationId`s of callbacks unique: only the first overload keeps the original. */
export function withoutRepeats(parts: readonly Part[], step: Step): Part[] {
  const { specification } = step;
  const placed = new Set<string>();
  const stays = (schema: Node): boolean => {
    const uri = specification.identifiersIn()?.referenceTo(schema) ?? openapi.uriOf(schema);
    const isFirst = !placed.has(uri);
    placed.add(uri);
    return isFirst;
  };
  return parts.map((part, index) => {
    if (!part.operation) return part;
    const own = openapi.referringToIdentified(part.operation, specification, stays);
    const newId = (id: string): string => step.newOperationId(`${id}_${index + 1}`);
    return { ...part, operation: index === 0 ? own : withNewCallbackIds(own, newId, specification) };
  });
}

/** Describes an encoding in which an ordinary operation with no record is split by its content, such as a union. */
export const splitByContent = (name: string, splitter: (step: Step) => Splitter): Origin => ({
  name,
  split(family, step) {
    const split = splitter(step);
    return scatter(family, step, (method, host) => {
      const parts = split(method, host);
      return parts && withoutRepeats(parts, step);
    });
  },
  base: ({ items }) => superpose(items.map(({ entry }) => entry.value)),
});

/** Gives an overload its own `operationId`: the id of the operation that was split, followed by `ending`. */
export function withOwnId(operation: Node, method: string, path: string, ending: string, step: Step): Node {
  const id = tree.get(operation, 'operationId');
  const stem = tree.textOf(id) ?? openapi.operationIdFor(method, path);
  const own = step.newOperationId(
    (/[a-z]/.test(stem) ? stem : stem.toLowerCase()) + (openapi.pascalCase(ending) || ending),
  );
  return tree.set(operation, 'operationId', id ? tree.withText(id, own) : own, [
    'summary',
    'description',
    'parameters',
    'requestBody',
    'responses',
  ]);
}
