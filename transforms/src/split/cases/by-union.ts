import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField } from '../../infer/narrow';
import { alternativesOf, type Alternatives } from '../content/alternatives';
import { bestFits, withoutExamples } from '../content/examples';
import { restricted } from '../content/field-values';
import { declarationsOf, listedValues, namesOf, scalarsAmong, tagOf, textOfValue } from '../content/members';
import { withProperty } from '../content/property';
import { bodiesOf, isBodyRequired, withBodies } from '../content/request';
import type { Subject } from '../subject';
import { remainder, type Case, type Division } from './case';
import { lookalikesAmong, nameMembers, type Member } from './member-names';

/** Divides an operation by the members of the union that its body is. */

/** The union of one media type. */
interface Body {
  readonly alternatives: Alternatives;
  readonly tag: string | undefined;
  readonly members: readonly Member[];
}

/** `null` and scalars have no properties to name or to route by, so they go to the default overload. */
function isStructured(member: Node, specification: Specification): boolean {
  const types = openapi.typesOf([member], specification);
  if (types) return types.includes('object') || types.includes('array');
  const listed = openapi.allowedValues([member], specification);
  return tree.asMapping(member) !== undefined && (listed?.some(tree.isCollection) ?? true);
}

/** A discriminator ties a member to its values. Without the union, the member's own schema has to say them. */
function withTag(schema: Node, tag: string, values: readonly string[], specification: Specification): Node {
  const listed = listedValues(schema, tag, specification);
  if (values.length === 0 || (listed.length > 0 && listed.every((value) => values.includes(value))))
    return schema;
  const declarations = declarationsOf(schema, tag, specification);
  const known = scalarsAmong(openapi.allowedValues(declarations, specification) ?? []);
  const types = openapi.typesOf(declarations, specification) ?? ['string'];
  const typed = (text: string): Node => {
    if (types.includes('string')) return tree.nodeOf(text);
    if (text === 'true' || text === 'false') return tree.nodeOf(text === 'true');
    return /^-?\d+(?:\.\d+)?$/.test(text) ? tree.newScalar('number', text) : tree.nodeOf(text);
  };
  const scalars = scalarsAmong(
    values.map((text) => known.find((each) => textOfValue(each) === text) ?? typed(text)),
  );
  return withProperty(
    schema,
    tag,
    (written) => restricted(written, { values: scalars }, specification),
    true,
    specification,
  );
}

function bodyOf(schema: Node | undefined, specification: Specification): Body | undefined {
  const alternatives = alternativesOf(schema, specification);
  const nodes = tree.distinct(
    alternatives?.members.filter((each) => isStructured(each, specification)) ?? [],
    (node) => node,
  );
  if (!alternatives || nodes.length < 2) return undefined;
  const tag = tagOf(alternatives.union, nodes, 'request', specification);
  const names = namesOf(nodes, specification);
  const members = nodes.map((node, index): Member => {
    const whole = alternatives.keeping((each) => each === node, false) ?? node;
    const values = tag?.values[index] ?? [];
    return {
      node,
      schema: tag ? withTag(whole, tag.name, values, specification) : whole,
      values,
      names: names[index] ?? {},
    };
  });
  return { alternatives, tag: tag?.name, members };
}

/** The members of two unions correspond if they have the same schema, the same tag values or the same title. */
const KEYS: readonly ((member: Member) => Node | undefined)[] = [
  ({ node }) => node,
  ({ values }) => (values.length > 0 ? tree.sequence(values) : undefined),
  ({ names }) => (names.title === undefined ? undefined : tree.nodeOf(names.title)),
];

/** Returns the union of another media type with its members in the order of the first one's, if they correspond. */
function aligned(other: Body, first: Body): Body | undefined {
  for (const keyOf of KEYS) {
    const members = first.members.flatMap(
      (member) =>
        other.members.find((each) => keyOf(each) && tree.sameData(keyOf(each), keyOf(member))) ?? [],
    );
    if (members.length === first.members.length && new Set(members).size === other.members.length)
      return { ...other, members };
  }
  return undefined;
}

