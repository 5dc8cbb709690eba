import { matchPath, normalizePath, stepsOf } from './runtime/path';
import { relativePaths } from './runtime/base-path';
import type { ParsedRequest } from './runtime/request';
import { allowsMethod, createRouter, findTarget, type Router } from './runtime/router';
import type { Route } from './runtime/table';

/** A flag with which an unmatched request would reach an operation. */
export interface Remedy {
  readonly flag: string;
  readonly operationId: string;
}

export const describeRemedy = ({ flag, operationId }: Remedy): string =>
  `with ${flag} it would reach ${operationId}`;

function byTrailingSlash(router: Router, request: ParsedRequest): Remedy[] {
  const found = findTarget({ ...router, table: { ...router.table, trailingSlash: 'ignore' } }, request);
  return found ? [{ flag: '--trailing-slash ignore', operationId: found.target.operationId }] : [];
}

/** Returns the variants of a route in which one single-segment parameter spans segments, starting with the last. */
function widenings(route: Route): { route: Route; slot: number }[] {
  const { template } = route;
  const pieces = template.flatMap((piece, at) => (typeof piece === 'string' ? [] : { ...piece, at }));
  return pieces
    .flatMap(({ takes, at }, slot) =>
      takes === '*' ? { route: { ...route, template: template.with(at, { takes: '**' }) }, slot } : [],
    )
    .reverse();
}

const literalLength = ({ template }: Route): number =>
  template.reduce((sum, piece) => sum + (typeof piece === 'string' ? piece.length : 0), 0);

/** Any path can be made to fit `/{a}`, so the route with the most literal text is tried first. */
function byMultiSegment(router: Router, request: ParsedRequest): Remedy[] {
  const paths = relativePaths(router.servers, request.origin, normalizePath(request.path) ?? '');
  const routes = router.table.routes
    .filter((route) => allowsMethod(route, request.method))
    .sort((a, b) => literalLength(b) - literalLength(a));
  for (const { route, slot } of routes.flatMap(widenings)) {
    if (!paths.some(({ path }) => matchPath(route.template, stepsOf(route.template), path))) continue;
    const target = findTarget(createRouter({ ...router.table, routes: [route] }), request)?.target;
    if (target) return [{ flag: `--multi-segment ${target.names?.[slot]}`, operationId: target.operationId }];
  }
  return [];
}

/** Suggests a flag for an unmatched request. A trailing slash is tried first, since `7/` is rarely meant as a value. */
export function remediesFor(router: Router, request: ParsedRequest): Remedy[] {
  const bySlash = byTrailingSlash(router, request);
  return bySlash.length > 0 ? bySlash : byMultiSegment(router, request);
}
