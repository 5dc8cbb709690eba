import { distance } from '../likely-name';
import { describeField, describeSelection, describeSelector } from './describe';
import { relativePaths, type RelativePath } from './runtime/base-path';
import { hasDotDotSegment, matchPath, normalizePath, templateText, stepsOf } from './runtime/path';
import { asText, meets, ParsedRequest } from './runtime/request';
import { allowsMethod, findTarget, servedTargets, type Router } from './runtime/router';
import type { Requirement, Route, Target } from './runtime/table';

const SHOWN = 3;

const nearest = <T>(list: readonly T[], cost: (item: T) => number): T[] =>
  list
    .map((item) => ({ item, cost: cost(item) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);

function missedTargets(targets: readonly Target[], request: ParsedRequest): string[] {
  const unmet = ({ selectors = [] }: Target): Requirement[] =>
    selectors.filter((each) => !meets(request, each));
  const sent = (selector: Requirement): string | undefined => asText(request.value(selector));
  // A wrong value costs less than a missing field, and the more it looks like a typo, the less it costs.
  const cost = (selector: Requirement): number => {
    const text = sent(selector);
    return text === undefined ? 100 : distance(text.toLowerCase(), (selector.value ?? '').toLowerCase()) + 1;
  };
  // A selector that is met outweighs one that is not.
  const total = (target: Target): number =>
    (target.selectors ?? []).reduce((sum, each) => sum + (meets(request, each) ? -150 : cost(each)), 0);
  const lines = nearest(targets, total)
    .slice(0, SHOWN)
    .map((target) => {
      const missing = unmet(target);
      const needs = missing.length > 0 ? missing.map(describeSelector) : describeSelection(target);
      const found = missing.flatMap((each) =>
        sent(each) === undefined ? [] : `, but ${describeField(each)} is ${JSON.stringify(sent(each))}`,
      );
      return `${target.operationId} needs ${needs.join(', ')}${found.join('')}`;
    });
  return targets.length > SHOWN ? [...lines, `and ${targets.length - SHOWN} more`] : lines;
}

function nearestPath(routes: readonly Route[], path: string): string[] {
  const sent = path.split('/');
  const cost = ({ template }: Route): number => {
    const outline = templateText(stepsOf(template));
    const segments = distance(
      outline.split('/'),
      sent,
      (ours, theirs) => ours === theirs || ours.includes('*'),
    );
    return segments * 100 + distance(outline, path);
  };
  const [target] = nearest(routes, cost)[0]?.targets ?? [];
  return target ? [`the nearest is ${target.path}`] : [];
}

/** Explains a miss if the URL is relative but includes the base path, as a server receives it. */
function withoutBasePath(router: Router, request: ParsedRequest): string[] {
  const segments = request.path.split('/');
  for (let count = 2; count <= Math.min(segments.length, 5); count++) {
    const base = segments.slice(0, count).join('/');
    const url = request.source.url.replace(base, '');
    const isBase = router.servers.some((server) => server.replaceAll('\\', '').endsWith(base));
    if (isBase && findTarget(router, new ParsedRequest({ ...request.source, url })))
      return [`the URL is relative to the server: leave out ${base}, or give a full URL`];
  }
  return [];
}

function missedOverloads(
  router: Router,
  route: Route,
  relative: RelativePath,
  request: ParsedRequest,
): string[] {
  const title = `${request.method} ${route.targets[0]?.path}`;
  const served = servedTargets(router, route.targets, relative);
  if (served.length === 0) return [`${title} is on another server`];
  return [
    `the request selects no overload of ${title}`,
    ...missedTargets(served, request.withFormAsQuery() ?? request),
  ];
}

/** Explains why a request matched nothing. It may scan the whole table, since it serves a person and not a server. */
export function explainMiss(router: Router, request: ParsedRequest): string[] {
  const path = normalizePath(request.path);
  if (path === undefined) return ['the path has a malformed percent-escape'];
  const readings = relativePaths(router.servers, request.origin, path);
  const [first] = readings;
  if (!first)
    return [
      'the URL starts with none of the servers of the document',
      'a URL relative to the server needs none',
    ];

  const fitting = readings.flatMap((relative) =>
    router.table.routes
      .filter(({ template }) => matchPath(template, stepsOf(template), relative.path))
      .map((route) => ({ route, relative })),
  );
  const found = fitting.find(({ route }) => allowsMethod(route, request.method));
  if (found) return missedOverloads(router, found.route, found.relative, request);
  const base = request.origin === undefined ? withoutBasePath(router, request) : [];
  if (fitting.length > 0) {
    const methods = [...new Set(fitting.map(({ route }) => route.method))].sort();
    return [`${first.path} has no ${request.method}, only ${methods.join(', ')}`, ...base];
  }
  if (hasDotDotSegment(first.path))
    return [`no path fits ${first.path}`, 'a multi-segment parameter never takes a value with a .. segment'];
  return [
    `no path fits ${first.path}`,
    ...(base.length > 0 ? base : nearestPath(router.table.routes, first.path)),
  ];
}
