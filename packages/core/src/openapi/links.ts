import { dig, get, keys, textAt } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { filesThatMayHold } from './searches';
import type { Specification } from './specification';
import { rewrite, type Found } from './walk';

/** A link that passes parameters to its target. */

export interface Link {
  readonly file: string;
  readonly path: readonly string[];
  readonly parameters: Node;
  /**
   * The target, as its `operationId` (`id`) or as the path in the root file that its `operationRef` points at
   * (`place`).
   */
  readonly id: string | undefined;
  readonly place: readonly string[] | undefined;
}

function findLinks(specification: Specification): Link[] {
  const { files, entry } = specification;
  const links: Link[] = [];
  if (filesThatMayHold(files, 'links').length === 0) return links;
  for (const file of files.names) {
    const root = specification.rootOf(file) as Node;
    const reference = ({ kind, text, path: at }: Found): undefined => {
      if (kind !== 'id' && kind !== 'operation') return;
      const path = at.slice(0, -1);
      const parameters = get(dig(root, path), 'parameters');
      if (!parameters) return;
      const target = kind === 'operation' ? specification.lookup(text, file) : undefined;
      links.push({
        file,
        path,
        parameters,
        id: kind === 'id' ? text : undefined,
        place: target?.file === entry ? target.path : undefined,
      });
    };
    rewrite(root, { reference, lookingFor: 'links' });
  }
  return links;
}

const known = new WeakMap<Specification, Link[]>();

export function linksOf(specification: Specification): readonly Link[] {
  const links = known.get(specification) ?? findLinks(specification);
  known.set(specification, links);
  return links;
}

/** Parses a key of a link's `parameters`, such as `id` or `path.id`. */
export function parseLinkKey(key: string): { place: string | undefined; name: string } {
  const [, place, name = key] = /^(path|query|querystring|header|cookie)\.(.*)/.exec(key) ?? [];
  return { place, name };
}

/** Returns the names of an operation's parameters in one location that links set. An unqualified name may be in any. */
export function parametersSetFor(
  { key, method, operation }: { key: string; method: string; operation: Node },
  wanted: string,
  specification: Specification,
): string[] {
  return linksOf(specification)
    .filter(({ id, place }) =>
      id === undefined
        ? place?.[1] === key && place.at(-1) === method
        : id === textAt(operation, 'operationId'),
    )
    .flatMap(({ parameters }) => keys(parameters))
    .map(parseLinkKey)
    .flatMap(({ place = wanted, name }) => (place === wanted ? name : []));
}
