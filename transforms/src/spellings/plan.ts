import type { PathItem, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { pathsFor, type Path, type WantedSpelling } from './paths';
import { isAddedBase, type Span, type SpellingName } from './spans';

/** What is to become of one path item. */
export interface Respelling {
  readonly item: PathItem;
  readonly spans: readonly Span[];
  readonly target: SpellingName;
  /** The first takes the item's place; the others are copies. */
  readonly paths: readonly [Path, ...Path[]];
  /** Whether the first has the shape of another key. */
  readonly sharesShape: boolean;
}

const keyWith = (template: string, { entry }: PathItem): string => openapi.withPath(entry.key, template);

/** With what tells overloads apart: the suffix, and any `{?a,b}` that stays in the template. */
const shapeOf = (template: string, item: PathItem): string =>
  `${keyWith(openapi.shapeOf(template), item)} ${openapi.queryVariablesOf(template).join()}`;

const routesOf = (template: string, item: PathItem): string[] =>
  openapi.operationsOf(item.entry.value).map(({ key }) => `${key} ${shapeOf(template, item)}`);

/** The keys that the new document has so far. */
class Keys {
  private readonly keys = new Set<string>();
  private readonly shapes = new Set<string>();
  /** For each method and shape, the earlier shapes of the keys that serve it. */
  private readonly routes = new Map<string, string[]>();

  get size(): number {
    return this.keys.size;
  }

  add(template: string, item: PathItem): void {
    this.keys.add(keyWith(template, item));
    this.shapes.add(shapeOf(template, item));
    for (const route of routesOf(template, item))
      this.routes.set(route, [...(this.routes.get(route) ?? []), openapi.shapeOf(item.entry.key)]);
  }

  has(template: string, item: PathItem): boolean {
    return this.keys.has(keyWith(template, item));
  }

  hasShape(template: string, item: PathItem): boolean {
    return this.shapes.has(shapeOf(template, item));
  }

  /** Leaves out the further paths that no request would reach, since an earlier one or another key serves them. */
  reachable(paths: readonly Path[], item: PathItem): Path[] {
    const shapes = paths.map(({ template }) => shapeOf(template, item));
    // `/f/{a+}` does not serve for `/f/{b+}`: they are overloads, and each needs all its depths.
    const own = openapi.shapeOf(item.entry.key);
    const isServed = ({ template }: Path, index: number): boolean =>
      shapes.indexOf(shapeOf(template, item)) < index ||
      (isAddedBase(item)
        ? this.has(template, item)
        : routesOf(template, item).every((route) =>
            this.routes.get(route)?.some((shape) => shape !== own || this.has(template, item)),
          ));
    return paths.filter((path, index) => index === 0 || !isServed(path, index));
  }
}

function choosePaths(
  item: PathItem,
  spans: readonly Span[],
  target: WantedSpelling,
  keys: Keys,
  specification: Specification,
): Pick<Respelling, 'paths' | 'sharesShape'> {
  const pathsWith = (number: number): Path[] =>
    keys.reachable(pathsFor(item, spans, target, number, specification), item);
  let number = 0;
  while (number <= keys.size && pathsWith(number).some(({ template }) => keys.has(template, item))) number++;
  const paths = pathsWith(number) as [Path, ...Path[]];
  const [{ template }] = paths;
  const isNew = keyWith(template, item) !== item.entry.key;
  return { paths, sharesShape: number > 0 || (isNew && keys.hasShape(template, item)) };
}

/** Chooses the new keys, none of which is a key that stays or has been chosen already. */
export function plan(
  spansByItem: ReadonlyMap<PathItem, readonly Span[]>,
  target: WantedSpelling,
  specification: Specification,
): Respelling[] {
  const keys = new Keys();
  for (const [item, spans] of spansByItem)
    if (spans.length === 0) keys.add(openapi.splitKey(item.entry.key).path, item);
  return [...spansByItem].flatMap(([item, spans]) => {
    if (spans.length === 0) return [];
    const { paths, sharesShape } = choosePaths(item, spans, target, keys, specification);
    for (const { template } of paths) keys.add(template, item);
    return { item, spans, target: target.spelling, paths, sharesShape };
  });
}
