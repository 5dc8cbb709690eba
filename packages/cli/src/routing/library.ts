// What `match` and `inspect` do, as functions of a document's text. No I/O, so they run in a browser too.
import {
  inspect as inspectionOf,
  matcherOf,
  readOverloads,
  Specification,
  type Diagnostic,
  type Inspection,
  type Loader,
  type Matcher,
} from '@oas-xform/core';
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

/** The groups of a document with their selectors and ties, as `inspect --json` prints them. Throws as above. */
export function inspect(
  source: string,
  options: MatcherOptions = {},
): Inspection & { diagnostics: readonly Diagnostic[] } {
  const read = readRoutable(source, options);
  const inspection = inspectionOf(read);
  return { ...inspection, diagnostics: read.specification.diagnostics };
}
