/** Names for what a conversion makes. */

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean);

/** `add members` gives `AddMembers`. Only ASCII is allowed in a component's name, so the result may be empty. */
export const pascalCase = (text: string): string =>
  wordsOf(text)
    .map(
      (word) =>
        word.charAt(0).toUpperCase() + (/[a-z]/.test(word) ? word.slice(1) : word.slice(1).toLowerCase()),
    )
    .join('');

/** Takes `wanted`, or `wanted` with the first number that makes it new. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}
