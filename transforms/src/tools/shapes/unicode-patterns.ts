import { tree, type Node } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapReachedSchemas } from './reach';

/** The pattern is compiled, and never run. */
function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u').unicode;
  } catch {
    return false;
  }
}

/** `\_` and `\:` mean the character itself, and Unicode mode forbids them. */
const withoutIdleEscapes = (pattern: string): string =>
  pattern.replace(/\\([^])/g, (escape, character: string) => {
    if (/[A-Za-z\d^$\\.*+?()[\]{}|/]/.test(character)) return escape;
    // Bare, it could start a range.
    return character === '-' ? '\\x2d' : character;
  });

function mended(schema: Node): Node {
  const pattern = tree.stringOf(tree.get(schema, 'pattern'));
  if (pattern === undefined || compiles(pattern)) return schema;
  const plain = withoutIdleEscapes(pattern);
  return compiles(plain) ? tree.set(schema, 'pattern', plain) : tree.omit(schema, 'pattern');
}

/** ajv compiles patterns in Unicode mode, where one that is written for Java fails every overload of its group. */
export const unicodePatterns: Shape = {
  name: 'unicode-patterns',
  givesUp: 'a pattern that JavaScript cannot read is respelled, or else left out',
  apply: (specification, context) => mapReachedSchemas(specification, context, mended),
};
