interface MediaType {
  readonly type: string;
  readonly subtype: string;
  /** The parameters other than `charset` and `q`. */
  readonly parameters: ReadonlyMap<string, string>;
  /** A charset never rules out a type, since clients add one whether or not the document does. */
  readonly charset: string | undefined;
  readonly weight: number;
}

// The text between separators that are not in quotes.
const BETWEEN_COMMAS = /(?:"(?:[^"\\]|\\.)*"?|[^,"])+/g;
const BETWEEN_SEMICOLONS = /(?:"(?:[^"\\]|\\.)*"?|[^;"])+/g;

function parseMediaType(text: string): MediaType {
  const [name = '', ...rest] = Array.from(text.toLowerCase().match(BETWEEN_SEMICOLONS) ?? []);
  const [type = '', subtype = '*'] = name.trim().split('/');
  const parameters = new Map<string, string>();
  let charset: string | undefined;
  let weight = 1;
  for (const parameter of rest) {
    const [head = '', ...tail] = parameter.split('=');
    const key = head.trim();
    const value = tail
      .join('=')
      .trim()
      .replace(/"|\\(.)/g, '$1');
    if (key === 'q') weight = parseFloat(value) >= 0 ? Math.min(parseFloat(value), 1) : 1;
    else if (key === 'charset') charset = value;
    else if (key !== '') parameters.set(key, value);
  }
  return { type, subtype, parameters, charset, weight };
}

/** This cache holds only the types in the table, so requests cannot make it grow. */
const declaredTypes = new Map<string, MediaType>();

function declaredType(text: string): MediaType {
  const type = declaredTypes.get(text) ?? parseMediaType(text);
  declaredTypes.set(text, type);
  return type;
}

/** `*` covers every name, and `*+json` those with that suffix. */
const covers = (range: string, name: string): boolean =>
  range === name || (range.startsWith('*') && name.endsWith(range.slice(1)));

/** Scores how well two types match. Zero means not at all; wildcards and missing parameters lower the score. */
function closeness(declared: MediaType, sent: MediaType): number {
  let score = 1000;
  for (const part of ['type', 'subtype'] as const) {
    const [ours, theirs] = [declared[part], sent[part]];
    if (ours === theirs && ours !== '*') score += 1000;
    else if (!covers(ours, theirs) && !covers(theirs, ours)) return 0;
  }
  for (const [name, value] of Array.from(declared.parameters)) {
    if (!sent.parameters.has(name)) score -= 10;
    else if (sent.parameters.get(name) === value) score += 20;
    else return 0;
  }
  if (declared.charset && sent.charset) score += declared.charset === sent.charset ? 1 : -1;
  return score;
}

/** Scores how well a `Content-Type` matches the best of the declared types. Zero means that it matches none. */
export function contentTypeScore(declared: readonly string[], header: string): number {
  const sent = parseMediaType(header);
  return Math.max(0, ...declared.map((type) => closeness(declaredType(type), sent)));
}

/**
 * Scores a type by the weight of the closest range, and then by its closeness. Undefined means that no range applies.
 */
function scoreByClosest(type: MediaType, ranges: readonly MediaType[]): number | undefined {
  let [fit, weight] = [0, 0];
  for (const range of ranges) {
    // `text/html;q=0` does not refuse all of `text/*`.
    if (range.weight === 0 && !(covers(range.type, type.type) && covers(range.subtype, type.subtype)))
      continue;
    const own = closeness(type, range);
    if (own > fit || (own === fit && range.weight > weight)) [fit, weight] = [own, range.weight];
  }
  return fit === 0 ? undefined : weight && weight * 1e7 + fit;
}

/** Multiplying by this makes any score lower than the lowest that a matching range can give. */
const LAST_RESORT = 1e-8;

/**
 * Scores how much an `Accept` header wants the best of the declared types. Zero means that it wants none. A range with
 * parameters applies to the types that have them (RFC 9110, section 12.5.1). It accepts other types only as a last
 * resort, since clients add parameters that documents leave out, such as `odata.metadata`.
 */
export function acceptScore(declared: readonly string[], header: string): number {
  const ranges = Array.from(header.match(BETWEEN_COMMAS) ?? [], parseMediaType);
  const scores = declared.map(declaredType).map((type) => {
    const applying = ranges.filter(({ parameters }) =>
      Array.from(parameters.keys()).every((name) => type.parameters.has(name)),
    );
    const wanted = ranges.filter(({ weight }) => weight > 0);
    return scoreByClosest(type, applying) ?? (scoreByClosest(type, wanted) ?? 0) * LAST_RESORT;
  });
  return Math.max(0, ...scores);
}
