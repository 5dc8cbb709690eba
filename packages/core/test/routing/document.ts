import { Specification } from '../../src/openapi/specification';
import { matcherOf, routedDocument, type Matcher, type RouteRequest } from '../../src/routing';
import type { RoutingOptions } from '../../src/routing/routed-document';

export const open = (paths: object, rest: object = { openapi: '3.2.0' }): Specification =>
  Specification.open(
    JSON.stringify({ openapi: 'swagger' in rest ? undefined : '3.2.0', ...rest, paths }, null, 2),
    'api.json',
  );

export const matcherFor = (paths: object, rest?: object, options?: RoutingOptions): Matcher =>
  matcherOf(routedDocument(open(paths, rest), options));

/** `GET /pets` as a request. */
export function request(line: string, rest: Partial<RouteRequest> = {}): RouteRequest {
  const [method = '', url = ''] = line.split(' ');
  return { method, url, ...rest };
}

export const reached = (matcher: Matcher, line: string, rest?: Partial<RouteRequest>): string | undefined =>
  matcher.match(request(line, rest))?.operationId;

export const get = (operationId: string, ...parameters: object[]): object => ({
  get: { operationId, parameters },
});

export const parameter = (place: string, name: string, schema: object = {}, rest: object = {}): object => ({
  name,
  in: place,
  required: true,
  schema,
  ...rest,
});

export const content = (type: string, schema: object = {}): object => ({ content: { [type]: { schema } } });

export const requiring = (properties: object): object => ({ required: Object.keys(properties), properties });
