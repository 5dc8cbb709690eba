import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { mapContent, mapField } from './operation-parts';
import { branchesOf, tagOf } from './schema-parts';

/** Deeper objects are left to their branch, which keeps the list short and ends a cycle. */
const DEEPEST = 6;

/** Each way to satisfy one of the schemas, through their own unions too, as the parts that then hold. */
function alternativesOf(schemas: readonly Node[], specification: Specification): Node[][] {
  const seen = new Set<Node>();
  const under = (schema: Node, outer: readonly Node[]): Node[][] => {
    const own = openapi.partsOf(schema, specification);
    const branches = own.flatMap(branchesOf).filter((branch) => !seen.has(branch));
    branches.forEach((branch) => seen.add(branch));
    const parts = [...outer, ...own];
    return branches.length > 0 ? branches.flatMap((branch) => under(branch, parts)) : [parts];
  };
  return schemas.flatMap((schema) => under(schema, []));
}

const typesIn = (parts: readonly Node[]): string[] =>
  parts.flatMap((part) => tree.textAt(part, 'type') ?? tree.textsOf(tree.get(part, 'type')));

/** `object` or `array` if every alternative is that, or null. Without a `type`, tools go by the keywords. */
function kindOf(alternatives: readonly Node[][]): string | undefined {
  const kinds = alternatives.flatMap((parts) => {
    const types = typesIn(parts);
    if (types.length > 0) return types.filter((type) => type !== 'null');
    return parts.some((part) => tree.has(part, 'properties')) ? 'object' : 'unknown';
  });
  const [kind, ...others] = new Set(kinds);
  return others.length === 0 && (kind === 'object' || kind === 'array') ? kind : undefined;
}

/** The `type` to write, which must rule out nothing that an alternative allows. */
function typeFor(kind: string, alternatives: readonly Node[][], { version }: Specification): tree.Fields {
  if (alternatives.some((parts) => typesIn(parts).length === 0)) return {};
  const parts = alternatives.flat();
  if (typesIn(parts).includes('null')) return { type: tree.shortList([kind, 'null']) };
  const isNullable = version < 3.1 && parts.some((part) => tree.isTrue(tree.get(part, 'nullable')));
  return { type: kind, nullable: isNullable || undefined };
}

interface Place {
  readonly depth: number;
  /** False where some branch says nothing of this place, and so allows any type there. */
  readonly isTyped: boolean;
}

/** A schema that names the properties of the schemas, or of their items. Undefined if they have none to lose. */
function namesOf(
  schemas: readonly Node[],
  specification: Specification,
  { depth, isTyped }: Place = { depth: 0, isTyped: true },
): Node | undefined {
  if (depth > DEEPEST || tree.distinct(schemas, (schema) => schema).length < 2) return undefined;
  const alternatives = alternativesOf(schemas, specification);
  const kind = kindOf(alternatives);
  const key = kind === 'array' ? 'items' : 'properties';
  const parts = [...new Set(alternatives.flat())].filter((part) => tree.has(part, key));
  // One component, under different descriptions.
  if (!kind || alternatives.every((own) => parts.every((part) => own.includes(part)))) return undefined;

  const inner = (membersOf: (own: readonly Node[]) => Node[]): Node | undefined =>
    namesOf(membersOf(parts), specification, {
      depth: depth + 1,
      isTyped: isTyped && alternatives.every((own) => membersOf(own).length > 0),
    });
  const names =
    kind === 'array'
      ? inner((own) => own.flatMap((part) => tree.get(part, key) ?? []))
      : tree.mappingOf(
          openapi
            .propertyNames(parts)
            .map((name) => tree.entryOf(name, inner((own) => openapi.propertySchemas(own, name)) ?? {})),
        );
  return names && tree.mapping({ ...(isTyped && typeFor(kind, alternatives, specification)), [key]: names });
}

function withNames(schema: Node, specification: Specification): Node {
  const branches = tree.items(tree.get(schema, 'anyOf'));
  if (branches.length < 2 || tagOf(branches, specification) !== undefined) return schema;
  const names = namesOf(branches, specification);
  if (names) return tree.mapping({ allOf: [schema, names] });

  // Objects and arrays get a list each, and other branches stay outside.
  const kinds = branches.map((branch) => kindOf(alternativesOf([branch], specification)));
  const grouped = [...new Set(kinds)].flatMap((kind) => {
    const alike = branches.filter((_, index) => kinds[index] === kind);
    const own = kind === undefined ? undefined : namesOf(alike, specification);
    return own ? tree.mapping({ allOf: [{ anyOf: alike }, own] }) : alike;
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
