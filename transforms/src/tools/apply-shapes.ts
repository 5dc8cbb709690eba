import { Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { followingReferences, pointsInside } from './follow-references';
import type { Change } from '../way-back/patch/change';
import { changesBetween } from '../way-back/patch/difference';
import { recordChanges } from '../way-back/patch/write';
import type { Shape, ShapeContext } from './shape';

function applyShape(shape: Shape, specification: Specification, context: ShapeContext): Specification {
  const result: unknown = shape.apply(specification, context);
  const keepsOtherFiles = (shaped: Specification): boolean =>
    shaped.files.names.slice(1).every((file) => shaped.rootOf(file) === specification.rootOf(file));
  if (result instanceof Specification && tree.asMapping(result.root) && keepsOtherFiles(result))
    return result;
  return specification.fail(undefined, {
    code: 'bad-transform',
    cause: `the shape ${shape.name} gave no specification, or changed another file than the root`,
    hint: 'apply is synchronous, and returns the specification that it was given or specification.with(tree)',
  });
}

/** Returns the shaped document with its record, and the shapes that changed something. */
export function applyShapes(
  merged: Specification,
  shapes: readonly Shape[],
  context: ShapeContext,
): { shaped: Specification; used: Shape[] } {
  let current = merged;
  // Without a record to write, the changes are needed only to follow references into what has moved.
  if (context.options.skipsWayBack && !pointsInside(merged)) {
    const used = shapes.filter((shape) => {
      const before = current;
      current = applyShape(shape, before, context);
      return !tree.sameData(before.root, current.root);
    });
    return { shaped: current, used };
  }
  const changes: Change[][] = [];
  for (const shape of shapes) {
    const next = applyShape(shape, current, context);
    const own = changesBetween(current, next, shape.name);
    const followed = followingReferences(current, next, own);
    changes.push(followed.root === next.root ? own : changesBetween(current, followed, shape.name));
    current = followed;
  }
  return {
    shaped: context.options.skipsWayBack ? current : recordChanges(current, changes.flat()),
    used: shapes.filter((_, index) => changes[index]?.length),
  };
}
