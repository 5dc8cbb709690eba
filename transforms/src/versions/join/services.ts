import { groupBy, type Node, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { urlOf, withBaseInKeys } from '../base-path';
import { isVersionSegment } from '../identify/path-prefixes';
import type { Input } from './inputs';

/** Services under different base paths are no versions of each other, even where they have a key in common. */

/** Returns the URLs that a client calls unless it is told otherwise. */
export const urlsIn = (servers: Node | undefined): string[] =>
  tree
    .items(servers)
    .map((server) =>
      urlOf(server).replace(
        /\{([^{}]+)\}/g,
        (written, name: string) => tree.textOf(tree.dig(server, ['variables', name, 'default'])) ?? written,
      ),
    );

interface Service {
  readonly input: Input;
  readonly urls: readonly string[];
  /** The segments in which all its URLs end. None of them has a variable. */
  readonly base: readonly string[];
  /** Its URLs without those. */
  readonly roots: readonly string[];
  /** The method and shape of each operation. */
  readonly places: ReadonlySet<string>;
}

/** Returns the elements with which all the lists start. */
function commonStart([first = [], ...others]: readonly (readonly string[])[]): readonly string[] {
  const end = first.findIndex((each, index) => others.some((other) => other[index] !== each));
  return end < 0 ? first : first.slice(0, end);
}

/** Returns the plain segments at the end of a URL's path, the last one first. */
const lastSegments = (url: string): string[] =>
  (/(?:\/[^/{}?#]+)*$/.exec(url.replace(/^[^/]*\/\/[^/]*/, ''))?.[0] ?? '').split('/').slice(1).reverse();

const placesOf = (specification: Specification): string[] =>
  model
    .familiesOf(specification)
    .flatMap(({ shape, items }) => model.groupsOf(items, specification).map(({ method }) => method + shape));

const pathOf = (segments: readonly string[]): string => segments.map((segment) => `/${segment}`).join('');

function serviceOf(input: Input): Service {
  const servers = tree.get(input.specification.root, 'servers');
  const urls = urlsIn(servers);
  const base = commonStart(tree.items(servers).map(urlOf).map(lastSegments)).toReversed();
  const roots = urls.map((url) => url.slice(0, url.length - pathOf(base).length));
  return { input, urls, base, roots, places: new Set(placesOf(input.specification)) };
}

const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((each) => b.includes(each));

/** Whether two inputs have operations under one key that are at different URLs, and that their base paths can part. */
function collide(a: Service, b: Service, needsOwnKeys: boolean): boolean {
  if (overlap(a.urls, b.urls) || ![...a.places].some((place) => b.places.has(place))) return false;
  if (needsOwnKeys) return pathOf(a.base) !== pathOf(b.base);
  // As fragments, `/v1` and `/v2` stay side by side as the versions that they are, each with its own servers.
  const [ours, theirs] = [a, b].map(({ base }) => pathOf(base.filter((each) => !isVersionSegment(each))));
  return ours !== theirs && (overlap(a.roots, b.roots) || (ours !== '' && theirs !== ''));
}

/**
 * Moves the base paths of colliding services into their keys. `needsOwnKeys` says that the result goes to a form in
 * which overloads cannot have servers of their own.
 */
export function keptApart(inputs: readonly Input[], needsOwnKeys: boolean): readonly Input[] {
  const served = inputs.filter(
    ({ specification }) => tree.items(tree.get(specification.root, 'servers')).length > 0,
  );
  const distinct = groupBy(served, ({ specification }) =>
    urlsIn(tree.get(specification.root, 'servers')).join(),
  );
  if (distinct.size < 2) return inputs;
  const services = served.map(serviceOf);
  const colliding = services.filter((a) => services.some((b) => collide(a, b, needsOwnKeys)));
  // The other services of the same host move too, so that all keys start from one server.
  const moving = services.filter(({ roots }) => colliding.some((other) => overlap(roots, other.roots)));
  const common = commonStart(moving.map(({ base }) => base)).length;
  return inputs.map((input) => {
    const base = pathOf(moving.find((each) => each.input === input)?.base.slice(common) ?? []);
    if (base === '') return input;
    const { specification } = input;
    const servers = tree.get(specification.root, 'servers');
    return { ...input, base, servers, specification: withBaseInKeys(base, specification) };
  });
}
