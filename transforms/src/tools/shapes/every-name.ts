import { openapi, tree, type Entry, type Node, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapContent, mapField } from './operation-parts';
import { branchesOf, hasType, tagOf } from './schema-parts';

/** Deeper objects are left to their branch, which keeps the list short and ends a cycle. */
const DEEPEST = 4;

/** All that a value of the schema may have to satisfy, through its own unions too. */
function allPartsOf(schemas: readonly Node[], specification: Specification): Node[] {
  const parts = new Set(schemas.flatMap((schema) => openapi.partsOf(schema, specification)));
  for (const part of parts)
    for (const branch of branchesOf(part))
      openapi.partsOf(branch, specification).forEach((each) => parts.add(each));
  return [...parts];
}

/** A schema that allows anything, and names the properties of the schemas, or of their items. */
function namesOf(schemas: readonly Node[], specification: Specification, depth: number): tree.Fields {
  if (depth > DEEPEST || tree.distinct(schemas, (schema) => schema).length < 2) return {};
  const parts = allPartsOf(schemas, specification);
  const properties = openapi.propertyNames(parts).map((name): Entry => {
    const inner = namesOf(openapi.propertySchemas(parts, name), specification, depth + 1);
    return tree.entryOf(name, inner);
  });
  if (properties.length > 0) return { properties: tree.mappingOf(properties) };
  const lists = parts.flatMap((part) => tree.get(part, 'items') ?? []);
  const items = namesOf(lists, specification, depth + 1);
  return Object.keys(items).length > 0 ? { items } : {};
}

/** The branches as one `anyOf` with their names beside it. Undefined if they have none to lose. */
function named(union: Node, type: string, specification: Specification): Node | undefined {
  const names = namesOf(branchesOf(union), specification, 0);
  return Object.keys(names).length > 0 ? tree.mapping({ allOf: [union, { type, ...names }] }) : undefined;
}

function typeOf(branch: Node, specification: Specification): 'object' | 'array' | undefined {
  const parts = allPartsOf([branch], specification);
  const types = new Set(
    parts.flatMap((part) => tree.textAt(part, 'type') ?? tree.textsOf(tree.get(part, 'type'))),
  );
  if (types.size > 1 || parts.some((part) => tree.isTrue(tree.get(part, 'nullable')))) return undefined;
  return (['object', 'array'] as const).find((type) => hasType(branch, type, specification));
}

function withNames(schema: Node, specification: Specification): Node {
  const branches = tree.items(tree.get(schema, 'anyOf'));
  if (branches.length < 2 || tagOf(branches, specification) !== undefined) return schema;
  const types = branches.map((branch) => typeOf(branch, specification));
  const [first] = types;
  if (first && types.every((type) => type === first)) return named(schema, first, specification) ?? schema;

  const grouped = [...new Set(types)].flatMap((type) => {
    const own = branches.filter((_, index) => types[index] === type);
    return (type && named(tree.mapping({ anyOf: own }), type, specification)) ?? own;
  });
  return grouped.length < branches.length ? tree.set(schema, 'anyOf', grouped) : schema;
}

/** For a tool that keeps only the properties of the first branch of an untagged `anyOf` that fits. */
export const everyName: Shape = {
  name: 'every-name',
  givesUp: "the type of an untagged body or response also lists the other overloads' properties, as optional",
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      mapContent(operation, specification, (content) =>
        mapField(content, 'schema', (schema) => withNames(schema, specification)),
      ),
    ),
};
