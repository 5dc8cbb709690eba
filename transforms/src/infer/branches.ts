import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { descendantsOf, isAbstract, schemaReference } from './subtypes';

/** Which value of a union's tag selects which schema. */

export interface Candidates {
  readonly union: Node;
  readonly discriminator: Node | undefined;
  /** Whether the discriminator is a parent's, whose mapping may have children that the union does not list. */
  readonly isInherited: boolean;
  readonly name: string;
  /** Those of `oneOf` or `anyOf`. Without any, the members are the schemas that include the union. */
  readonly listed: readonly Node[];
}

interface Branches {
  readonly branches: Map<string, Node>;
  readonly fallback: Node | undefined;
}

/** The value that selects a member which no mapping names. */
export function implicitValue(member: Node, name: string, specification: Specification): string | undefined {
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

/** Pydantic maps `True` to the member whose tag is `true`. */
function asSent(value: string, member: Node, name: string, specification: Specification): string {
  if (!/^(?:True|False)$/.test(value)) return value;
  const constant = openapi.onlyValue(tagSchemas(name, [member], specification), specification);
  return constant?.type === 'boolean' ? value.toLowerCase() : value;
}

/** The branches that the discriminator names. Undefined if one of them, or a member, is missing. */
function mappedBranches(
  { discriminator, isInherited, name }: Candidates,
  members: readonly Node[],
  specification: Specification,
): Branches | undefined {
  // A reference may be percent-encoded in the list and not in the mapping.
  const targetOf = (member: Node): string => openapi.percentDecode(tree.textAt(member, '$ref') ?? '');
  const byTarget = new Map(members.filter(targetOf).map((member) => [targetOf(member), member]));
  const memberFor = (target: Node | undefined): Node | undefined => {
    // Pydantic maps a value to a whole schema, where the member is a union in place.
    if (tree.asMapping(target)) return members.find((member) => tree.sameData(member, target));
    const reference = target && schemaReference(tree.textOf(target) ?? '', specification);
    return reference && (byTarget.get(targetOf(reference)) ?? (isInherited ? undefined : reference));
  };
  const mapped = tree.fields(tree.get(discriminator, 'mapping')).flatMap(({ key, value }) => {
    const member = memberFor(value);
    return member ? { key, member } : [];
  });
  const all = [...members, ...mapped.map(({ member }) => member)];
  if (!all.every((member) => specification.leadsSomewhere(member))) return undefined;
  return {
    branches: new Map(mapped.map(({ key, member }) => [asSent(key, member, name, specification), member])),
    fallback: memberFor(tree.get(discriminator, 'defaultMapping')),
  };
}

/** The branches of a member that is itself a union by the same tag. */
export type Inner = (member: Node) => ReadonlyMap<string, Node> | undefined;

/** Undefined where a split would lose a member. */
export function branchesOf(
  candidates: Candidates,
  innerOf: Inner,
  specification: Specification,
): Branches | undefined {
  const { union, name, listed } = candidates;
  const members =
    listed.length > 0
      ? listed
      : descendantsOf(union, specification).filter((child) => !isAbstract(child, specification));
  const found = mappedBranches(candidates, members, specification);
  if (!found) return undefined;

  const { branches, fallback } = found;
  const mapped = new Set([...branches.values(), fallback]);
  for (const member of members.filter((each) => !mapped.has(each))) {
    const inner = innerOf(member);
    for (const [value, branch] of inner ?? [[implicitValue(member, name, specification), member] as const]) {
      if (value === undefined || (branches.has(value) && !tree.sameData(branches.get(value), branch)))
        return undefined;
      branches.set(value, branch);
    }
  }
  return found;
}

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

/** Leaves out the values that the tag's `enum` rules out. False if a listed member would go that some request can be. */
export function keepAllowed(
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
