import type { routing } from '@oas-xform/core';

/** A matcher that also knows the versions of its document. */
export interface DocumentMatcher extends routing.AdvisingMatcher {
  versions(): readonly string[];
}

/**
 * Names the versions of the document, if a request fits an operation but none of its overloads. Such a request may ask
 * for a version between two others, which a pick serves and a router does not.
 */
export function versionAdvice(
  matcher: DocumentMatcher,
  [reason = '']: readonly string[],
): string | undefined {
  const versions = reason.startsWith('the request selects no overload') ? matcher.versions() : [];
  if (versions.length === 0) return undefined;
  return `the document has the versions ${versions.join(', ')}; only --pick falls back to an earlier one`;
}
