// `runtime/` answers requests from a table, and is copied into generated routers. The rest makes the table from a
// document (`routed-document.ts`), and puts it into words (`inspect.ts`, `explain.ts`).
export { routedDocument, routingTable, type RoutedDocument } from './routed-document';
export { inspect, type InspectedGroup, type InspectedOverload, type Inspection } from './inspect';
export { matcherOf, type AdvisingMatcher, type Match, type Matcher } from './matcher';
export { warnOfSharedHandlers } from './shared-handlers';
export { describeRemedy } from './remedies';
export { FORMATS } from './runtime/constraint';
export { matchesPattern } from './runtime/pattern';
export type { RouteRequest } from './runtime/request';
export type { RoutingTable, TrailingSlash } from './runtime/table';
