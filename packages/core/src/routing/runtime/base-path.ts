import { matchEnds } from './pattern';

/** A normalized path, relative to the servers that a full URL starts with. */
export interface RelativePath {
  readonly path: string;
  /** This is undefined for a URL that was already relative, which fits every server. */
  readonly servers: readonly string[] | undefined;
}

const DEFAULT_PORTS = new Map([
  ['http', ':80'],
  ['https', ':443'],
]);

/** Lists the ways to remove a server's base path from a normalized path, starting with the longest base path. */
export function relativePaths(
  servers: readonly string[],
  origin: string | undefined,
  path: string,
): RelativePath[] {
  if (origin === undefined) return [{ path, servers: undefined }];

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
