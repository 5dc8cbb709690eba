import {
  RECORDS,
  Specification,
  tree,
  type Context,
  type Encoding,
  type GroupChange,
  type Transform,
} from '@oas-xform/core';
import { spellings } from '../multi-segment/spelling';
import { shapesFor } from './choose';
import { explainChoice } from './explain';
import { shapeContextOf } from './merged-groups';
import type { Change } from './record/change';
import { changesBetween } from './record/difference';
import { unshape } from './record/unshape';
import { recordChanges } from './record/write';
import type { Tool } from './rows';
import type { Shape, ShapeContext } from './shape';

/** What `--for` needs of the rest of the library. */
export interface Converter {
  readonly encodings: readonly Encoding[];
  readonly undo: Transform;
  /** One transform of several, each given by name or as it is. */
  pipeline(targets: readonly (string | Transform)[]): Transform;
}

/** Equal templates are read unasked only in a document that has no other overloads. This asks for them. */
function mergeTemplates(converter: Converter): Transform {
  const merge = converter.pipeline(['discriminator']);
  return {
    name: merge.name,
    apply: (specification, context) =>
      [context.options.from ?? []].flat().length > 0
        ? specification
        : merge.apply(specification, { ...context, options: { ...context.options, from: 'templates' } }),
  };
}

/** The row's spelling and encoding around the user's own steps, unless those have one. */
function stepsFor(tool: Tool, given: readonly Transform[], converter: Converter): (string | Transform)[] {
  const { encodings } = converter;
  const isGiven = (kind: readonly { name: string }[]): boolean =>
    given.some((step) => kind.some(({ name }) => name === step.name));
  // The spelling comes first, since keys that it makes equal are then merged.
  return [
    ...(tool.spelling === undefined || isGiven(spellings) ? [] : [tool.spelling]),
    ...given,
    ...(isGiven(encodings) ? [] : [tool.encoding ?? 'discriminator']),
    ...(isGiven(encodings) || !tool.mergesTemplates ? [] : [mergeTemplates(converter)]),
  ];
}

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
    changes.push(changesBetween(current, next, shape.name));
    current = next;
  }
  return {
    shaped: recordChanges(current, changes.flat()),
    used: shapes.filter((_, index) => changes[index]?.length),
  };
}

/** The transform that writes the form that works in a tool. `given` are the steps of `to`, which win over its row. */
export function forTool(tool: Tool, given: readonly Transform[], converter: Converter): Transform {
  const steps = converter.pipeline(stepsFor(tool, given, converter));
  return {
    name: steps.name,
    apply(input, outer) {
      const groups: GroupChange[] = [];
      const options = {
        ...outer.options,
        queryStyle: outer.options.queryStyle ?? tool.queryStyle,
        reversible: true,
      };
      const context: Context = {
        ...outer,
        options,
        changed: (group) => (groups.push(group), outer.changed(group)),
      };

      // What was chosen for another tool would stand in the way of what this one allows.
      const earlier = tree.textAt(input.root, RECORDS.tool.key);
      const isAgain = earlier === tool.name;
      const start =
        earlier === undefined || isAgain
          ? unshape(input)
          : converter.undo.apply(input, { ...outer, changed() {} });
      const merged = steps.apply(start, context);
      const shapeContext = shapeContextOf(merged, converter.encodings, context);
      const { shaped, used } = applyShapes(merged, shapesFor(tool, options), shapeContext);

      explainChoice(shaped, { tool, options, groups, shapes: used });
      return shaped === start && !isAgain
        ? start
        : shaped.with(tree.set(shaped.root, RECORDS.tool.key, tool.name));
    },
  };
}
