import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../infer/narrow';
import type { JoinedVersion } from './join-record';
import { withInherited } from './top-level';

/**
 * Moves a base path between the servers and the keys, which leaves every URL as it is: `/{id}` on the server
 * `https://x.example/loans` is `/loans/{id}` on `https://x.example`.
 */

/** Writes out a base path that is a variable, as in `https://x.example{basePath}`, unless it has a choice of values. */
function withPlainBase(server: Node): Node {
  const [, start = '', name = ''] = /^(.*)\{([^{}]+)\}\/?$/.exec(tree.textAt(server, 'url') ?? '') ?? [];
  const variable = tree.dig(server, ['variables', name]);
  const base = tree.textAt(variable, 'default');
  if (!base?.startsWith('/') || tree.items(tree.get(variable, 'enum')).length > 1) return server;
  return mapField(tree.set(server, 'url', start + base), 'variables', (variables) =>
    tree.keys(variables).length > 1 ? tree.omit(variables, name) : undefined,
  );
}

/** Returns the URL of a server, without a final slash. */
export const urlOf = (server: Node): string =>
  (tree.textAt(withPlainBase(server), 'url') ?? '').replace(/\/$/, '');

/** Returns a list of servers without the base path at the end of each URL. */
const shortened = (servers: Node, base: string): Node =>
  tree.mapValues(servers, (server) =>
    mapField(withPlainBase(server), 'url', (url) =>
      tree.withText(url, urlOf(server).slice(0, -base.length) || '/'),
    ),
  );

/** Changes the keys of `paths`, and the links that point at them. */
function withKeys(root: Node, keys: ReadonlyMap<string, string>): Node {
  const rekeyed = mapField(root, 'paths', (paths) =>
    tree.withEntries(
      tree.editable(paths),
      tree.fields(paths).map((entry) => tree.withKey(entry, keys.get(entry.key) ?? entry.key)),
    ),
  );
  const reference = ({ kind, text }: openapi.Found): string | undefined => {
    const { file, path = [] } = openapi.parseReference(text);
    const key = kind === 'operation' && file === '' && path[0] === 'paths' && keys.get(path[1] ?? '');
    return key ? openapi.formatPointer(path.with(1, key)) : undefined;
  };
  return openapi.rewrite(rekeyed, { reference, lookingFor: 'links' }, 'document');
}

/** Gives a path item whose key stays the top-level servers, which are about to change. */
const withServersOf = (specification: Specification, pathItem: Node): Node =>
  openapi.mapOperations(pathItem, (operation) =>
    withInherited(operation, pathItem, ['servers'], specification),
  );

/** Returns the `servers` of a path item and of its operations. */
const ownServersIn = (pathItem: Node): Node[] =>
  [pathItem, ...openapi.operationsOf(pathItem).map(({ value }) => value)].flatMap(
    (holder) => tree.get(holder, 'servers') ?? [],
  );

/** Moves the base path into the keys. A path item that names servers of its own keeps its key. */
export function withBaseInKeys(base: string, specification: Specification): Specification {
  const keys = new Map<string, string>();
  const move = (pathItem: Node, key: string): Node => {
    if (ownServersIn(pathItem).length > 0) return withServersOf(specification, pathItem);
    if (key.startsWith('/')) keys.set(key, base + key);
    return pathItem;
  };
  const root = mapField(specification.root, 'paths', (paths) => tree.mapValues(paths, move));
  return specification.with(mapField(withKeys(root, keys), 'servers', (servers) => shortened(servers, base)));
}

/** Takes the base path out of the keys of one input of a join. `withOwnFields` then restores the servers that have it. */
export function withBaseInServers({ base, fields }: JoinedVersion, picked: Specification): Specification {
  const written = tree.get(fields, 'servers');
  if (base === undefined || !written) return picked;
  const short = shortened(written, base);
  const without = (servers: Node, holder: Node): Node =>
    tree.sameData(tree.get(holder, 'servers'), servers) ? tree.omit(holder, 'servers') : holder;
  const keys = new Map<string, string>();
  const move = (pathItem: Node, key: string): Node => {
    const isMoved =
      key.startsWith(`${base}/`) && ownServersIn(pathItem).every((own) => tree.sameData(own, short));
    if (isMoved) keys.set(key, key.slice(base.length));
    const explicit = isMoved ? without(short, pathItem) : withServersOf(picked, pathItem);
    if (tree.has(explicit, 'servers')) return explicit;
    return openapi.mapOperations(explicit, (operation) => without(isMoved ? short : written, operation));
  };
  const root = mapField(picked.root, 'paths', (paths) => tree.mapValues(paths, move));
  return picked.with(withKeys(root, keys));
}
