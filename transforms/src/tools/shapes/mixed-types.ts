import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { alternativesOf } from './alternatives';
import { guardingTag } from './branches';
import { dropInBranches } from './drop-in-branches';
import { mapRequestSchemas } from './operation-parts';
import { Combinations, entrySchemas, itemSchemas, valueSchemas } from './places';

/** Of the JSON types that a schema allows, those that ajv converts to and from. It never converts an object. */
function convertibleTypes(schema: Node, specification: Specification): string {
  const types = openapi.typesOf([schema], specification) ?? ['any'];
  const kinds = types
    .filter((type) => type !== 'object')
    .map((type) => (type === 'integer' ? 'number' : type));
  return [...new Set(kinds)].sort().join();
}

/** The values of `type` and `nullable` at each place of a body where the branches of a union disagree about them. */
function clashingTypes(union: Node, specification: Specification): Node[] {
  const combinations = new Combinations();
  const visited = new Set<string>();
  const found: Node[] = [];
  const places = [openapi.branchesOf(union)];
  for (const schemas of places) {
    if (tree.distinct(schemas, (schema) => schema).length < 2) continue;
    const alternatives = alternativesOf(
      schemas.map((schema) => [schema]),
      specification,
    );
    const key = combinations.keyOf(alternatives);
    if (visited.has(key) || visited.size > combinations.limit) continue;
    visited.add(key);

    const parts = [...new Set(alternatives.flat())];
    if (new Set(schemas.map((schema) => convertibleTypes(schema, specification)).filter(Boolean)).size > 1)
      for (const part of parts.filter((each) => tree.textAt(each, 'type') !== 'object'))
        found.push(...['type', 'nullable'].flatMap((keyword) => tree.get(part, keyword) ?? []));
    const dictionaries = alternatives.filter((own) => entrySchemas(own).length > 0);
    for (const name of openapi.propertyNames(parts))
      places.push([
        ...openapi.propertySchemas(parts, name),
        ...dictionaries.flatMap((own) => valueSchemas(own, name)),
      ]);
    places.push(entrySchemas(parts), itemSchemas(parts));
  }
  return found;
}

/**
 * Removes `type` where the branches of an untagged body disagree about it. A validator that coerces would otherwise
 * make `7` of one overload's `"007"`, to fit the branch of another.
 */
export const mixedTypes: Shape = {
  name: 'mixed-types',
  givesUp: 'a property that has different types in bodies without a tag may have any type',
  apply(specification, context) {
    const [unions, unwanted] = [new Set<Node>(), new Set<Node>()];
    context.mapMerged(specification, (operation) =>
      mapRequestSchemas(operation, specification, (schema) => {
        const mayClash = tree.has(schema, 'anyOf') && guardingTag(schema, specification) === undefined;
        for (const value of mayClash ? clashingTypes(schema, specification) : []) {
          unions.add(schema);
          unwanted.add(value);
        }
        return schema;
      }),
    );
    if (unwanted.size === 0) return specification;
    return dropInBranches(specification, context, {
      isUnwanted: (_, value) => unwanted.has(value),
      constrains: true,
      isConcerned: (union) => unions.has(union),
    });
  },
};
