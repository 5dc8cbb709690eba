/** A stem is what remains of a name without `Request`, `Response`, `V1` and the words that all members share. */

const wordsOf = (name: string): string[] =>
  (name.match(/[Vv]\d+(?![a-z])|\p{Lu}+\d*(?!\p{Ll})|\p{Lu}?\p{Ll}+\d*|\d+|\p{Lo}+/gu) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !/^(?:request|response|v\d+)$/.test(word));

/** Returns the words that all of some different names have. */
export function sharedWords(names: readonly (string | undefined)[]): string[] {
  const [first = [], ...others] = [...new Set(names)].flatMap((name) =>
    name === undefined ? [] : [wordsOf(name)],
  );
  return others.length > 0 ? first.filter((word) => others.every((words) => words.includes(word))) : [];
}

/**
 * Returns the stem of a name with each set of shared words left out, and with none. A union of responses often has
 * one member for errors that lacks the words which the others share with the requests.
 */
export function stemsOf(name: string | undefined, shared: readonly (readonly string[])[]): string[] {
  const words = wordsOf(name ?? '');
  return [[], ...shared, shared.flat()]
    .map((unwanted) => words.filter((word) => !unwanted.includes(word)).join(''))
    .filter((stem) => stem !== '');
}
