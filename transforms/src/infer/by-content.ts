import { openapi, tree, type Node, type Step } from '@oas-xform/core';
import { scatter, type Splitter } from '../path-items/scatter';
import { superpose, type Origin } from '../record/origin';

/** An encoding in which one ordinary operation, with no record, is several overloads by what its content says. */
export const splitByContent = (name: string, splitter: (step: Step) => Splitter): Origin => ({
  name,
  split: (family, step) => scatter(family, step, splitter(step)),
  base: ({ items }) => superpose(items.map(({ entry }) => entry.value)),
});

/** The operation with an id of its own, made from the one that it had and what sets it apart. */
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
