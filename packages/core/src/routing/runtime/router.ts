import { indexRoutes, routesFor, targetsFor, type Branch } from './lookup';
import { matchPath, normalizePath } from './path';
import { matchEnds } from './pattern';
import { choose, type Loss } from './precedence';
import type { ParsedRequest } from './request';
import type { Route, RoutingTable, Target } from './table';

export interface Router {
  readonly table: RoutingTable;
  readonly root: Branch;
  /** Those of the table, and those that overloads have of their own. */
  readonly servers: readonly string[];
}

export interface Arrival {
  readonly route: Route;
  readonly target: Target;
  readonly pathParams: Record<string, string>;
  readonly losses: readonly Loss[];
}

export function createRouter(table: RoutingTable): Router {
  const own = table.routes.flatMap(({ targets }) => targets.flatMap(({ servers = [] }) => servers));
  return { table, root: indexRoutes(table.routes), servers: Array.from(new Set(table.servers.concat(own))) };
}

/** A normalized path, relative to the servers that a full URL starts with. */
interface RelativePath {
  readonly path: string;
  readonly servers?: readonly string[];
}

const DEFAULT_PORTS = new Map([
  ['http', ':80'],
  ['https', ':443'],
]);

/** The ways to read the URL, the longest base path first. */
export function relativePaths({ servers }: Router, request: ParsedRequest): RelativePath[] {
  const { origin } = request;
  const path = normalizePath(request.path);
  if (path === undefined) return [];
  if (origin === undefined) return [{ path }];

  const port = DEFAULT_PORTS.get(origin.slice(0, origin.indexOf(':'))) ?? '';
  const bare = port && origin.endsWith(port) ? origin.slice(0, -port.length) : origin;
  const found = new Map<string, string[]>();
  for (const server of servers) {
    for (const start of /:\d+$/.test(bare) ? [bare] : [bare, bare + port]) {
      for (const end of matchEnds(server, start + path)) {
        const rest = path.slice(end - start.length) || '/';
        if (end >= start.length && rest.startsWith('/'))
          found.set(rest, [...(found.get(rest) ?? []), server]);
      }
    }
  }
  return Array.from(found, ([rest, serving]) => ({ path: rest, servers: serving })).sort(
    (a, b) => a.path.length - b.path.length,
  );
}

export const isServed = ({ table }: Router, target: Target, { servers }: RelativePath): boolean =>
  servers === undefined || (target.servers ?? table.servers).some((server) => servers.includes(server));

export const allowsMethod = (route: Route, { method }: ParsedRequest): boolean =>
  route.method === method || route.method === '*';

/** The first route that has an overload for the request decides. */
export function findTarget(router: Router, request: ParsedRequest): Arrival | undefined {
  for (const relative of relativePaths(router, request)) {
    for (const route of routesFor(router.root, relative.path)) {
      const values = allowsMethod(route, request) && matchPath(route.template, route.steps, relative.path);
      if (!values) continue;
      const candidates = targetsFor(route, request).filter((target) => isServed(router, target, relative));
      const { winner: target, losses } = choose(candidates, request, values);
      if (!target) continue;
      const pathParams = Object.fromEntries((target.names ?? []).map((name, at) => [name, values[at] ?? '']));
      return { route, target, pathParams, losses };
    }
  }
  return undefined;
}
