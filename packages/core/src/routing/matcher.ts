import type { Diagnostic } from '../diagnostic';
import { explainArrival } from './explain';
import { explainMiss } from './nearest-miss';
import { describeRemedy, remediesFor, type Remedy } from './remedies';
import { routingTable, type RoutedDocument } from './routed-document';
import { ParsedRequest, type RouteRequest } from './runtime/request';
import { rewrittenUrl } from './runtime/rewrite';
import { createRouter, findTarget } from './runtime/router';
import { sampleRequest, type SampleOptions, type SampleRequest } from './sample-request';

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
  /**
   * The URL under which the document that `separate` writes has that operation: relative to the server, with the
   * request's query, and with the slashes of a multi-segment value escaped.
   */
  rewrite(request: RouteRequest): string | undefined;
  /** Why it does, or the nearest miss: sentences for a person, whose wording may change. */
  explain(request: RouteRequest): string[];
  /**
   * A request that reaches an operation, with made-up values and only the fields that routing reads. For the loser of
   * a tie, it reaches the winner. Undefined if there is no such operation.
   */
  sample(operation: SampleOptions): SampleRequest | undefined;
  /** What in the document routing had to ignore. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What the command needs beyond the published interface. */
export interface AdvisingMatcher extends Matcher {
  /** For a request that reaches nothing. */
  remedies(request: RouteRequest): Remedy[];
}

export function matcherOf(document: RoutedDocument): AdvisingMatcher {
  const router = createRouter(routingTable(document));
  return {
    match(request) {
      const found = findTarget(router, new ParsedRequest(request));
      return (
        found && {
          operationId: found.target.operationId,
          path: found.target.path,
          pathParams: found.pathParams,
        }
      );
    },
    rewrite(request) {
      const found = findTarget(router, new ParsedRequest(request));
      return found && rewrittenUrl(found);
    },
    explain(request) {
      const parsed = new ParsedRequest(request);
      const found = findTarget(router, parsed);
      if (found) return explainArrival(found, parsed);
      return [...explainMiss(router, parsed), ...remediesFor(router, parsed).map(describeRemedy)];
    },
    sample: (operation) => sampleRequest(document, router, operation),
    remedies: (request) => remediesFor(router, new ParsedRequest(request)),
    diagnostics: document.specification.diagnostics,
  };
}
