// The published library. Whatever is exported here has to keep working.
import type { Specification as SpecificationClass } from '@oas-xform/core';

export { convert, pipeline, transformTo, type ConvertOptions, type Target } from '@oas-xform/transforms';
export type { SplitCandidate, SplitEntry } from '@oas-xform/transforms';
export { tools, type Shape, type ShapeContext, type Tool } from '@oas-xform/transforms';
export { join, split, type JoinDocument, type JoinOptions, type JoinResult } from '@oas-xform/transforms';
export { ConversionError } from '@oas-xform/core';
export type { Diagnostic, GroupChange, Loader, Result } from '@oas-xform/core';

export type { ConvertFilesOptions } from './batch/options';
export type { FileReport, OutputReport, Report } from './batch/report';
export { convertFiles } from './batch/run';
export { defineConfig, type Config, type OutputEntry } from './config/config';
export { buildOutputs, type BuildOptions } from './project/build';

export type { Context, Encoding, Family, Node, PathItem, Step, Transform } from '@oas-xform/core';
export * as tree from './tree';
/** An OpenAPI document with the files that it refers to. It never changes: `with` gives the next state. */
export type Specification = SpecificationClass;

export {
  createMatcher,
  inspect,
  type DocumentInspection as Inspection,
  type MatcherOptions,
} from './routing/library';
export type { Match, Matcher, RouteRequest } from '@oas-xform/core';
