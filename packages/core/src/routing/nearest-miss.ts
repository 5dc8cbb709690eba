import { describeField, describeSelection, describeSelector } from './describe';
import { routesFor } from './runtime/lookup';
import { climbs, matchPath, normalizePath, stepsOf } from './runtime/path';
import { asText, meets, valueIn, type ParsedRequest } from './runtime/request';
import { allowsMethod, findTarget, isServed, relativePaths, type Router } from './runtime/router';
import type { Requirement, Route, Target } from './runtime/table';

const SHOWN = 3;

/** Levenshtein's, between lists. The lists are cut short, since a guess need not be exact. */
function distance<T>(a: ArrayLike<T>, b: ArrayLike<T>, same: (a: T, b: T) => boolean = Object.is): number {
  const [left = [], right = []] = [a, b].map((list) => Array.from(list).slice(0, 64));
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  left.forEach((item, line) => {
    const next = [line + 1];
    right.forEach((other, at) => {
      const [diagonal = 0, above = 0, before = 0] = [row[at], row[at + 1], next[at]];
      next.push(Math.min(diagonal + Number(!same(item, other)), above + 1, before + 1));
    });
    row = next;
  });
  return row.at(-1) ?? 0;
}

const nearest = <T>(list: readonly T[], cost: (item: T) => number): T[] =>
  list
    .map((item) => ({ item, cost: cost(item) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ item }) => item);

function missedTargets(targets: readonly Target[], request: ParsedRequest): string[] {
  const unmet = ({ selectors = [] }: Target): Requirement[] =>
    selectors.filter((each) => !meets(request, each));
  const sent = (selector: Requirement): string | undefined => asText(valueIn(request, selector));
  // A wrong value is nearer than a missing field, and the nearer the more it looks like a typing mistake.
  const cost = (selector: Requirement): number => {
    const text = sent(selector);
    return text === undefined ? 100 : distance(text.toLowerCase(), (selector.value ?? '').toLowerCase()) + 1;
  };
  // What is met already counts for more than what is not.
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
    const outline = stepsOf(template)
      .map(({ text }) => text)
      .join('');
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

/** For a relative URL that includes the base path, as a server receives it. */
function withoutBasePath(router: Router, request: ParsedRequest): string[] {
  const segments = request.path.split('/');
  for (let count = 2; count <= Math.min(segments.length, 5); count++) {
    const base = segments.slice(0, count).join('/');
    const path = request.path.slice(base.length) || '/';
    const isBase = router.servers.some((server) => server.replaceAll('\\', '').endsWith(base));
    if (isBase && findTarget(router, { ...request, path }))
      return [`the URL is relative to the server: leave out ${base}, or give a full URL`];
  }
  return [];
}

/** Why a request reached nothing. This may look at the whole table: it is for a person, not for a server. */
export function explainMiss(router: Router, request: ParsedRequest): string[] {
  if (normalizePath(request.path) === undefined) return ['the path has a malformed percent-escape'];
  const readings = relativePaths(router, request);
  const [first] = readings;
  if (!first)
    return [
      'the URL starts with none of the servers of the document',
      'a URL relative to the server needs none',
    ];

  const fitting = readings.flatMap((relative) =>
    routesFor(router.root, relative.path)
      .filter(({ template, steps }) => matchPath(template, steps, relative.path))
      .map((route) => ({ route, relative })),
  );
  const found = fitting.find(({ route }) => allowsMethod(route, request));
  if (found) {
    const { route, relative } = found;
    const title = `${request.method} ${route.targets[0]?.path}`;
    const served = route.targets.filter((target) => isServed(router, target, relative));
    return served.length > 0
      ? [`the request selects no overload of ${title}`, ...missedTargets(served, request)]
      : [`${title} is on another server`];
  }
  const base = request.origin === undefined ? withoutBasePath(router, request) : [];
  if (fitting.length > 0) {
    const methods = [...new Set(fitting.map(({ route }) => route.method))].sort();
    return [`${first.path} has no ${request.method}, only ${methods.join(', ')}`, ...base];
  }
  if (climbs(decodeURIComponent(first.path)))
    return [`no path fits ${first.path}`, 'a multi-segment parameter never takes a value with a .. segment'];
  return [
    `no path fits ${first.path}`,
    ...(base.length > 0 ? base : nearestPath(router.table.routes, first.path)),
  ];
}
