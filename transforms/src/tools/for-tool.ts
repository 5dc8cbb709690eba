import {
  openapi,
  RECORDS,
  Specification,
  tree,
  type Context,
  type GroupChange,
  type Node,
  type Transform,
} from '@oas-xform/core';
import { shapesFor, type ChosenForm } from './choose';
import { explainChoice } from './explain';
import { followingReferences } from './follow-references';
import { shapeContextOf } from './merged-groups';
import type { Change } from './record/change';
import { changesBetween } from './record/difference';
import { recordChanges } from './record/write';
import type { Shape, ShapeContext } from './shape';
import { startOf, stepsFor, type Converter } from './steps';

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

/** Gives the shaped document with its record, and the shapes that changed something. */
function applyShapes(
  merged: Specification,
  shapes: readonly Shape[],
  context: ShapeContext,
): { shaped: Specification; used: Shape[] } {
  let current = merged;
  const changes: Change[][] = [];
  for (const shape of shapes) {
    const next = applyShape(shape, current, context);
    const own = changesBetween(current, next, shape.name);
    const followed = followingReferences(current, next, own);
    changes.push(followed.root === next.root ? own : changesBetween(current, followed, shape.name));
    current = followed;
  }
  return {
    shaped: recordChanges(current, changes.flat()),
    used: shapes.filter((_, index) => changes[index]?.length),
  };
}

const withoutShapeRecords = ({ root }: Specification): Node =>
  openapi.rewrite(root, { drops: (key) => key === RECORDS.shapes.key });

/** Shaping a document anew may name its YAML anchors differently, which is no reason to rewrite it. */
const meanTheSame = (a: Specification, b: Specification): boolean =>
  tree.sameData(withoutShapeRecords(a), withoutShapeRecords(b));

/** The transform that writes the form that works in a tool. `given` are the steps of `to`, which win over its row. */
export function forTool(tool: ChosenForm, given: readonly Transform[], converter: Converter): Transform {
  const steps = stepsFor(tool, given, converter);
  const all = converter.pipeline(steps);
  return {
    name: [...new Set(steps.map(({ name }) => name))].join(', '),
    apply(input, outer) {
      const start = startOf(input, tool, steps, converter, outer);
      const { queryStyle = tool.queryStyle, tag = start.tag } = outer.options;
      const options = { ...outer.options, queryStyle, tag, reversible: true };
      const groups: GroupChange[] = [];
      const context: Context = {
        ...outer,
        options,
        changed(group) {
          groups.push(group);
          outer.changed(group);
        },
      };
      const merged = all.apply(start.specification, context);
      const shapeContext = shapeContextOf(merged, converter.encodings, context);
      const { shaped, used } = applyShapes(merged, shapesFor(tool, options), shapeContext);
      explainChoice(shaped, { tool, options, groups, shapes: used });

      const wasForIt = tree.textAt(input.root, RECORDS.tool.key) === tool.name;
      if (!wasForIt && shaped === start.specification) return shaped;
      const result = shaped.with(tree.set(shaped.root, RECORDS.tool.key, tool.name));
      return wasForIt && merged === start.specification && meanTheSame(input, result) ? input : result;
    },
  };
}
