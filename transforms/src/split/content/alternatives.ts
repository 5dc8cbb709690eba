import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { constrained, isNull, NOT_CONSTRAINTS, unionOf } from '../../infer/union';

/** Finds the union in a schema, whether or not it has a tag, and narrows the schema to some of its members. */

export interface Alternatives {
  /** A member that is nothing but another union is replaced by that union's members. */
  readonly members: readonly Node[];
  /** Whether OpenAPI 3.0's `nullable` allows `null` beside the members. */
  readonly isNullable: boolean;
  /** A schema with just the members and their discriminator, as `unionOf` reads it. */
  readonly union: Node;
  /** Returns the schema with only some members, and with what stands beside them. Returns undefined if none is kept. */
  keeping(isKept: (member: Node) => boolean, keepsNull: boolean): Node | undefined;
}

const discriminatorIn = (schema: Node, specification: Specification): Node | undefined =>
  openapi
    .partsOf(schema, specification)
    .map((part) => tree.get(part, 'discriminator'))
    .find(Boolean);

const constraintsOf = (schema: Node): string[] =>
  tree.keys(schema).filter((key) => !NOT_CONSTRAINTS.test(key));

/** These keywords describe the whole union, and would be wrong or misleading on one member. */
const ABOUT_THE_WHOLE = /^(?:discriminator|title|examples?|\$anchor)$/;

/** Returns one member together with what stands beside the list that it is in. */
function alone(member: Node, holder: Node, list: string, specification: Specification): Node {
  const beside = tree.omit(holder, (key) => key === list || key === 'nullable' || ABOUT_THE_WHOLE.test(key));
  const hasOtherList = tree.has(beside, 'anyOf');
  const lacksType = tree.has(beside, 'type') && !openapi.typesOf([member], specification);
  const includesHolder = openapi.partsOf(member, specification).includes(holder);
  if (includesHolder || (constraintsOf(beside).length === 0 && !lacksType && !hasOtherList)) return member;
  // A member such as `{ required: [email] }` reads best as one more required property.
  if (tree.keys(member).every((key) => /^(?:required|title|description)$/.test(key))) {
    const required = [...openapi.requiredIn([beside, member])];
    return required.length > 0
      ? tree.set(beside, 'required', tree.shortList(required), ['properties'])
      : beside;
  }
  if (hasOtherList) return tree.mapping({ allOf: [beside, member] });
  return constrained(member, beside, specification);
}

/** Leaves out the values of a `mapping` that lead to members that are gone. */
function withOwnMapping(holder: Node, gone: readonly Node[]): Node {
  const names = new Set(
    gone
      .flatMap((member) => tree.textAt(member, '$ref') ?? [])
      .flatMap((ref) => [ref, ref.split('/').at(-1)]),
  );
  if (!tree.dig(holder, ['discriminator', 'mapping'])) return holder;
  return tree.updateAt(holder, ['discriminator', 'mapping'], (mapping) =>
    tree.mapValues(mapping as Node, (target) => (names.has(tree.textOf(target)) ? undefined : target)),
  );
}

type Find = (schema: Node | undefined) => Alternatives | undefined;

function inList(holder: Node, list: string, find: Find, specification: Specification): Alternatives {
  const listed = tree.distinct(tree.items(tree.get(holder, list)), (member) => member);
  const [only, ...others] = listed.filter((member) => !isNull(member));
  const isBare = (member: Node): boolean =>
    specification.leadsSomewhere(member) &&
    constraintsOf(specification.resolve(member, 'schemas') ?? member).length === 0;
  const nested = new Map(
    listed.map((each) => [each, others.length === 0 || isBare(each) ? find(each) : undefined]),
  );
  const discriminator = discriminatorIn(holder, specification);
  const isNullable = tree.isTrue(tree.get(holder, 'nullable'));
  return {
    members: listed.flatMap((member) => nested.get(member)?.members ?? member),
    isNullable: isNullable || [...nested.values()].some((inner) => inner?.isNullable),
    union:
      (only && others.length === 0 ? nested.get(only)?.union : undefined) ??
      tree.mapping({ oneOf: listed.filter((member) => !isNull(member)), discriminator }),
    keeping(isKept, keepsNull) {
      const narrowed = (member: Node): Node | undefined => {
        const inner = nested.get(member);
        if (inner) return inner.keeping(isKept, keepsNull);
        return nested.has(member) && isKept(member) ? member : undefined;
      };
      const kept = tree.mapValues(tree.get(holder, list) as Node, narrowed);
      const [first, ...rest] = tree.items(kept);
      if (!first || kept === tree.get(holder, list)) return first && holder;
      if (rest.length === 0 && !(keepsNull && isNullable)) return alone(first, holder, list, specification);
      const some = tree.omit(tree.set(holder, list, kept), (key) => /^(?:examples?|\$anchor)$/.test(key));
      return withOwnMapping(
        some,
        listed.filter((member) => !narrowed(member)),
      );
    },
  };
}

