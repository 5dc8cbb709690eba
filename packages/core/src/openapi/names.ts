/** Names for what a conversion makes. */

import { replaceVariables, variablesOf } from './template';

const wordsOf = (text: string): string[] =>
  (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).match(/[A-Za-z\d]+/g) ?? [];

/** Turns `add members` into `AddMembers`. Component names allow only ASCII, so the result may be empty. */
export const pascalCase = (text: string): string =>
  wordsOf(text)
    .map(
      (word) =>
        word.charAt(0).toUpperCase() + (/[a-z]/.test(word) ? word.slice(1) : word.slice(1).toLowerCase()),
    )
    .join('');

/** Returns `wanted`, with a number if it is taken, and adds the result to `taken`. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  taken.add(name);
  return name;
}

/** Makes an `operationId` from the method and the end of the path, so that it does not depend on the overloads. */
export function operationIdFor(method: string, path: string): string {
  const words = replaceVariables(path, () => '')
    .split('/')
    .filter((segment) => !/^v\d/.test(segment))
    .map(pascalCase)
    .filter(Boolean)
    .slice(-2);
  const last = variablesOf(path).at(-1);
  const ending =
    last?.end === path.replace(/\/$/, '').length
      ? `By${pascalCase(last.name)}`
      : words.length > 0
        ? ''
        : 'Root';
  return (
    (method.startsWith('x-') ? 'any' : method.toLowerCase().replace(/\W/g, '')) + words.join('') + ending
  );
}
