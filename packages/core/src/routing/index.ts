export { routingTable } from './build';
export { inspect, type InspectedGroup, type InspectedOverload, type Inspection } from './inspect';
export { matcherOf, type Match, type Matcher } from './matcher';
export type { RouteRequest } from './runtime/request';
export type { RoutingTable } from './runtime/table';
