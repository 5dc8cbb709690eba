import { matcherOf, readOverloads, Specification, type Loader, type Matcher } from '@oas-xform/core';
import { encodings, transformTo } from '@oas-xform/transforms';

export interface MatcherOptions {
  /** The name of the document, for diagnostics and for relative references. */
  file?: string | undefined;
  /** Gives the text of a file that the document refers to. */
  load?: Loader | undefined;
  /** Read only these encodings, as in `convert`. */
  from?: string | readonly string[] | undefined;
}

/** The document with every overload as an operation of its own, whichever encoding it came in. */
export function readRoutable(
  source: string,
  { file = '<input>', load, from = [] }: MatcherOptions,
): ReturnType<typeof readOverloads> {
  const names = [from].flat().map((name) => transformTo(name).name);
  return readOverloads(Specification.open(source, file, load), encodings, names);
}

/** Reads a document once, to route any number of requests. Throws a `ConversionError` for one it cannot take. */
export const createMatcher = (source: string, options: MatcherOptions = {}): Matcher =>
  matcherOf(readRoutable(source, options).specification);
