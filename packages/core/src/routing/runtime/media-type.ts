interface MediaType {
  readonly type: string;
  readonly subtype: string;
  /** Without `charset` and `q`. */
  readonly parameters: ReadonlyMap<string, string>;
  /** It never rules a type out: clients add it whether the document does or not. */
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

/** Holds only what the table declares, so no request makes it grow. */
const declaredTypes = new Map<string, MediaType>();

function declaredType(text: string): MediaType {
  const type = declaredTypes.get(text) ?? parseMediaType(text);
  declaredTypes.set(text, type);
  return type;
}

/** `*` covers every name, and `*+json` those with that suffix. */
const covers = (range: string, name: string): boolean =>
  range === name || (range.startsWith('*') && name.endsWith(range.slice(1)));

/** Zero for types that exclude each other. Higher the less is left to wildcards and to absent parameters. */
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

/** How well a `Content-Type` fits one of the declared types. Zero if it fits none. */
export function contentTypeScore(declared: readonly string[], header: string): number {
  const sent = parseMediaType(header);
  return Math.max(0, ...declared.map((type) => closeness(declaredType(type), sent)));
}

/** By the weight of the closest range, then by how close that is. Undefined where no range applies. */
function scoreByClosest(type: MediaType, ranges: readonly MediaType[]): number | undefined {
  let [fit, weight] = [0, 0];
  for (const range of ranges) {
    // To refuse `text/html` is not to refuse all of `text/*`.
    if (range.weight === 0 && !(covers(range.type, type.type) && covers(range.subtype, type.subtype)))
      continue;
    const own = closeness(type, range);
    if (own > fit || (own === fit && range.weight > weight)) [fit, weight] = [own, range.weight];
  }
  return fit === 0 ? undefined : weight && weight * 1e7 + fit;
}

/** Scales any score down to less than the lowest that a range can give. */
const LAST_RESORT = 1e-8;

/**
 * How much an `Accept` header wants one of the declared types. Zero if it wants none. A range with parameters is
 * for the types that have them (RFC 9110, section 12.5.1). It takes any other only as a last resort, since
 * clients add parameters that documents leave out, such as `odata.metadata`.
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
