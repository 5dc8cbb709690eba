import { groupBy, RECORDS, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { writeChange, type Change } from './change';

/** How many steps of a path lead to the operation that it is in. 0 if it is in none. */
function stepsToOperation({ path }: Change, { root }: Specification): number {
  const [section, key = '', method] = path;
  if (section !== 'paths' && section !== 'x-ms-paths') return 0;
  const steps = method === openapi.ADDITIONAL ? 4 : 3;
  const operation = tree.asMapping(tree.dig(root, path.slice(0, steps)));
  const operations = openapi.operationsOf(tree.dig(root, [section, key]));
  return path.length > steps && operations.some(({ value }) => value === operation) ? steps : 0;
}

/** Puts each change on its operation, so that it moves with it, and the others on the document. */
export function recordChanges(specification: Specification, changes: readonly Change[]): Specification {
  const placed = changes.map((change) => {
    const steps = stepsToOperation(change, specification);
    return { holder: change.path.slice(0, steps), own: { ...change, path: change.path.slice(steps) } };
  });
  const updates = [...groupBy(placed, ({ holder }) => holder.join('\n')).values()].map((all): tree.Update => [
    all[0].holder,
    (node) =>
      tree.set(
        node,
        RECORDS.shapes.key,
        all.map(({ own }) => writeChange(own)),
      ),
  ]);
  return specification.with(tree.updateAll(specification.root, updates));
}
