import { readOverloads, type Context, type Encoding, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mergedBy } from '../way-back/merged/stored';
import type { MergedGroup, ShapeContext } from './shape';

const idOf = (key: string, method: string): string => `${method} ${openapi.shapeOf(key)}`;

/** Finds the groups that are written as one operation, whether by a merge or by hand. */
function mergedGroups(merged: Specification, known: readonly Encoding[]): Map<string, MergedGroup> {
  const { specification, readings } = readOverloads(merged, known, ['discriminator', 'media-type']);
  const wereRead = new Map(readings.map(({ family }) => [family.shape, family]));
  const groups = new Map<string, MergedGroup>();
  for (const { shape, items } of model.familiesOf(specification)) {
    const written = model.groupsOf(wereRead.get(shape)?.items ?? [], merged);
    for (const { method, overloads } of written.length > 0 ? model.groupsOf(items, specification) : []) {
      const [one, ...others] = written.find((group) => group.method === method)?.overloads ?? [];
      const isMerged = one && others.length === 0 && (overloads.length > 1 || mergedBy(one.operation));
      if (isMerged) groups.set(`${method} ${shape}`, { overloads, specification });
    }
  }
  return groups;
}

/** Makes the context for shapes. `merged` has no shapes yet; its overloads are read once, when a shape first asks. */
export function shapeContextOf(
  merged: Specification,
  known: readonly Encoding[],
  context: Context,
): ShapeContext {
  let groups: Map<string, MergedGroup> | undefined;
  return {
    ...context,
    unshaped: merged,
    mapMerged(specification, change) {
      const paths = tree.get(specification.root, 'paths');
      const found = (groups ??= mergedGroups(merged, known));
      if (!paths || found.size === 0) return specification;
      const changed = tree.mapValues(paths, (pathItem, key) =>
        openapi.mapOperations(pathItem, (operation, method) => {
          const group = found.get(idOf(key, method));
          return group && context.selects(key, method) ? change(operation, group) : operation;
        }),
      );
      return specification.with(tree.set(specification.root, 'paths', changed));
    },
  };
}
