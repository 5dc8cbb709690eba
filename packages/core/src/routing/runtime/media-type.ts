interface MediaType {
  readonly type: string;
  readonly subtype: string;
  /** Without `charset` and `q`, which say nothing about what is meant. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly weight: number;
}

/** Splits at a separator that is not in quotes. */
const splitAt = (separator: ',' | ';', text: string): string[] =>
  text.match(new RegExp(`(?:"[^"]*"|[^${separator}])+`, 'g')) ?? [];

function parseMediaType(text: string): MediaType {
  const [name = '', ...rest] = splitAt(';', text.toLowerCase());
  const [type = '', subtype = '*'] = name.trim().split('/');
  const parameters = new Map<string, string>();
  let weight = 1;
  for (const parameter of rest) {
    const [key = '', value = ''] = parameter.split('=').map((part) => part.trim().replace(/"/g, ''));
    if (key === 'q') weight = Number(value) >= 0 ? Math.min(Number(value), 1) : 1;
    else if (key !== 'charset') parameters.set(key, value);
  }
  return { type, subtype, parameters, weight };
}

/** Zero for types that exclude each other. Higher the less is left to wildcards and to absent parameters. */
function closeness(declared: MediaType, sent: MediaType): number {
  let score = 100;
  for (const part of ['type', 'subtype'] as const) {
    const [ours, theirs] = [declared[part], sent[part]];
    const covers = (range: string, name: string): boolean =>
      range.startsWith('*') && name.endsWith(range.slice(1));
    if (ours === theirs && ours !== '*') score += 100;
    else if (!covers(ours, theirs) && !covers(theirs, ours)) return 0;
  }
  for (const [name, value] of Array.from(declared.parameters)) {
    if (!sent.parameters.has(name)) score -= 1;
    else if (sent.parameters.get(name) === value) score += 2;
    else return 0;
  }
  return score;
}

/** How well a `Content-Type` fits one of the declared types. Zero if it fits none. */
export const contentTypeScore = (declared: readonly string[], header: string): number =>
  Math.max(0, ...declared.map((type) => closeness(parseMediaType(type), parseMediaType(header))));

/**
 * How much an `Accept` header wants one of the declared types. Zero if it wants none. A type has the weight of
 * the closest range (RFC 9110, section 12.5.1), and closeness settles equal weights.
 */
export function acceptScore(declared: readonly string[], header: string): number {
  const ranges = splitAt(',', header).map(parseMediaType);
  const scores = declared.map(parseMediaType).map((type) => {
    let closest = { fit: 0, weight: 0 };
    for (const range of ranges) {
      const fit = closeness(type, range);
      if (fit > closest.fit) closest = { fit, weight: range.weight };
    }
    return closest.weight > 0 ? closest.weight * 1e6 + closest.fit : 0;
  });
  return Math.max(0, ...scores);
}
