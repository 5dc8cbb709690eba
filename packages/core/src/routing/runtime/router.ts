import { relativePaths, type RelativePath } from './base-path';
import { normalizePath } from './path';
import { pathParamsOf } from './path-parameters';
import { choose, type Loss } from './precedence';
import type { ParsedRequest } from './request';
import {
  addRoute,
  indexRoute,
  newBranch,
  routesFor,
  slotValues,
  type Branch,
  type IndexedRoute,
} from './route-tree';
import { segmentsOf } from './segments';
import { selectedTargets } from './selector-index';
import type { Route, RoutingTable, Target } from './table';

export interface Router {
  readonly table: RoutingTable;
  /** For each method. That of `*` serves the methods that no route names. */
  readonly trees: ReadonlyMap<string, Branch>;
  /** Those of the table, and those that overloads have of their own. */
  readonly servers: readonly string[];
}

export interface Arrival {
  readonly route: Route;
  readonly target: Target;
  readonly pathParams: Record<string, string>;
  /** What each slot of the template took, still encoded. */
  readonly values: readonly string[];
  readonly losses: readonly Loss[];
  /** The request and its path as they were read: perhaps with the form as the query, or the final slash changed. */
  readonly request: ParsedRequest;
  readonly path: string;
}

export const allowsMethod = (route: Route, method: string): boolean =>
  route.method === method || route.method === '*';

export function createRouter(table: RoutingTable): Router {
  const trees = new Map(table.routes.map(({ method }) => [method, newBranch()]));
  table.routes.map(indexRoute).forEach((indexed) => {
    trees.forEach((root, method) => {
      if (allowsMethod(indexed.route, method)) addRoute(root, indexed);
    });
  });
  const own = table.routes.flatMap(({ targets }) => targets.flatMap(({ servers = [] }) => servers));
  return { table, trees, servers: Array.from(new Set(table.servers.concat(own))) };
}

export const servedTargets = (
  { table }: Router,
  targets: readonly Target[],
  { servers }: RelativePath,
): readonly Target[] =>
  servers === undefined
    ? targets
    : targets.filter((target) => (target.servers ?? table.servers).some((each) => servers.includes(each)));

/** A route whose template fits the path. */
interface Fit {
  readonly indexed: IndexedRoute;
  readonly relative: RelativePath;
  readonly values: readonly string[];
}

function arrive(router: Router, fit: Fit, request: ParsedRequest, path: string): Arrival | undefined {
  const { indexed, relative, values } = fit;
  const candidates = servedTargets(router, selectedTargets(indexed.selectors, request), relative);
  if (candidates.length === 0) return undefined;
  const { winner: target, losses } = choose(candidates, request, values);
  return (
    target && {
      route: indexed.route,
      target,
      pathParams: pathParamsOf(target, values),
      values,
      losses,
      request,
      path,
    }
  );
}

/** AWS's clients send in a form what their documents declare in the query. */
function arriveByForm(
  router: Router,
  fits: readonly Fit[],
  request: ParsedRequest,
  path: string,
): Arrival | undefined {
  const withForm = request.withFormAsQuery();
  if (!withForm) return undefined;
  for (const fit of fits) {
    const arrival = arrive(router, fit, withForm, path);
    if (arrival) return arrival;
  }
  return undefined;
}

/** The first route that has an overload for the request decides. */
function findAt(router: Router, request: ParsedRequest, path: string): Arrival | undefined {
  const root = router.trees.get(request.method) ?? router.trees.get('*');
  if (!root) return undefined;
  const missed: Fit[] = [];
  for (const relative of relativePaths(router.servers, request.origin, path)) {
    const segments = segmentsOf(relative.path);
    for (const indexed of routesFor(root, segments)) {
      const values = slotValues(indexed, relative.path, segments);
      if (!values) continue;
      const fit = { indexed, relative, values };
      const arrival = arrive(router, fit, request, path);
      if (arrival) return arrival;
      missed.push(fit);
    }
  }
  return arriveByForm(router, missed, request, path);
}

/** The overload that a request reaches. The path as it was sent comes before one with its final slash changed. */
export function findTarget(router: Router, request: ParsedRequest): Arrival | undefined {
  const path = normalizePath(request.path);
  if (path === undefined) return undefined;
  const found = findAt(router, request, path);
  if (found || router.table.trailingSlash !== 'ignore' || path === '/') return found;
  return findAt(router, request, path.endsWith('/') ? path.slice(0, -1) : `${path}/`);
}
