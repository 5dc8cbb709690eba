import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { readyForLoosening } from './loosening';
import { mapField } from './operation-parts';
import { mapReachedSchemas } from './reach';

/** Whether a pattern is valid in Unicode mode. It is only compiled, never run. */
function compiles(pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u').unicode;
  } catch {
    return false;
  }
}

/** Removes needless escapes such as `\_` and `\:`, which Unicode mode forbids. */
const withoutIdleEscapes = (pattern: string): string =>
  pattern.replace(/\\([^])/g, (escape, character: string) => {
    if (/[A-Za-z\d^$\\.*+?()[\]{}|/]/.test(character)) return escape;
    // An unescaped `-` could start a range.
    return character === '-' ? '\\x2d' : character;
  });

const patternOf = (schema: Node): string => tree.stringOf(tree.get(schema, 'pattern')) ?? '';

const isUnreadable = (pattern: string): boolean =>
  !compiles(pattern) && !compiles(withoutIdleEscapes(pattern));

const namePatternsOf = (schema: Node): string[] => tree.keys(tree.get(schema, 'patternProperties'));

const isBeyondMending = (schema: Node): boolean =>
  [patternOf(schema), ...namePatternsOf(schema)].some(isUnreadable);

function withPatternMended(schema: Node): Node {
  if (compiles(patternOf(schema))) return schema;
  return isUnreadable(patternOf(schema))
    ? tree.omit(schema, 'pattern')
    : tree.set(schema, 'pattern', withoutIdleEscapes(patternOf(schema)));
}

/** The names that a dropped pattern covered would count as additional, so the rule for those has to go with it. */
function withNamePatternMended(schema: Node, pattern: string): Node {
  if (compiles(pattern)) return schema;
  const respelled = withoutIdleEscapes(pattern);
  if (compiles(respelled) && !namePatternsOf(schema).includes(respelled))
    return mapField(schema, 'patternProperties', (patterns) => tree.renameKey(patterns, pattern, respelled));
  const rest = mapField(schema, 'patternProperties', (patterns) => tree.omit(patterns, pattern));
  return tree.set(rest, 'additionalProperties', true);
}

const mended = (schema: Node): Node =>
  namePatternsOf(schema).reduce(withNamePatternMended, withPatternMended(schema));

/** Repairs patterns for ajv, which compiles them in Unicode mode. One written for Java would fail its whole group. */
export const unicodePatterns: Shape = {
  name: 'unicode-patterns',
  givesUp: 'a pattern that JavaScript cannot read is respelled, or else left out',
  apply(specification, context) {
    if (!context.mayHave('pattern')) return specification;
    const obstacle = 'a pattern that JavaScript cannot read';
    const shaped = mapReachedSchemas(specification, context, mended, obstacle);
    if (shaped.root === specification.root) return specification;
    const ready = mapReachedSchemas(specification, context, (schema) =>
      readyForLoosening(schema, isBeyondMending, specification),
    );
    return ready.root === specification.root ? shaped : mapReachedSchemas(ready, context, mended);
  },
};
