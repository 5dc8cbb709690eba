const [LONGEST, MOST] = [12, 4096];
const known = new Map<string, string>();

/** Interns a string by using it as a property name. V8 can then compare it with a literal by address. */
function interned(word: string): string {
  let common = known.get(word);
  if (common === undefined && known.size < MOST)
    known.set(word, (common = Object.keys({ __proto__: null, [word]: 0 })[0] ?? word));
  return common ?? word;
}

const SLOTS = 1024;
const recent = new Array<string>(SLOTS).fill('');

/** Slices a text, reusing one string for each short word, since most keys and many values repeat. */
export function wordAt(text: string, start: number, end: number): string {
  const word = text.slice(start, end);
  const { length } = word;
  if (length > LONGEST || length === 0) return word;
  const slot = (word.charCodeAt(0) * 61 + word.charCodeAt(length - 1) * 7 + length * 131) % SLOTS;
  return word === recent[slot] ? recent[slot] : (recent[slot] = interned(word));
}
