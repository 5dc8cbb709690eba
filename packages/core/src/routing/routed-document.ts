import { checkKeys } from '../model/check-keys';
import { writtenItems } from '../model/path-item';
import { operationsOf } from '../openapi/operation';
import { checkRepeatedKeys } from '../openapi/repeated-keys';
import type { Specification } from '../openapi/specification';
import type { Reading } from '../pipeline/encoding';
import { reserve } from '../source/memory';
import { compact } from './constraints';
import { routedGroups, type RoutedGroup } from './groups';
import { lastResortsOf } from './last-resorts';
import { inOrderOfPrecedence } from './order';
import type { RoutingTable, TrailingSlash } from './runtime/table';
import { documentServers } from './servers';

export interface RoutingOptions {
  /** Reads the document into the common form. It is not needed for a document that is already in that form. */
  readonly read?: (written: Specification) => Pick<RoutedDocument, 'specification' | 'readings'>;
  /** The names of path parameters that span segments, where the document does not say so. */
  readonly multiSegment?: readonly string[] | undefined;
  readonly trailingSlash?: TrailingSlash | undefined;
}

/** The input of `inspect`, `match` and `router`. */
export interface RoutedDocument {
  /** The document in the common form, whichever encoding it came in. */
  readonly specification: Specification;
  /** The encodings that the overloads were written in. */
  readonly readings: readonly Reading[];
  readonly groups: readonly RoutedGroup[];
  readonly trailingSlash: TrailingSlash | undefined;
}

/** What routing an operation takes from the heap: its selectors, its row of the table, and its part of a report. */
const BYTES_PER_OPERATION = 3000;

/**
 * Prepares a document for routing. `read` uses the same readers as conversion, so every encoding gives the same groups.
 */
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
  const operations = writtenItems(specification.root).flatMap(({ entry }) => operationsOf(entry.value));
  reserve(operations.length * BYTES_PER_OPERATION);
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
    routes: [...inOrderOfPrecedence(routes), ...lastResortsOf(groups)],
  });
}
