/** Returns the Levenshtein distance between two lists. Only 64 items are compared, since it serves only for guesses. */
export function distance<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  same: (a: T, b: T) => boolean = Object.is,
): number {
  const [left = [], right = []] = [a, b].map((list) => Array.from(list).slice(0, 64));
  let row = Array.from({ length: right.length + 1 }, (_, index) => index);
  left.forEach((item, line) => {
    const next = [line + 1];
    right.forEach((other, at) => {
      const [diagonal = 0, above = 0, before = 0] = [row[at], row[at + 1], next[at]];
      next.push(Math.min(diagonal + Number(!same(item, other)), above + 1, before + 1));
    });
    row = next;
  });
  return row.at(-1) ?? 0;
}

/** Guesses the name that was meant: one that differs only in letter case, or by one or two typos. */
export function likelyName(written: string, names: readonly string[]): string | undefined {
  const allowed = written.length < 5 ? 1 : 2;
  return names
    .map((name) => ({ name, slips: distance(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ slips }) => slips <= allowed)
    .sort((a, b) => a.slips - b.slips)[0]?.name;
}

/** Builds the message for a name that is not among `names`. `kind` is what they name, such as `tool`. */
export function describeUnknown(
  kind: string,
  written: string,
  names: readonly string[],
): { cause: string; hint: string } {
  const likely = likelyName(written, names);
  const guess = likely === undefined ? '' : `; did you mean ${likely}?`;
  return {
    cause: `there is no ${kind} named ${JSON.stringify(written)}${guess}`,
    hint: `use one of ${names.join(', ')}`,
  };
}
