import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { descendantsOf, inheritedDiscriminator, schemaReference } from './subtypes';

/** A schema with a `discriminator`, as people and generators write them. */
export interface Union {
  readonly name: string;
  /** The schema for each value of the tag. */
  readonly branches: ReadonlyMap<string, Node>;
  /** For a request whose tag is missing or unknown. */
  readonly fallback: Node | undefined;
  /** In Swagger 2.0, the value that stands for the parent itself. */
  readonly parentValue: string | undefined;
}

/** Fields beside a union that say nothing about the value. */
const NOT_CONSTRAINTS = /^(?:oneOf|anyOf|discriminator|type|title|description|examples?|nullable|x-.*)$/;

/** NSwag and Pydantic put a reference into a list of one, to have a description or `nullable` beside it. */
function unwrapped(schema: Node | undefined): Node | undefined {
  const [list, ...others] = tree
    .keys(schema)
    .filter((key) => /Of$|^discriminator$/.test(key) || !NOT_CONSTRAINTS.test(key));
  const members =
    /^(?:all|one|any)Of$/.test(list ?? '') && others.length === 0
      ? tree.items(tree.get(schema, list ?? ''))
      : [];
  return members.length === 1 && tree.has(members[0], '$ref') ? members[0] : schema;
}

/** The value that selects a member which no mapping names. */
function implicitValue(member: Node, name: string, specification: Specification): string | undefined {
  const target = specification.resolve(member, 'schemas');
  return (
    tree.textAt(target, 'x-discriminator-value') ??
    tree.textAt(target, 'x-ms-discriminator-value') ??
    openapi.constantsOf(member, specification).get(name)?.text ??
    openapi.parseReference(tree.textAt(member, '$ref') ?? '').path?.at(-1)
  );
}

/** The schemas that the tag has in a branch, and in the union itself. */
export const tagSchemas = (name: string, schemas: readonly Node[], specification: Specification): Node[] =>
  openapi.propertySchemas(
    schemas.flatMap((schema) => openapi.partsOf(schema, specification)),
    name,
  );

/** The values that every `enum` of the tag allows. Undefined if it has none. */
function allowedTags(
  name: string,
  schemas: readonly Node[],
  specification: Specification,
): string[] | undefined {
  const [first, ...others] = tagSchemas(name, schemas, specification)
    .flatMap((schema) => (specification.leadsSomewhere(schema) ? openapi.partsOf(schema, specification) : []))
    // AutoRest's `modelAsString` makes a list open to other values.
    .filter((part) => tree.has(part, 'enum') && !tree.isTrue(tree.dig(part, ['x-ms-enum', 'modelAsString'])))
    .map((part) => tree.textsOf(tree.get(part, 'enum')));
  return first?.filter((value) => others.every((other) => other.includes(value)));
}

interface Candidates {
  readonly union: Node;
  readonly discriminator: Node | undefined;
  readonly name: string;
  /** Those of `oneOf` or `anyOf`. Without any, the members are the schemas that include the union. */
  readonly listed: readonly Node[];
}

/** Undefined where a split would lose a member. */
function branchesOf(
  { union, discriminator, name, listed }: Candidates,
  specification: Specification,
): { branches: Map<string, Node>; fallback: Node | undefined } | undefined {
  const members = listed.length > 0 ? listed : descendantsOf(union, specification);
  const byPointer = new Map(members.map((member) => [tree.textAt(member, '$ref'), member]));
  const memberFor = (target: string): Node => {
    const reference = schemaReference(target, specification);
    return byPointer.get(tree.textAt(reference, '$ref')) ?? reference;
  };
  // A parent's mapping has all its children, of which a list may take only some.
  const isTaken = ([, member]: [string, Node]): boolean =>
    tree.has(union, 'discriminator') || members.includes(member);
  const branches = new Map(
    tree
      .fields(tree.get(discriminator, 'mapping'))
      .map(({ key, value }): [string, Node] => [key, memberFor(tree.textOf(value) ?? '')])
      .filter(isTaken),
  );
  const defaultMapping = tree.textAt(discriminator, 'defaultMapping');
  const byDefault = defaultMapping === undefined ? undefined : memberFor(defaultMapping);
  const fallback = byDefault && isTaken(['', byDefault]) ? byDefault : undefined;
  if (![...members, ...branches.values()].every((member) => specification.leadsSomewhere(member)))
    return undefined;

  const mapped = new Set([...branches.values(), fallback]);
  for (const member of members.filter((each) => !mapped.has(each))) {
    const value = implicitValue(member, name, specification);
    if (value === undefined || branches.has(value)) return undefined;
    branches.set(value, member);
  }
  return { branches, fallback };
}

/** Leaves out the values that the tag's `enum` rules out. False if a listed member would go that some request can be. */
function keepAllowed(
  branches: Map<string, Node>,
  { union, name, listed }: Candidates,
  specification: Specification,
): boolean {
  const ruledOut = [...branches].flatMap(([value, member]) => {
    const allowed = allowedTags(name, [union, member], specification);
    return allowed && !allowed.includes(value) ? { value, member, allowed } : [];
  });
  for (const { value } of ruledOut) branches.delete(value);
  const remaining = new Set(branches.values());
  return ruledOut.every(
    ({ member, allowed }) =>
      !listed.includes(member) || remaining.has(member) || allowed.every((value) => branches.has(value)),
  );
}

/** A branch with what stands beside the union. `unevaluatedProperties` has to stay where it sees the branch. */
function constrained(member: Node, union: Node, specification: Specification): Node {
  const source = specification.identifiersIn() ? openapi.copyOfSchema(union, specification) : union;
  const shared = tree.mappingOf(
    tree.fields(source).filter(({ key }) => key === 'type' || !NOT_CONSTRAINTS.test(key)),
  );
  if (!tree.has(shared, 'unevaluatedProperties')) return tree.mapping({ allOf: [shared, member] });
  return tree.set(
    shared,
    'allOf',
    [...tree.items(tree.get(shared, 'allOf')), member],
    ['unevaluatedProperties'],
  );
}

export function unionOf(written: Node | undefined, specification: Specification): Union | undefined {
  const schema = unwrapped(written);
  // Every operation of a document may be asked, and a fault that no conversion touches is not ours to report.
  const union = specification.leadsSomewhere(schema) ? specification.resolve(schema, 'schemas') : undefined;
  const listed = tree.items(tree.get(union, 'oneOf') ?? tree.get(union, 'anyOf'));
  const discriminator = tree.get(union, 'discriminator') ?? inheritedDiscriminator(listed, specification);
  const name = tree.textOf(discriminator) ?? tree.textAt(discriminator, 'propertyName');
  if (!schema || !union || name === undefined) return undefined;

  const candidates = { union, discriminator, name, listed };
  const found = branchesOf(candidates, specification);
  if (!found) return undefined;
  const { branches, fallback } = found;
  const own =
    specification.isSwagger && listed.length === 0 ? implicitValue(schema, name, specification) : undefined;
  const parentValue = own === undefined || branches.has(own) ? undefined : own;
  if (parentValue !== undefined) branches.set(parentValue, tree.detach(schema));
  if (!keepAllowed(branches, candidates, specification) || branches.size < (fallback ? 1 : 2))
    return undefined;

  const hasConstraints = listed.length > 0 && tree.keys(union).some((key) => !NOT_CONSTRAINTS.test(key));
  const whole = (member: Node): Node => (hasConstraints ? constrained(member, union, specification) : member);
  return {
    name,
    branches: new Map([...branches].map(([value, member]) => [value, whole(member)])),
    fallback: fallback && whole(fallback),
    parentValue,
  };
}
