const [LONGEST, MOST] = [12, 4096];
const known = new Map<string, string>();

/** As the name of a property a string is interned, so that comparing it with a literal compares two addresses. */
function interned(word: string): string {
  let common = known.get(word);
  if (common === undefined && known.size < MOST)
    known.set(word, (common = Object.keys({ __proto__: null, [word]: 0 })[0] ?? word));
  return common ?? word;
}

const SLOTS = 1024;
const recent = new Array<string>(SLOTS).fill('');

/** A stretch of a text. Most keys and many values of a document are a few short words, and each is made once. */
export function wordAt(text: string, start: number, end: number): string {
  const word = text.slice(start, end);
  const { length } = word;
  if (length > LONGEST || length === 0) return word;
  const slot = (word.charCodeAt(0) * 61 + word.charCodeAt(length - 1) * 7 + length * 131) % SLOTS;
  return word === recent[slot] ? recent[slot] : (recent[slot] = interned(word));
}
