import { openapi, tree, type Node, type Specification } from '@oas-xform/core';

/** Questions that several shapes ask about a schema. */

/** The members of a schema's own `oneOf` or `anyOf`. */
export const branchesOf = (schema: Node | undefined): Node[] =>
  tree.items(tree.get(schema, 'oneOf') ?? tree.get(schema, 'anyOf'));

/** Whether the schema, or one that it includes, names this `type`. */
export const hasType = (schema: Node | undefined, type: string, specification: Specification): boolean =>
  openapi
    .partsOf(schema, specification)
    .some(
      (part) => tree.textAt(part, 'type') === type || tree.textsOf(tree.get(part, 'type')).includes(type),
    );

/** The value of a keyword in the first part of the schema that has it. */
export const keywordOf = (
  schema: Node | undefined,
  key: string,
  specification: Specification,
): Node | undefined => openapi.partsOf(schema, specification).flatMap((part) => tree.get(part, key) ?? [])[0];

/** The values that a required property may have, where the schema lists them. */
export function tagValuesOf(schema: Node, name: string, specification: Specification): Node[] {
  const parts = openapi.partsOf(schema, specification);
  if (!openapi.requiredIn(parts).has(name)) return [];
  const lists = openapi
    .propertySchemas(parts, name)
    .flatMap((property) => openapi.partsOf(property, specification))
    .map((part) => tree.items(tree.get(part, 'enum')).concat(tree.get(part, 'const') ?? []))
    .filter((values) => values.length > 0);
  return (lists[0] ?? []).filter((value) =>
    lists.every((list) => list.some((each) => tree.sameData(each, value))),
  );
}

/** A required property of which no value fits two branches. */
export function tagOf(branches: readonly Node[], specification: Specification): string | undefined {
  return [...openapi.requiredIn(openapi.partsOf(branches[0], specification))].find((name) => {
    const lists = branches.map((branch) => tagValuesOf(branch, name, specification));
    const all = lists.flat();
    return (
      lists.every((values) => values.length > 0) && tree.distinct(all, (value) => value).length === all.length
    );
  });
}

const ONE = [
  'items',
  'additionalProperties',
  'unevaluatedProperties',
  'not',
  'if',
  'then',
  'else',
  'contains',
];
const MANY = [
  'allOf',
  'anyOf',
  'oneOf',
  'prefixItems',
  'properties',
  'patternProperties',
  '$defs',
  'definitions',
];

/** Changes the schemas that stand directly in a schema. It does not follow `$ref`. */
export const mapSubschemas = (schema: Node, change: (subschema: Node, keyword: string) => Node): Node =>
  tree.mapValues(schema, (value, key) => {
    if (MANY.includes(key)) return tree.mapValues(value, (member) => change(member, key));
    return ONE.includes(key) && tree.asMapping(value) ? change(value, key) : value;
  });
