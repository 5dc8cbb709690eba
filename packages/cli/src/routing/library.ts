// `match` and `inspect` as the library publishes them. No I/O, so they run in a browser too.
import { routing, type Diagnostic } from '@oas-xform/core';
import type { SplitCandidate } from '@oas-xform/transforms';
import { readRoutes, warningsOf, type MatcherOptions, type OpenedDocument } from './read-routes';

export type { MatcherOptions };

/** Reads a document once, to route any number of requests. Throws a `ConversionError` for one it cannot take. */
export function createMatcher(source: string, options: MatcherOptions = {}): routing.Matcher {
  const { match, rewrite, explain, sample, diagnostics } = routing.matcherOf(readRoutes(source, options));
  return { match, rewrite, explain, sample, diagnostics };
}

export interface DocumentInspection extends routing.Inspection {
  /** What `pick` takes, the oldest first. */
  versions: string[];
  /** What `splitBy` could make overloads of: unions, media types, and the fields that would pair a response. */
  splittable: SplitCandidate[];
  diagnostics: readonly Diagnostic[];
}

export const inspectionOf = (document: OpenedDocument): DocumentInspection => ({
  ...routing.inspect(document),
  versions: document.versions(),
  splittable: document.splittable(),
  diagnostics: [...warningsOf(document), ...document.notes()],
});

/** The groups of a document with their selectors and ties, as `inspect --json` prints them. Throws as above. */
export const inspect = (source: string, options: MatcherOptions = {}): DocumentInspection =>
  inspectionOf(readRoutes(source, options));
