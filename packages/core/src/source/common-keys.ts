const [LONGEST, MOST] = [12, 4096];
const known = new Map<string, string>();

/**
 * One string for equal short keys and values, which are most of those in any document. As the name of a property it is
 * interned, so a look-up compares addresses and not characters.
 */
export function commonKey(key: string): string {
  if (key.length > LONGEST) return key;
  let common = known.get(key);
  if (common === undefined && known.size < MOST)
    known.set(key, (common = Object.keys({ __proto__: null, [key]: 0 })[0] ?? key));
  return common ?? key;
}
