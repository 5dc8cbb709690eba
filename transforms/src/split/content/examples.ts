import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { listedValues, scalarsAmong, textOfValue } from './members';

/** Finds the schema that an example belongs to, so that no overload shows an example that it would refuse. */

function typeOf(value: Node): string | undefined {
  const meant = tree.unalias(value);
  return meant?.kind === 'scalar' ? meant.type : meant?.kind === 'sequence' ? 'array' : 'object';
}

function hasTypeOf(value: Node, schemas: readonly Node[], specification: Specification): boolean {
  const types = openapi.typesOf(schemas, specification);
  return types?.some((type) => type.replace('integer', 'number') === typeOf(value)) ?? true;
}

/**
 * Scores how well a value fits a schema, by its type and its top-level properties. Zero if the schema refuses it.
 * Otherwise, the more of its properties the schema declares, the higher.
 */
function fitOf(value: Node, schema: Node, specification: Specification): number {
  if (!hasTypeOf(value, [schema], specification)) return 0;
  const parts = openapi.partsOf(schema, specification);
  const [item] = tree.items(value);
  const items = parts.map((part) => tree.get(part, 'items')).find(Boolean);
  if (item && items) return fitOf(item, items, specification);
  if (!tree.asMapping(value)) return 1;
  if ([...openapi.requiredIn(parts)].some((name) => !tree.has(value, name))) return 0;
  const declared = tree.fields(value).filter(({ key }) => openapi.propertySchemas(parts, key).length > 0);
  const isAllowed = declared.every(({ key, value: inner }) => {
    const [scalar] = scalarsAmong([inner]);
    const listed = listedValues(schema, key, specification);
    if (scalar && listed.length > 0) return listed.includes(textOfValue(scalar));
    return hasTypeOf(inner, openapi.propertySchemas(parts, key), specification);
  });
  return isAllowed ? 1 + declared.length : 0;
}

/** Returns the schemas that a value fits best. Empty if it fits none. */
export function bestFits(value: Node, schemas: readonly Node[], specification: Specification): Node[] {
  const scores = schemas.map((schema) => fitOf(value, schema, specification));
  const best = Math.max(1, ...scores);
  return schemas.filter((_, index) => scores[index] === best);
}

function valueOf(example: Node, specification: Specification): Node | undefined {
  const resolved = specification.leadsSomewhere(example)
    ? specification.resolve(example, 'examples')
    : undefined;
  return tree.get(resolved, 'dataValue') ?? tree.get(resolved, 'value');
}

/** Returns the named examples of a media type or a parameter. One that is external has no value. */
export const namedExamples = (
  holder: Node | undefined,
  specification: Specification,
): [string, Node | undefined][] =>
  tree.fields(tree.get(holder, 'examples')).map(({ key, value }) => [key, valueOf(value, specification)]);

/** Returns a media type or a parameter without the examples that `isForeign` picks. A lone `example` has no name. */
export function withoutExamples(
  holder: Node,
  isForeign: (value: Node | undefined, name?: string) => boolean,
  specification: Specification,
): Node {
  return tree.mapValues(holder, (field, key) => {
    if (key === 'example' || key === 'x-example') return isForeign(field) ? undefined : field;
    if (key !== 'examples') return field;
    const own = tree.mapValues(field, (example, name) =>
      isForeign(valueOf(example, specification), name) ? undefined : example,
    );
    return own === field || tree.fields(own).length > 0 ? own : undefined;
  });
}
