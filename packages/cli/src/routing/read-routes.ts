// From a document's text to its routes: the first step of `inspect`, `match` and `router`, and of the library.
import {
  ConversionError,
  routing,
  Specification,
  startOf,
  type Diagnostic,
  type Encoding,
  type Loader,
} from '@oas-xform/core';
import {
  noteUnreadUnions,
  readAllOverloads,
  splitCandidates,
  transformTo,
  versionsOf,
  type SplitCandidate,
} from '@oas-xform/transforms';

export interface MatcherOptions {
  /** The name of the document, for diagnostics and for relative references. */
  file?: string | undefined;
  /** Gives the text of a file that the document refers to. */
  load?: Loader | undefined;
  /** Read only these encodings, as in `convert`. */
  from?: string | readonly string[] | undefined;
  /** Encodings of one's own, as in `convert`. */
  encodings?: readonly Encoding[] | undefined;
  /** The names of path parameters that span segments, where the document does not say so. */
  multiSegment?: string | readonly string[] | undefined;
  /** Under `ignore`, a path that reaches nothing is tried again with its final slash added or removed. */
  trailingSlash?: 'strict' | 'ignore' | undefined;
}

export const TRAILING_SLASH_CHOICES = ['strict', 'ignore'] as const;

function checkArguments(source: unknown, { trailingSlash = 'strict' }: MatcherOptions): void {
  const refuse = (cause: string, hint: string): never => {
    throw new ConversionError(startOf('<options>'), { code: 'usage', cause, hint });
  };
  if (typeof source !== 'string') refuse('the document is not a string', 'give its text, in YAML or JSON');
  if (!TRAILING_SLASH_CHOICES.includes(trailingSlash))
    refuse(`trailingSlash cannot be ${trailingSlash}`, `use one of ${TRAILING_SLASH_CHOICES.join(', ')}`);
}

export interface OpenedDocument extends routing.RoutedDocument {
  /** Only `inspect` asks, so these are not worked out before. */
  versions(): string[];
  splittable(): SplitCandidate[];
  /** Returns the note about the unions that were not read, if there are any. */
  notes(): readonly Diagnostic[];
}

export function readRoutes(source: string, options: MatcherOptions): OpenedDocument {
  checkArguments(source, options);
  const { file = '<input>', load, from = [], encodings = [], multiSegment = [], trailingSlash } = options;
  const names = [from].flat().map((name) => transformTo(name, encodings).name);
  const written = Specification.open(source, file, load);
  const document = routing.routedDocument(written, {
    read: (specification) => readAllOverloads(specification, encodings, names),
    multiSegment: [multiSegment].flat(),
    trailingSlash,
  });
  return {
    ...document,
    versions: () => versionsOf(written, encodings),
    splittable: () => [...splitCandidates(written, encodings)],
    notes() {
      const aside = written.aside();
      if (names.length === 0) noteUnreadUnions(aside, encodings);
      return aside.diagnostics.filter(({ severity }) => severity === 'info');
    },
  };
}

/** Notes are about converting, so routing leaves them out. */
export const warningsOf = ({ specification }: routing.RoutedDocument): Diagnostic[] =>
  specification.diagnostics.filter(({ severity }) => severity !== 'info');
