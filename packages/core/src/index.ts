// What the other workspace packages build on. The published surface is chosen in packages/cli.
export * from './diagnostic';
export * from './limits';

export * as model from './namespaces/model';
export * as openapi from './namespaces/openapi';
export * as tree from './namespaces/tree';

export * from './source/access';
export * from './source/build';
export * from './source/compare';
export { checkSize, parseFile, printFile } from './source/file';
export { commentsAround, fitsInFlow, hasComments, leadOf } from './source/layout';
export * from './source/node';
export type { Format } from './source/origin';

export * from './record/checksum';
export * from './record/table';

export * from './openapi/components';
export type { Loader } from './openapi/file-set';
export * from './openapi/names';
export * from './openapi/operation';
export * from './openapi/operation-lists';
export * from './openapi/pointer';
export * from './openapi/references';
export * from './openapi/schema';
export * from './openapi/specification';
export * from './openapi/template';

export * from './model/condition';
export * from './model/fragment';
export * from './model/overload';
export * from './model/path-item';
export * from './model/record';
export * from './model/selector';

export * from './pipeline/encoding';
export * from './pipeline/follow-moves';
export * from './pipeline/operation-ids';
export * from './pipeline/run';
export * from './pipeline/to-encoding';
export * from './pipeline/transform';

export { routingTable } from './routing/build';
export { inspect, type InspectedGroup, type InspectedOverload, type Inspection } from './routing/inspect';
export { matcherOf, type Match, type Matcher } from './routing/matcher';
export type { RouteRequest } from './routing/runtime/request';
export type { RoutingTable } from './routing/runtime/table';

export { overlayOf } from './overlay/overlay';
