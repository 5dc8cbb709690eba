import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { declarationsOf, listedValues, type SchemaNames } from '../content/members';

/** Names the members of a request's union, and finds those that a request cannot tell apart. */

/** A member that gets an overload. */
export interface Member {
  readonly node: Node;
  /** The member with what stands beside the union, and with its tag fixed. */
  readonly schema: Node;
  readonly values: readonly string[];
  readonly names: SchemaNames;
}

/** A longer title or list of properties would make an unreadable name. */
const MOST_WORDS = 6;
const MOST_PROPERTIES = 3;

const requiredBy = (member: Member | undefined, specification: Specification): Set<string> =>
  openapi.requiredIn(openapi.partsOf(member?.schema, specification));

/** Returns each member's fixed values, such as `sms-text`, for a union in which no one property is the tag. */
function combinedValues(members: readonly Member[], specification: Specification): string[] {
  const constants = members.map(({ schema }) => openapi.constantsOf(schema, specification));
  const differs = (name: string): boolean => new Set(constants.map((own) => own.get(name)?.text)).size > 1;
  return constants.map((own) =>
    [...own]
      .filter(([name, { type }]) => type === 'string' && differs(name))
      .slice(0, MOST_PROPERTIES)
      .map(([, { text }]) => text)
      .join('-'),
  );
}

/**
 * Each member gets the first of these that no other member shares: its tag value, its title, its schema's name, its
 * file, its fixed values, or the properties that only it requires.
 */
export function nameMembers(members: readonly Member[], specification: Specification): string[] {
  const required = members.map((member) => requiredBy(member, specification));
  const combined = combinedValues(members, specification);
  const candidates = members.map(({ node, values, names: { title, name, file } }, index) => {
    const own = [...(required[index] ?? [])].filter((property) =>
      required.every((other, at) => at === index || !other.has(property)),
    );
    const isBrief = title !== undefined && title.split(/\s+/).length <= MOST_WORDS;
    return [
      values.length === 1 ? values[0] : undefined,
      isBrief ? title : undefined,
      // An inline member has a name only through its `allOf`, which says less than its values.
      tree.has(node, '$ref') ? undefined : combined[index],
      name,
      file,
      combined[index],
      values[0],
      own.slice(0, MOST_PROPERTIES).join('-'),
    ].map((each) => (openapi.pascalCase(each ?? '') === '' ? undefined : each));
  });
  return candidates.map(
    (own, index) =>
      own.find(
        (name, at) => name !== undefined && candidates.every((other) => other === own || other[at] !== name),
      ) ??
      own.find((name) => name !== undefined) ??
      String(index + 1),
  );
}

const areDisjoint = (one: readonly string[] | undefined, other: readonly string[] | undefined): boolean =>
  Boolean(one?.length && other?.length && !one.some((each) => other.includes(each)));

function areToldApart(
  one: Member | undefined,
  other: Member | undefined,
  specification: Specification,
): boolean {
  if (areDisjoint(one?.values, other?.values)) return true;
  const [ours, theirs] = [requiredBy(one, specification), requiredBy(other, specification)];
  const typesIn = (member: Member | undefined, name: string): string[] | undefined =>
    openapi
      .typesOf(declarationsOf(member?.schema, name, specification), specification)
      ?.map((type) => type.replace('integer', 'number'));
  const differs = (name: string): boolean =>
    !theirs.has(name) ||
    areDisjoint(typesIn(one, name), typesIn(other, name)) ||
    areDisjoint(
      listedValues(one?.schema, name, specification),
      listedValues(other?.schema, name, specification),
    );
  return ours.size !== theirs.size || [...ours].some(differs);
}

/**
 * Returns the positions of each set of members that neither a tag nor a required property tells apart. An undefined
 * member stands for the default overload.
 */
export function lookalikesAmong(
  members: readonly (Member | undefined)[],
  specification: Specification,
): number[][] {
  const sets: number[][] = [];
  members.forEach((member, index) => {
    const set = sets.find((positions) =>
      positions.some((at) => !areToldApart(members[at], member, specification)),
    );
    if (set) set.push(index);
    else sets.push([index]);
  });
  return sets.filter((positions) => positions.length > 1);
}
