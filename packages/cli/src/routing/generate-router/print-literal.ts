/** Data as source text. Nothing from a document reaches the generated file any other way. */

const WIDTH = 110;

/** TypeScript compares the items of a list with one another, and gives up on thousands unless told their type. */
const LONG_LIST = 100;
const ITEM_TYPES = new Map([
  ['routes: ', 'Route'],
  ['targets: ', 'Target'],
]);

/** Escapes what JSON does, and what could end a line or hide from a reviewer. */
export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );

/** On one line if it fits. Keys are written bare, so they must be our own. */
export function literal(value: unknown, indent = '', label = ''): string {
  if (typeof value === 'string') return label + quote(value);
  if (typeof value !== 'object' || value === null) return label + JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value).map(([key, item]) => literal(item, inner, isList ? '' : `${key}: `));
  const flat =
    label + (isList ? `[${parts.join(', ')}]` : parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}');
  if (indent.length + flat.length < WIDTH && !flat.includes('\n')) return flat;
  const type = parts.length > LONG_LIST ? ITEM_TYPES.get(label) : undefined;
  const lines = parts.map((part) => `${inner}${part}${type ? ` as ${type}` : ''},\n`).join('');
  return `${label}${isList ? '[' : '{'}\n${lines}${indent}${isList ? ']' : '}'}`;
}