function inAllOf(holder: Node, find: Find, specification: Specification): Alternatives | undefined {
  const parts = tree.items(tree.get(holder, 'allOf'));
  const found = parts.map(find);
  const at = found.findIndex((inner) => inner && inner.members.filter((each) => !isNull(each)).length > 1);
  const inner = found[at];
  if (!inner) return undefined;
  const discriminator = tree.get(inner.union, 'discriminator') ?? discriminatorIn(holder, specification);
  return {
    members: inner.members,
    isNullable: inner.isNullable || tree.isTrue(tree.get(holder, 'nullable')),
    union: discriminator ? tree.set(inner.union, 'discriminator', discriminator) : inner.union,
    keeping(isKept, keepsNull) {
      const kept = inner.keeping(isKept, keepsNull);
      if (!kept || kept === parts[at]) return kept && holder;
      if (parts.length === 1 && tree.keys(holder).length === 1) return kept;
      const list = tree.mapValues(tree.get(holder, 'allOf') as Node, (part, _, index) =>
        index === at ? kept : part,
      );
      return tree.omit(tree.set(holder, 'allOf', list), (key) => ABOUT_THE_WHOLE.test(key));
    },
  };
}

/** The target of a `$ref` may be used elsewhere, so it is narrowed in a copy. */
function behindReference(holder: Node, find: Find, specification: Specification): Alternatives | undefined {
  const target = specification.included(holder);
  const inner = find(target);
  const siblings = tree.omit(holder, '$ref');
  const saysMore = specification.version >= 3.1 && constraintsOf(siblings).length > 0;
  return (
    inner && {
      ...inner,
      keeping(isKept, keepsNull) {
        const kept = inner.keeping(isKept, keepsNull);
        if (!kept || kept === target) return kept && holder;
        const copy = openapi.copyOfSchema(kept, specification);
        return saysMore ? constrained(copy, siblings, specification) : copy;
      },
    }
  );
}

/** A parent with a discriminator and no list stands for the schemas that include it. */
function amongSubtypes(parent: Node, specification: Specification): Alternatives | undefined {
  const branches = unionOf(parent, specification)?.branches;
  const members = tree.distinct([...(branches?.values() ?? [])], (member) => member);
  if (members.length < 2) return undefined;
  return {
    members,
    isNullable: false,
    union: parent,
    keeping(isKept) {
      const kept = members.filter(isKept);
      if (kept.length < 2) return kept[0];
      return kept.length === members.length || specification.isSwagger
        ? parent
        : tree.mapping({ anyOf: kept });
    },
  };
}

/** `trail` lists the schemas that led to this one, which stops a cycle. */
function search(
  schema: Node | undefined,
  specification: Specification,
  trail: readonly Node[],
): Alternatives | undefined {
  // The references inside a schema are relative to its `$id`, so a narrowed one cannot stand beside it.
  if (trail.length === 0 && tree.has(schema, '$id')) return undefined;
  if (!schema || !tree.asMapping(schema) || trail.includes(schema) || !specification.leadsSomewhere(schema))
    return undefined;
  const find: Find = (inner) => search(inner, specification, [...trail, schema]);
  const list = ['oneOf', 'anyOf'].find((key) => tree.items(tree.get(schema, key)).length > 0);
  if (tree.has(schema, '$ref') && (specification.version < 3.1 || list === undefined))
    return behindReference(schema, find, specification);
  if (list === undefined) return inAllOf(schema, find, specification);
  // A child that includes its parent, whose list names the child, is one member and not the whole union.
  const isOnTrail = (member: Node): boolean =>
    specification.leadsSomewhere(member) &&
    trail.includes(specification.resolve(member, 'schemas') ?? member);
  return tree.items(tree.get(schema, list)).some(isOnTrail)
    ? undefined
    : inList(schema, list, find, specification);
}

/** Looks through `$ref` and inside `allOf`. Returns undefined for a schema that has no union. */
export const alternativesOf = (
  schema: Node | undefined,
  specification: Specification,
): Alternatives | undefined =>
  search(schema, specification, []) ?? (schema && amongSubtypes(schema, specification));
