/** Levenshtein's, between lists. The lists are cut short, since a guess need not be exact. */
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

/** The name that was probably meant: one in another letter case, or a slip or two away. */
export function likelyName(written: string, names: readonly string[]): string | undefined {
  const allowed = written.length < 5 ? 1 : 2;
  return names
    .map((name) => ({ name, slips: distance(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ slips }) => slips <= allowed)
    .sort((a, b) => a.slips - b.slips)[0]?.name;
}

/** What to say of a name that is none of `names`. `kind` is what they are names of. */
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
