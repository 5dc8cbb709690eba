import type { Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Parts } from './alternatives';

/** Looks at one place of a payload in all the branches of a union at once. */

/** The schemas that a dictionary has for the properties that it does not name. */
export const entrySchemas = (parts: Parts): Node[] =>
  parts.flatMap((part) => {
    const additional = tree.get(part, 'additionalProperties');
    const patterned = tree.fields(tree.get(part, 'patternProperties')).map(({ value }) => value);
    return additional && (tree.asMapping(additional) || tree.isTrue(additional))
      ? [additional, ...patterned]
      : patterned;
  });

/** The schemas that an alternative has for a property: its own, or else those of a dictionary. */
export function valueSchemas(parts: Parts, name: string): Node[] {
  const declared = openapi.propertySchemas(parts, name);
  return declared.length > 0 ? declared : entrySchemas(parts);
}

export const itemSchemas = (parts: Parts): Node[] => parts.flatMap((part) => tree.get(part, 'items') ?? []);

/** The keywords that say what can stand at a place. */
const KEYWORDS = ['type', 'nullable', 'properties', 'additionalProperties', 'patternProperties', 'items'];

/**
 * A few schemas can be combined in exponentially many ways. This limit keeps the work linear; further combinations are
 * left as they are.
 */
const MOST_COMBINATIONS_PER_SCHEMA = 8;

/** Gives each combination of alternatives one key, however many ways lead to it. */
export class Combinations {
  private readonly schemaIds = new Map<Node, number>();

  keyOf(alternatives: readonly Parts[]): string {
    const idOf = (part: Node): number => {
      if (!this.schemaIds.has(part)) this.schemaIds.set(part, this.schemaIds.size);
      return this.schemaIds.get(part) as number;
    };
    const matters = (part: Node): boolean => KEYWORDS.some((keyword) => tree.has(part, keyword));
    return [...new Set(alternatives.map((parts) => parts.filter(matters).map(idOf).join()))].sort().join(' ');
  }

  /** How many combinations are worth looking at, for the schemas that have been met so far. */
  get limit(): number {
    return this.schemaIds.size * MOST_COMBINATIONS_PER_SCHEMA;
  }
}
