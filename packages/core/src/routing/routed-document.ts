import { checkKeys } from '../model/check-keys';
import { checkRepeatedKeys } from '../openapi/repeated-keys';
import type { Specification } from '../openapi/specification';
import type { Reading } from '../pipeline/detect';
import { compact } from './constraints';
import { routedGroups, type RoutedGroup } from './groups';
import { inOrderOfPrecedence } from './order';
import type { RoutingTable, TrailingSlash } from './runtime/table';
import { documentServers } from './servers';

export interface RoutingOptions {
  /** Puts every overload under a key of its own. Not needed for a document that has them so. */
  readonly read?: (written: Specification) => Pick<RoutedDocument, 'specification' | 'readings'>;
  /** The names of path parameters that span segments, where the document does not say so. */
  readonly multiSegment?: readonly string[] | undefined;
  readonly trailingSlash?: TrailingSlash | undefined;
}

/** What `inspect`, `match` and `router` all start from. */
export interface RoutedDocument {
  /** With every overload under a key of its own, whichever encoding it came in. */
  readonly specification: Specification;
  /** How the overloads were written. */
  readonly readings: readonly Reading[];
  readonly groups: readonly RoutedGroup[];
  readonly trailingSlash: TrailingSlash | undefined;
}

/** `read` is given the very readers that convert a document, so every encoding gives the same groups. */
export function routedDocument(
  written: Specification,
  { read, multiSegment = [], trailingSlash }: RoutingOptions = {},
): RoutedDocument {
  checkKeys(written, multiSegment);
  const { specification, readings } = read?.(written) ?? { specification: written, readings: [] };
  checkRepeatedKeys(
    specification,
    readings.flatMap((reading) => reading.encodings.map(({ name }) => name)),
  );
  return { specification, readings, groups: routedGroups(specification, multiSegment), trailingSlash };
}

export function routingTable({ specification, groups, trailingSlash }: RoutedDocument): RoutingTable {
  const routes = groups.map(({ method, template, members }) => ({
    method,
    template,
    targets: members.map(({ target }) => target),
  }));
  return compact<RoutingTable>({
    trailingSlash,
    servers: documentServers(specification),
    routes: inOrderOfPrecedence(routes),
  });
}
