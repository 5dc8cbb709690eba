import { stepsOf, type Step } from './path';
import { asText, meets, type ParsedRequest } from './request';
import type { Route, Target } from './table';

export interface IndexedRoute extends Route {
  readonly rank: number;
  readonly steps: readonly Step[];
  /** The positions in `targets`, each under the selector that it shares with the fewest others. */
  readonly bySelector: ReadonlyMap<string, readonly number[]>;
}

/** A tree of segments. It narrows the search; `matchPath` has the last word. */
export interface Branch {
  readonly literals: Map<string, Branch>;
  parameter?: Branch;
  /** The routes that end here, and those that go on with a multi-segment parameter. */
  readonly ending: IndexedRoute[];
  readonly open: IndexedRoute[];
}

const NO_SELECTOR = '';

const keyOf = (place: string, name: string, value?: string): string => JSON.stringify([place, name, value]);

function indexTargets(targets: readonly Target[]): Map<string, number[]> {
  const keys = targets.map(({ selectors = [] }) =>
    selectors.map((selector) => keyOf(selector.in, selector.name, selector.value)),
  );
  const uses = new Map<string, number>();
  for (const key of keys.flat()) uses.set(key, (uses.get(key) ?? 0) + 1);
  const index = new Map<string, number[]>();
  keys.forEach((own, position) => {
    const [rarest = NO_SELECTOR] = own.sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0));
    if (!index.get(rarest)?.push(position)) index.set(rarest, [position]);
  });
  return index;
}

const newBranch = (): Branch => ({ literals: new Map(), ending: [], open: [] });

function branchFor(parent: Branch, segment: string): Branch {
  if (segment.includes('*')) return (parent.parameter ??= newBranch());
  const branch = parent.literals.get(segment) ?? newBranch();
  parent.literals.set(segment, branch);
  return branch;
}

export function indexRoutes(routes: readonly Route[]): Branch {
  const root = newBranch();
  routes.forEach((route, rank) => {
    const steps = stepsOf(route.template);
    const outline = steps.map(({ text }) => text).join('');
    const segments = outline.split('/');
    const open = segments.findIndex((segment) => segment.includes('**'));
    const branch = (open < 0 ? segments : segments.slice(0, open)).reduce(branchFor, root);
    branch[open < 0 ? 'ending' : 'open'].push({
      ...route,
      rank,
      steps,
      bySelector: indexTargets(route.targets),
    });
  });
  return root;
}

/** The routes that a normalized path may fit, in order of precedence. */
export function routesFor(root: Branch, path: string): IndexedRoute[] {
  const found: IndexedRoute[][] = [];
  let branches = [root];
  for (const segment of path.split('/')) {
    for (const { open } of branches) found.push(open);
    branches = branches.flatMap(({ literals, parameter }) =>
      [literals.get(segment) ?? [], parameter ?? []].flat(),
    );
  }
  for (const { ending } of branches) found.push(ending);
  return found.flat().sort((a, b) => a.rank - b.rank);
}

/** The overloads whose selectors the request meets. It looks up what was sent, however large the group is. */
export function targetsFor({ targets, bySelector }: IndexedRoute, request: ParsedRequest): Target[] {
  const keys = new Set([NO_SELECTOR]);
  for (const place of ['query', 'header', 'body'] as const) {
    request[place]?.forEach((value, name) =>
      keys.add(keyOf(place, name)).add(keyOf(place, name, asText(value))),
    );
  }
  return Array.from(keys)
    .flatMap((key) => bySelector.get(key) ?? [])
    .sort((a, b) => a - b)
    .flatMap((position) => targets[position] ?? [])
    .filter(({ selectors = [] }) => selectors.every((selector) => meets(request, selector)));
}
