import { matchPath, templateText, stepsOf, type PathStep } from './path';
import { matchSegments, plainTemplate, type PlainTemplate } from './segments';
import { indexSelectors, type SelectorIndex } from './selector-index';
import type { Route } from './table';

export interface IndexedRoute {
  readonly route: Route;
  /** Its index in the order of precedence. */
  readonly rank: number;
  readonly steps: readonly PathStep[];
  readonly plain: PlainTemplate | undefined;
  readonly selectors: SelectorIndex;
}

/** A tree of segments, for the routes of one method. */
export interface Branch {
  literals: Map<string, Branch> | undefined;
  parameter: Branch | undefined;
  /** The routes that end here. */
  readonly ending: IndexedRoute[];
  /** The routes that continue with a multi-segment parameter. */
  readonly open: IndexedRoute[];
}

export const newBranch = (): Branch => ({ literals: undefined, parameter: undefined, ending: [], open: [] });

export const indexRoute = (route: Route, rank: number): IndexedRoute => ({
  route,
  rank,
  steps: stepsOf(route.template),
  plain: plainTemplate(route.template),
  selectors: indexSelectors(route.targets),
});

function branchFor(parent: Branch, segment: string): Branch {
  if (segment.includes('*')) return (parent.parameter ??= newBranch());
  const branch = parent.literals?.get(segment) ?? newBranch();
  (parent.literals ??= new Map()).set(segment, branch);
  return branch;
}

export function addRoute(root: Branch, indexed: IndexedRoute): void {
  const outline = templateText(indexed.steps);
  const segments = outline.split('/').slice(1);
  const open = outline.startsWith('/') ? segments.findIndex((segment) => segment.includes('**')) : 0;
  if (open < 0) segments.reduce(branchFor, root).ending.push(indexed);
  else segments.slice(0, open).reduce(branchFor, root).open.push(indexed);
}

type Routes = readonly IndexedRoute[];

const NO_ROUTES: Routes = [];

function byRank(a: Routes, b: Routes): Routes {
  if (a.length === 0) return b;
  return b.length === 0 ? a : a.concat(b).sort((x, y) => x.rank - y.rank);
}

/**
 * Returns the routes that the segments from `depth` on may match, in order of precedence. `slotValues` confirms each.
 */
export function routesFor(branch: Branch, segments: readonly string[], depth = 0): Routes {
  if (depth === segments.length) return branch.ending;
  const segment = segments[depth] ?? '';
  const literal = branch.literals?.get(segment);
  const parameter = segment === '' ? undefined : branch.parameter;
  const viaLiteral = literal ? routesFor(literal, segments, depth + 1) : NO_ROUTES;
  const viaParameter = parameter ? routesFor(parameter, segments, depth + 1) : NO_ROUTES;
  return byRank(byRank(viaLiteral, viaParameter), branch.open);
}

/** Returns the text of each slot, still encoded, if the path matches a route that `routesFor` returned for it. */
export const slotValues = (
  { route, steps, plain }: IndexedRoute,
  path: string,
  segments: readonly string[],
): string[] | undefined => (plain ? matchSegments(plain, segments) : matchPath(route.template, steps, path));
