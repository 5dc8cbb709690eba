import {
  constantsOf,
  dig,
  fields,
  formatPointer,
  get,
  isSchemaName,
  items,
  keys,
  mapping,
  mappingOf,
  parseReference,
  textAt,
  textOf,
  type Node,
  type Specification,
} from '@oas-xform/core';

/** A schema with a `discriminator`, as people write them. */
export interface Union {
  readonly name: string;
  /** The schema for each value of the tag. */
  readonly branches: ReadonlyMap<string, Node>;
  /** For a request whose tag is missing or unknown. */
  readonly fallback: Node | undefined;
}

const sectionIn = ({ isSwagger }: Specification): string[] =>
  isSwagger ? ['definitions'] : ['components', 'schemas'];

const children = new WeakMap<Node, Map<Node, string[]>>();

/** The names of the schemas that include `parent` through `allOf`, however indirectly. */
function descendantsOf(parent: Node, specification: Specification): string[] {
  const { root } = specification;
  const schemas = dig(root, sectionIn(specification));
  let index = children.get(root);
  if (!index) {
    children.set(root, (index = new Map<Node, string[]>()));
    for (const { key, value } of fields(schemas)) {
      for (const member of items(get(value, 'allOf'))) {
        const included = specification.lookup(textAt(member, '$ref') ?? '#')?.node;
        if (included && !index.get(included)?.push(key)) index.set(included, [key]);
      }
    }
  }
  const names = new Set(index.get(parent));
  for (const name of names) for (const next of index.get(get(schemas, name) as Node) ?? []) names.add(next);
  return [...names];
}

/** Fields beside a union that say nothing about the value. */
const NOT_CONSTRAINTS = /^(?:oneOf|anyOf|discriminator|type|title|description|examples?|nullable|x-.*)$/;

export function unionOf(schema: Node | undefined, specification: Specification): Union | undefined {
  const reference = textAt(schema, '$ref');
  // Every operation of a document may be asked, and a fault that no conversion touches is not ours to report.
  const union =
    reference === undefined || specification.leadsSomewhere(schema)
      ? specification.resolve(schema, 'schemas')
      : undefined;
  const discriminator = get(union, 'discriminator');
  const name = textOf(discriminator) ?? textAt(discriminator, 'propertyName');
  if (!union || name === undefined) return undefined;

  const pointerTo = (text: string): string =>
    isSchemaName({ kind: 'mapping', text }) ? formatPointer([...sectionIn(specification), text]) : text;
  const listed = items(get(union, 'oneOf') ?? get(union, 'anyOf'));
  const members =
    listed.length > 0
      ? listed
      : descendantsOf(union, specification).map((child) => mapping({ $ref: pointerTo(child) }));
  const byPointer = new Map(members.map((member) => [textAt(member, '$ref'), member]));
  const memberFor = (target: string): Node =>
    byPointer.get(pointerTo(target)) ?? mapping({ $ref: pointerTo(target) });

  const branches = new Map(
    fields(get(discriminator, 'mapping')).map(({ key, value }) => [key, memberFor(textOf(value) ?? '')]),
  );
  const defaultMapping = textAt(discriminator, 'defaultMapping');
  const fallback = defaultMapping === undefined ? undefined : memberFor(defaultMapping);
  const mapped = new Set([...branches.values(), fallback]);
  if (![...members, ...branches.values()].every((member) => specification.leadsSomewhere(member)))
    return undefined;
  for (const member of members.filter((each) => !mapped.has(each))) {
    const target = specification.resolve(member, 'schemas');
    const value =
      textAt(target, 'x-discriminator-value') ??
      textAt(target, 'x-ms-discriminator-value') ??
      constantsOf(member, specification).get(name)?.text ??
      parseReference(textAt(member, '$ref') ?? '').path?.at(-1);
    // A branch that no value selects would be lost in a split.
    if (value === undefined || branches.has(value)) return undefined;
    branches.set(value, member);
  }
  if (branches.size < (fallback ? 1 : 2)) return undefined;

  const hasConstraints = listed.length > 0 && keys(union).some((key) => !NOT_CONSTRAINTS.test(key));
  const shared = mappingOf(fields(union).filter(({ key }) => key === 'type' || !NOT_CONSTRAINTS.test(key)));
  const whole = (member: Node): Node => (hasConstraints ? mapping({ allOf: [shared, member] }) : member);
  return {
    name,
    branches: new Map([...branches].map(([value, member]) => [value, whole(member)])),
    fallback: fallback && whole(fallback),
  };
}
