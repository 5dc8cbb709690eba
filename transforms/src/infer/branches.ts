import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isAbstract, schemaReference } from './subtypes';

/** Works out which schema each value of a hand-written union's tag selects. */

export interface Candidates {
  readonly union: Node;
  readonly discriminator: Node | undefined;
  /** Whether the discriminator is on a parent schema, whose mapping may name children that this union does not list. */
  readonly isInherited: boolean;
  readonly name: string;
  /** The members of `oneOf` or `anyOf`. If there are none, the members are the schemas that extend this one. */
  readonly listed: readonly Node[];
}

interface BranchesByValue {
  readonly branches: Map<string, Node>;
  readonly fallback: Node | undefined;
}

/** Returns the tag value of a member that no `mapping` names. */
export function implicitValue(member: Node, name: string, specification: Specification): string | undefined {
  const target = specification.resolve(member, 'schemas');
  return (
    tree.textAt(target, 'x-discriminator-value') ??
    tree.textAt(target, 'x-ms-discriminator-value') ??
    openapi.constantsOf(member, specification).get(name)?.text ??
    openapi.parseReference(tree.textAt(member, '$ref') ?? '').path?.at(-1)
  );
}

/** Returns every declaration of the tag property in the given schemas. */
export const tagSchemas = (name: string, schemas: readonly Node[], specification: Specification): Node[] =>
  openapi.propertySchemas(
    schemas.flatMap((schema) => openapi.partsOf(schema, specification)),
    name,
  );

/** Returns a mapping key as it is sent. Pydantic writes `True` for the boolean `true`. */
function asSent(value: string, member: Node, name: string, specification: Specification): string {
  if (!/^(?:True|False)$/.test(value)) return value;
  const constant = openapi.onlyValue(tagSchemas(name, [member], specification), specification);
  return constant?.type === 'boolean' ? value.toLowerCase() : value;
}

/** Returns the branches that the `mapping` names, or undefined if a reference to any member is broken. */
function mappedBranches(
  { discriminator, isInherited, name }: Candidates,
  members: readonly Node[],
  specification: Specification,
): BranchesByValue | undefined {
  // A reference may be percent-encoded in the list and not in the mapping.
  const targetOf = (member: Node): string => openapi.percentDecode(tree.textAt(member, '$ref') ?? '');
  const byTarget = new Map(members.filter(targetOf).map((member) => [targetOf(member), member]));
  const memberFor = (target: Node | undefined): Node | undefined => {
    // For a member that is an inline union, Pydantic puts the whole schema in the mapping instead of a reference.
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

/** Returns the branches of a member that is itself a union with the same tag. */
export type Inner = (member: Node) => ReadonlyMap<string, Node> | undefined;

/** Returns the branch for each tag value, or undefined if some member would get no value of its own. */
export function branchesByValue(
  candidates: Candidates,
  innerOf: Inner,
  specification: Specification,
): BranchesByValue | undefined {
  const { union, name, listed } = candidates;
  const members =
    listed.length > 0
      ? listed
      : openapi
          .subtypesOf(union, specification)
          .map((subtype) => schemaReference(subtype, specification))
          .filter((child) => !isAbstract(child, specification));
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

/** Returns the values that every `enum` of the tag allows, or undefined if it has no `enum`. */
function allowedTags(
  name: string,
  schemas: readonly Node[],
  specification: Specification,
): string[] | undefined {
  const [first, ...others] = tagSchemas(name, schemas, specification)
    .flatMap((schema) => (specification.leadsSomewhere(schema) ? openapi.partsOf(schema, specification) : []))
    // AutoRest's `modelAsString` means that an `enum` allows other values too.
    .filter((part) => tree.has(part, 'enum') && !tree.isTrue(tree.dig(part, ['x-ms-enum', 'modelAsString'])))
    .map((part) => tree.textsOf(tree.get(part, 'enum')));
  return first?.filter((value) => others.every((other) => other.includes(value)));
}

/**
 * Deletes the branches whose value the tag's `enum` rules out. Returns false if that loses a listed member which a
 * request could still match.
 */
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
