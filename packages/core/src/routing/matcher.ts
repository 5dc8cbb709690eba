import type { Diagnostic } from '../diagnostic';
import type { Specification } from '../openapi/specification';
import { routingTable } from './build';
import { explainArrival } from './explain';
import { explainMiss } from './nearest-miss';
import { parseRequest, type RouteRequest } from './runtime/request';
import { createRouter, findTarget } from './runtime/router';

export interface Match {
  /** For an operation without one, its method and key, as in `GET /pets/{id}`. */
  operationId: string;
  /** The template, without a fragment or a query. */
  path: string;
  /** Percent-decoded. */
  pathParams: Record<string, string>;
}

export interface Matcher {
  /** The operation that a request reaches, if any. */
  match(request: RouteRequest): Match | undefined;
  /** Why it does, or the nearest miss: sentences for a person, whose wording may change. */
  explain(request: RouteRequest): string[];
  /** What in the document routing had to ignore. */
  readonly diagnostics: readonly Diagnostic[];
}

/** For a document that has been read into the common form. */
export function matcherOf(specification: Specification): Matcher {
  const router = createRouter(routingTable(specification));
  return {
    match(request) {
      const found = findTarget(router, parseRequest(request));
      return (
        found && {
          operationId: found.target.operationId,
          path: found.target.path,
          pathParams: found.pathParams,
        }
      );
    },
    explain(request) {
      const parsed = parseRequest(request);
      const found = findTarget(router, parsed);
      return found ? explainArrival(found) : explainMiss(router, parsed);
    },
    diagnostics: specification.diagnostics,
  };
}
