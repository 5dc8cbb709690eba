import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { branchesByValue, implicitValue, keepAllowed, type Candidates, type Inner } from './branches';
import { inheritedDiscriminator, isAbstract } from './subtypes';

/** A schema with a `discriminator`, as people and generators write them. */
export interface Union {
  readonly name: string;
  /** The schema for each value of the tag. */
  readonly branches: ReadonlyMap<string, Node>;
  /** The schema for a request whose tag is missing or unknown. */
  readonly fallback: Node | undefined;
  /** Whether `type: 'null'` is one of its members. That member is then the fallback. */
  readonly isNullable: boolean;
  /** In Swagger 2.0, the value that stands for the parent itself. */
  readonly parentValue: string | undefined;
}

/** Matches the fields beside a union that do not need to be copied into its branches. */
export const NOT_CONSTRAINTS =
  /^(?:oneOf|anyOf|discriminator|type|title|description|examples?|nullable|x-.*)$/;

export const isNull = (schema: Node): boolean => tree.textAt(schema, 'type') === 'null';

/** Unwraps a union that NSwag or Pydantic nested in another list in order to add a description or `null`. */
function unwrapped(schema: Node | undefined): Node | undefined {
  const [list = '', ...others] = tree
    .keys(schema)
    .filter((key) => /Of$|^discriminator$/.test(key) || !NOT_CONSTRAINTS.test(key));
  if (others.length > 0 || !/^(?:all|one|any)Of$/.test(list)) return schema;
  const [member, ...rest] = tree.items(tree.get(schema, list)).filter((each) => !isNull(each));
  return rest.length === 0 && (tree.has(member, '$ref') || openapi.branchesOf(member).length > 0)
    ? member
    : schema;
}

function candidatesOf(schema: Node, specification: Specification): Candidates | undefined {
  // This runs for every operation, so a broken reference is skipped: only those that a conversion needs are reported.
  const union = specification.leadsSomewhere(schema) ? specification.resolve(schema, 'schemas') : undefined;
  const listed = openapi.branchesOf(union).filter((member) => !isNull(member));
  const own = openapi.ownKeyword(union, 'discriminator');
  const discriminator = own ?? inheritedDiscriminator(listed, specification);
  const name = openapi.tagNamedBy(discriminator);
  return union && name !== undefined ? { union, discriminator, isInherited: !own, name, listed } : undefined;
}

/**
 * Combines a branch with the constraints beside its union. `unevaluatedProperties` must stay outside the `allOf`, where
 * it can see the branch's properties.
 */
export function constrained(member: Node, union: Node, specification: Specification): Node {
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

/** In Swagger 2.0 the parent's own name is a tag value too. */
function parentValueOf(
  schema: Node,
  { name, listed }: Candidates,
  specification: Specification,
): string | undefined {
  const isValue = specification.isSwagger && listed.length === 0 && !isAbstract(schema, specification);
  return isValue ? implicitValue(schema, name, specification) : undefined;
}

/** Reads a schema as a union. `outer` lists the unions that it is nested in, which stops a cycle. */
export function unionOf(
  written: Node | undefined,
  specification: Specification,
  outer: readonly Node[] = [],
): Union | undefined {
  const schema = unwrapped(written);
  const candidates = schema && candidatesOf(schema, specification);
  if (!schema || !candidates || outer.includes(candidates.union)) return undefined;
  const { union, name, listed } = candidates;

  const innerOf: Inner = (member) => {
    const isUnion = openapi.branchesOf(specification.resolve(member, 'schemas')).length > 0;
    const inner = isUnion ? unionOf(member, specification, [...outer, union]) : undefined;
    return inner?.name === name && !inner.fallback ? inner.branches : undefined;
  };
  const found = branchesByValue(candidates, innerOf, specification);
  if (!found) return undefined;
  const { branches, fallback } = found;
  const own = parentValueOf(schema, candidates, specification);
  const parentValue = own === undefined || branches.has(own) ? undefined : own;
  if (parentValue !== undefined) branches.set(parentValue, tree.detach(schema));
  if (!keepAllowed(branches, candidates, specification) || branches.size < (fallback ? 1 : 2))
    return undefined;

  const nothing = [...openapi.branchesOf(written), ...openapi.branchesOf(union)].find(isNull);
  if (nothing && fallback) return undefined;
  const hasConstraints = listed.length > 0 && tree.keys(union).some((key) => !NOT_CONSTRAINTS.test(key));
  const whole = (member: Node): Node => (hasConstraints ? constrained(member, union, specification) : member);
  return {
    name,
    branches: new Map([...branches].map(([value, member]) => [value, whole(member)])),
    fallback: fallback ? whole(fallback) : nothing,
    isNullable: nothing !== undefined,
    parentValue,
  };
}
