import type { Shape } from '../shape';
import { bareOneOf } from './bare-one-of';
import { noBranchDefaults, noResponseDefaults, openBranches, tagFirst } from './branches';
import { defaultName } from './default-name';
import { everyName } from './every-name';
import { flatNested, flatQuery } from './flat-query';
import { mixedTypes } from './mixed-types';
import { namedExamples, xmlExamples } from './named-examples';
import { nullableLists, nullableValues } from './nullable';
import { oneJsonBody, oneJsonResponse } from './one-json-body';
import { jsonUnions, oneBody, oneResponse, responsePerType, tagAsEnum } from './one-object';
import { oneSection } from './one-section';
import {
  absentObject,
  emptyFlag,
  emptyProperties,
  headerAsText,
  headerStyle,
  listOfOne,
  sharedDefaults,
  textFirst,
} from './parameters';
import { namedEnums, plainParameters } from './plain-parameters';
import { absentBody, childNames, nullBody, optionalBody } from './request-body';
import { statedTag } from './stated-tag';
import { goName, requestName } from './type-names';
import { unicodePatterns } from './unicode-patterns';

/**
 * The shapes, in the order in which they apply. Those that read the merge's unions come before those that wrap or
 * replace them.
 */
export const shapes: readonly Shape[] = [
  defaultName,
  statedTag,
  flatQuery,
  flatNested,
  namedExamples,
  xmlExamples,
  sharedDefaults,
  emptyProperties,
  absentObject,
  textFirst,
  listOfOne,
  emptyFlag,
  headerStyle,
  headerAsText,
  absentBody,
  nullBody,
  childNames,
  plainParameters,
  namedEnums,
  unicodePatterns,
  bareOneOf,
  oneJsonBody,
  oneJsonResponse,
  optionalBody,
  oneBody,
  responsePerType,
  oneResponse,
  tagAsEnum,
  jsonUnions,
  nullableLists,
  nullableValues,
  requestName,
  goName,
  oneSection,
  noBranchDefaults,
  noResponseDefaults,
  openBranches,
  mixedTypes,
  tagFirst,
  everyName,
];
