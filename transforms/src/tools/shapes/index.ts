import type { Shape } from '../shape';
import { bareOneOf } from './bare-one-of';
import { noBranchDefaults, openBranches, tagFirst } from './branches';
import { defaultName } from './default-name';
import { everyName } from './every-name';
import { flatNested, flatQuery } from './flat-query';
import { namedExamples } from './named-examples';
import { oneJsonBody } from './one-json-body';
import {
  emptyFlag,
  emptyProperties,
  headerAsText,
  headerStyle,
  listOfOne,
  sharedDefaults,
} from './parameters';
import { unicodePatterns } from './unicode-patterns';

/**
 * The shapes, in the order in which they apply. Those that read the merge's unions come before those that wrap them.
 */
export const shapes: readonly Shape[] = [
  defaultName,
  flatQuery,
  flatNested,
  namedExamples,
  sharedDefaults,
  emptyProperties,
  listOfOne,
  emptyFlag,
  headerStyle,
  headerAsText,
  unicodePatterns,
  bareOneOf,
  oneJsonBody,
  noBranchDefaults,
  openBranches,
  tagFirst,
  everyName,
];
