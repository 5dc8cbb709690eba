import type { Shape } from '../shape';
import { bareOneOf } from './bare-one-of';
import { noBranchDefaults, openBranches, tagFirst } from './branches';
import { defaultName } from './default-name';
import { everyName } from './every-name';
import { flatQuery } from './flat-query';
import { namedExamples } from './named-examples';
import { oneJsonBody } from './one-json-body';
import { emptyProperties, headerAsText, headerStyle, listOfOne, sharedDefaults } from './parameters';

/** In the order in which they are applied: those that read the merge's unions come before those that wrap them. */
export const shapes: readonly Shape[] = [
  defaultName,
  flatQuery,
  namedExamples,
  sharedDefaults,
  emptyProperties,
  listOfOne,
  headerStyle,
  headerAsText,
  bareOneOf,
  oneJsonBody,
  noBranchDefaults,
  openBranches,
  tagFirst,
  everyName,
];