/** Returns a media type with one member's schema, and only the examples and encodings that go with it. */
function mediaFor(media: Node, body: Body, schema: Node, specification: Specification): Node {
  const schemas = new Set([
    ...body.members.map((member) => member.schema),
    schema,
    ...restOf(body, specification),
  ]);
  const isForeign = (example: Node | undefined): boolean => {
    const fits = example ? bestFits(example, [...schemas], specification) : [];
    return fits.length > 0 && !fits.includes(schema);
  };
  const declares = (each: Node, name: string): boolean =>
    declarationsOf(each, name, specification).length > 0;
  const isOthers = (name: string): boolean =>
    !declares(schema, name) && [...schemas].some((each) => declares(each, name));
  return mapField(
    withoutExamples(tree.set(media, 'schema', schema), isForeign, specification),
    'encoding',
    (all) => {
      const own = tree.omit(all, isOthers);
      return own === all || tree.fields(own).length > 0 ? own : undefined;
    },
  );
}

/** Returns the schema of what no member takes, if the union allows such a body. */
function restOf({ alternatives }: Body, specification: Specification): Node[] {
  const scalars = alternatives.keeping((member) => !isStructured(member, specification), true);
  if (scalars) return [scalars];
  const onlyNull = { type: 'object', nullable: true, enum: tree.shortList([null]) };
  return alternatives.isNullable ? [tree.short(tree.mapping(onlyNull))] : [];
}

function descriptionOf({ node }: Member, specification: Specification): string | undefined {
  const target = specification.leadsSomewhere(node) ? specification.resolve(node, 'schemas') : undefined;
  return tree.textAt(node, 'description') ?? tree.textAt(target, 'description');
}

export function byUnion(subject: Subject): Division | undefined {
  const { specification } = subject;
  const found = bodiesOf(subject).map(({ mediaType, schema }) => ({
    mediaType,
    body: bodyOf(schema, specification),
  }));
  const first = found.find(({ body }) => body)?.body;
  if (!first) return undefined;
  const bodies = new Map(found.map(({ mediaType, body }) => [mediaType, body && aligned(body, first)]));
  const { tag, members } = first;

  const operations = members.map((_, index) =>
    withBodies(
      subject,
      (media, mediaType) => {
        const body = bodies.get(mediaType);
        return body && mediaFor(media, body, (body.members[index] as Member).schema, specification);
      },
      true,
    ),
  );
  const names = nameMembers(members, specification);
  const cases = members.map((member, index): Case => {
    const { schema, values, names: own } = member;
    const name = names[index] ?? '';
    // A key that stated an optional tag would turn away the requests that leave it out.
    const isStated =
      tag !== undefined &&
      values.length === 1 &&
      openapi.requiredIn(openapi.partsOf(schema, specification)).has(tag);
    return {
      operation: operations[index] as Node,
      name,
      caption: members.filter((each) => each.names.title === own.title).length === 1 ? own.title : undefined,
      description: descriptionOf(member, specification),
      aliases: [name, ...values, own.name ?? [], own.title ?? []].flat(),
      isDefault: false,
      selector: isStated ? { place: 'body', name: tag, value: values[0] } : undefined,
      values,
      schema: own,
    };
  });

  const hasOtherBodies = [...bodies.values()].some((body) => !body || restOf(body, specification).length > 0);
  const rest = withBodies(
    subject,
    (media, mediaType) => {
      const body = bodies.get(mediaType);
      if (!body) return media;
      const [schema] = restOf(body, specification);
      const isForeign = (example: Node | undefined): boolean =>
        !example || tree.isCollection(tree.unalias(example));
      return (
        schema &&
        tree.omit(withoutExamples(tree.set(media, 'schema', schema), isForeign, specification), 'encoding')
      );
    },
    false,
  );
  const fallback = remainder(rest);
  const all = hasOtherBodies || !isBodyRequired(subject) ? [fallback, ...cases] : cases;
  // To a router, an overload without a body takes any media type, just as `*/*` does.
  const takesAnyType = openapi
    .requestContent(subject.operation, subject.parameters, specification)
    .some(({ mediaType }) => mediaType === '*/*');
  const defaultCompetes = all !== cases && (takesAnyType || restOf(first, specification).length > 0);
  const lookalikes = lookalikesAmong([...(defaultCompetes ? [undefined] : []), ...members], specification);
  return {
    cases: all,
    field: tag,
    lookalikes: lookalikes.map((positions) =>
      positions.map((at) => (defaultCompetes ? all : cases)[at] as Case),
    ),
  };
}
