import { routing, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Tells whether a default or an example still fits a schema that has been edited. This is no full validator. */

function typesOfValue(data: unknown): string[] {
  if (typeof data === 'number') return Number.isInteger(data) ? ['integer', 'number'] : ['number'];
  return [data === null ? 'null' : Array.isArray(data) ? 'array' : typeof data];
}

function failsPattern(pattern: string | undefined, text: string): boolean {
  try {
    return pattern !== undefined && !routing.matchesPattern(pattern, text);
  } catch {
    // A pattern that cannot be run in linear time rules nothing out.
    return false;
  }
}

/** Checks the keywords of one schema that bound a number, a text or a list. */
function isOutOfBounds(schema: Node, data: unknown): boolean {
  // A missing keyword gives NaN, with which every comparison is false.
  const bound = (keyword: string): number => Number(tree.textAt(schema, keyword));
  const isOutside = (size: number, min: string, max: string): boolean =>
    size < bound(min) || size > bound(max);
  // Before OpenAPI 3.1, `exclusiveMinimum` is a flag on `minimum`.
  const excluded = (keyword: string, flagged: string): number =>
    bound(tree.isTrue(tree.get(schema, keyword)) ? flagged : keyword);

  if (Array.isArray(data)) return isOutside(data.length, 'minItems', 'maxItems');
  if (typeof data === 'string')
    return (
      isOutside(Array.from(data).length, 'minLength', 'maxLength') ||
      failsPattern(tree.textAt(schema, 'pattern'), data)
    );
  return (
    typeof data === 'number' &&
    (isOutside(data, 'minimum', 'maximum') ||
      data <= excluded('exclusiveMinimum', 'minimum') ||
      data >= excluded('exclusiveMaximum', 'maximum'))
  );
}

/** True only if the schema certainly rejects the value, by a type, a list of values, a bound or a pattern. */
export function rulesOut(schema: Node | undefined, value: Node, specification: Specification): boolean {
  const data = tree.toData(value);
  const types = openapi.typesOf([schema], specification);
  if (types && !typesOfValue(data).some((type) => types.includes(type))) return true;
  const allowed = openapi.allowedValues([schema], specification);
  if (allowed && !allowed.some((each) => tree.sameData(each, value))) return true;

  return openapi
    .partsOf(schema, specification)
    .some(
      (part) =>
        isOutOfBounds(part, data) ||
        tree.items(value).some((item) => rulesOut(tree.get(part, 'items'), item, specification)) ||
        tree
          .fields(value)
          .some((field) => rulesOut(tree.dig(part, ['properties', field.key]), field.value, specification)),
    );
}
