import {
  RECORDS,
  type Context,
  type GroupChange,
  type Node,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { spellings } from '../spellings/spelling';
import { applyShapes } from '../tools/apply-shapes';
import { shapesFor, type ChosenForm } from '../tools/choose';
import { explainChoice } from '../tools/explain';
import { shapeContextOf, WrittenFamilies } from '../tools/merged-groups';
import { isOneOf, stepsFor, type Converter } from '../tools/steps';
import { everywhere, silent, type Driver } from './driver';
import { isFresh, mergedOperations, recordedTag, recordedTool } from './history';
import { undoAll } from './undo';

/**
 * Whether the earlier steps are in the way. They are if they were chosen for another tool or query style, or if a
 * spelling must be written beneath a merge that is there already.
 */
function mustStartOver(
  unshaped: Specification,
  earlierTool: string | undefined,
  tool: ChosenForm,
  steps: readonly Transform[],
  context: Context,
): boolean {
  if (earlierTool !== undefined && (earlierTool !== tool.name || context.options.queryStyle !== undefined))
    return true;
  const respells = (step: Transform): boolean =>
    isOneOf(spellings, step) && step.apply(unshaped, context) !== unshaped;
  return mergedOperations(unshaped).length > 0 && steps.some(respells);
}

const withoutShapeRecords = ({ root }: Specification): Node =>
  openapi.rewrite(root, { drops: (key) => key === RECORDS.shapes.key });

/** Shaping a document anew may name its YAML anchors differently, which is no reason to rewrite it. */
const meanTheSame = (a: Specification, b: Specification): boolean =>
  tree.sameData(withoutShapeRecords(a), withoutShapeRecords(b));

/**
 * Returns the step of `--for`. It writes the layers that the tool needs, so it puts back none that it lifts.
 * `given` are the steps of `--to`, which win over the tool's row.
 */
export function toolStep(
  tool: ChosenForm,
  given: readonly Transform[],
  driver: Driver,
  pipeline: Converter['pipeline'],
): Transform {
  const steps = stepsFor(tool, given, { encodings: driver.encodings, pipeline });
  const all = pipeline(steps);
  // A further step of the user's could change what the encoding has written.
  const endsWithEncoding =
    given.length <= 1 && given.every((step) => isOneOf([...spellings, ...driver.encodings], step));
  return {
    name: [...new Set(steps.map(({ name }) => name))].join(', '),
    apply(input, outer) {
      const earlierTool = recordedTool(input);
      const unshaped = driver.lift(input, { shapes: everywhere }, silent(outer)).specification;
      const startsOver = mustStartOver(unshaped, earlierTool, tool, steps, silent(outer));
      const start = startsOver ? undoAll(unshaped, driver, silent(outer)) : unshaped;

      const { queryStyle = tool.queryStyle, tag = startsOver ? recordedTag(unshaped) : undefined } =
        outer.options;
      const options = { ...outer.options, queryStyle, tag, reversible: true };
      const groups: GroupChange[] = [];
      const written = new WrittenFamilies();
      const context: Context = {
        ...outer,
        options,
        wrote: endsWithEncoding && isFresh(input) ? written.add : undefined,
        changed(group) {
          groups.push(group);
          outer.changed(group);
        },
      };
      const merged = all.apply(start, context);
      const shapeContext = shapeContextOf(merged, driver.encodings, context, written, tool.isSeparate);
      const { shaped, used } = applyShapes(merged, shapesFor(tool, options), shapeContext);
      explainChoice(shaped, { tool, options, groups, shapes: used });

      const wasForIt = earlierTool === tool.name;
      if (!wasForIt && shaped === start) return shaped;
      const result = shaped.with(tree.set(shaped.root, RECORDS.tool.key, tool.name));
      return wasForIt && merged === start && meanTheSame(input, result) ? input : result;
    },
  };
}
