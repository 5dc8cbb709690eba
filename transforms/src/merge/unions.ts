import {
  constantsOf,
  detach,
  distinct,
  editable,
  entryOf,
  get,
  has,
  hashOf,
  isTrue,
  items,
  keys,
  mapping,
  mappingOf,
  omit,
  partsOf,
  propertySchemas,
  sameData,
  set,
  shortList,
  textAt,
  textOf,
  textsOf,
  type Node,
} from '@oas-xform/core';
import type { Merger, Share } from './merger';
import type { Tag } from './tag';
import { constantSchema } from '../parameters';

/** Schemas that allow what any of several allow. */

/** The shares with the same data, together. */
function classesOf(shares: readonly Share[]): [Share, ...Share[]][] {
  const classes = new Map<number | Share, [Share, ...Share[]]>();
  for (const share of shares) {
    const hash = hashOf(share.node);
    const known = classes.get(hash);
    if (known && sameData(known[0].node, share.node)) known.push(share);
    else classes.set(known ? share : hash, [share]);
  }
  return [...classes.values()];
}

/** A `$ref` for equal schemas: the one that they are, or one to where they have been moved. */
function branchFor(
  equal: readonly [Share, ...Share[]],
  suffix: string,
  merger: Merger,
): { node: Node; pointer: string } {
  const [{ owner, node }] = equal;
  const pointer = textAt(node, '$ref');
  const defined = pointer === undefined ? merger.define(merger.nameFor(owner, suffix), node) : undefined;
  if (defined) for (const share of equal) merger.moved.set(share.node, [defined.name]);
  return defined ? { node: defined.reference, pointer: defined.pointer } : { node, pointer: pointer ?? '' };
}

const allowsNull = (schema: Node, { specification }: Merger): boolean => {
  const typed = partsOf(schema, specification).filter((part) => has(part, 'type'));
  return (
    typed.length > 0 &&
    typed.every((part) => isTrue(get(part, 'nullable')) || textsOf(get(part, 'type')).includes('null'))
  );
};

/** `null` has no tag. Where it fits several branches, `oneOf` would refuse it. */
const keywordFor = (schemas: readonly Node[], merger: Merger): 'oneOf' | 'anyOf' =>
  schemas.filter((schema) => allowsNull(schema, merger)).length > 1 ? 'anyOf' : 'oneOf';

export const discriminated = (
  name: string,
  branches: readonly { value: string; node: Node; pointer: string }[],
  keyword: 'oneOf' | 'anyOf' = 'oneOf',
): Node =>
  mapping({
    [keyword]: branches.map(({ node }) => node),
    discriminator: {
      propertyName: name,
      mapping: mappingOf(branches.map(({ value, pointer }) => entryOf(value, pointer))),
    },
  });

/** A property that is required, and has another string value, in each of the schemas. */
function ownTag(schemas: readonly Node[], merger: Merger): { name: string; values: string[] } | undefined {
  const constantsAt = (index: number): ReturnType<typeof constantsOf> =>
    constantsOf(schemas[index], merger.specification);
  const names = [...constantsAt(0).keys()];
  const constants = names.length > 0 ? schemas.map((_, index) => constantsAt(index)) : [];
  for (const name of names) {
    const values = constants.flatMap((own) =>
      own.get(name)?.type === 'string' ? (own.get(name)?.text ?? []) : [],
    );
    if (new Set(values).size === schemas.length) return { name, values };
  }
  return undefined;
}

/** Swagger 2.0 has no unions: all that can be said is the type, if they agree on one. */
function widen(schemas: readonly Node[], what: string, merger: Merger): Node {
  merger.widened.add(what);
  const [type, ...others] = new Set(
    schemas.map(
      (schema) => partsOf(schema, merger.specification).flatMap((part) => textAt(part, 'type') ?? [])[0],
    ),
  );
  const agreed = others.length === 0 ? type : undefined;
  return mapping({ type: agreed, items: agreed === 'array' ? {} : undefined });
}

/** For bodies and responses. `suffix` ends the names of the schemas that move to `components`. */
export function anyOf(shares: readonly Share[], suffix: string, merger: Merger): Node | undefined {
  const classes = classesOf(shares);
  const schemas = classes.map(([{ node }]) => node);
  if (classes.length < 2) return schemas[0];
  if (merger.specification.isSwagger)
    return widen(schemas, suffix === 'Request' ? 'the body' : 'a response', merger);
  const tag = suffix === 'Request' ? undefined : ownTag(schemas, merger);
  const branches = classes.map((equal, index) => ({
    ...branchFor(equal, suffix, merger),
    value: tag?.values[index] ?? '',
  }));
  return tag
    ? discriminated(tag.name, branches, keywordFor(schemas, merger))
    : mapping({ anyOf: branches.map(({ node }) => node) });
}

/** For parameters and headers, whose schemas are small: they stay in place, and lists of values become one. */
export function anyOfInline(shares: readonly Share[], merger: Merger): Node | undefined {
  const classes = classesOf(shares);
  const schemas = classes.map(([{ node }]) => node);
  const [first] = schemas;
  if (!first || schemas.length < 2) return first;
  const resolved = schemas.map((schema) => merger.specification.resolve(schema, 'schemas') ?? schema);
  const valuesOf = (schema: Node): Node[] => items(get(schema, 'enum')).concat(get(schema, 'const') ?? []);
  const rest = (schema: Node): Node =>
    omit(schema, (key) => ['enum', 'const', 'description', 'title', 'default', 'example'].includes(key));
  if (
    resolved.every(
      (schema) => valuesOf(schema).length > 0 && sameData(rest(schema), rest(resolved[0] ?? first)),
    )
  ) {
    const values = distinct(resolved.flatMap(valuesOf), (value) => value).map(detach);
    return set(
      { ...editable(detach(rest(resolved[0] ?? first))), style: 'block' },
      'enum',
      shortList(values),
    );
  }
  return mapping({ anyOf: schemas });
}

/** The schema with the tag required and fixed. The schema itself stays as it is: something else may use it. */
function withTag(
  { owner, node }: Share,
  name: string,
  value: string,
  merger: Merger,
): { node: Node; pointer: string } {
  const { specification } = merger;
  const parts = partsOf(node, specification);
  const properties = mappingOf([entryOf(name, constantSchema(value))]);
  const isClosed = (part: Node): boolean =>
    ['additionalProperties', 'unevaluatedProperties'].some(
      (key) => textOf(get(part, key)) === 'false' && !isTrue(get(part, key)),
    );
  // A closed schema would refuse a property that a wrapper adds, so it is copied with the property in it.
  const opened = (schema: Node): Node => {
    const reference =
      specification.version >= 3.1 && keys(schema).length > 1 ? textAt(schema, '$ref') : undefined;
    const copy = detach(
      reference === undefined
        ? (specification.resolve(schema, 'schemas') ?? schema)
        : set(omit(schema, '$ref'), 'allOf', [{ $ref: reference }, ...items(get(schema, 'allOf'))]),
    );
    const nested = has(copy, 'allOf') ? set(copy, 'allOf', items(get(copy, 'allOf')).map(opened)) : copy;
    return isClosed(copy)
      ? set(nested, 'properties', set(get(copy, 'properties'), name, constantSchema(value)))
      : nested;
  };
  // `unevaluatedProperties` sees what the schema includes, and `additionalProperties` does not.
  const seenBy = (part: Node): Node[] =>
    has(part, 'additionalProperties') ? [part] : partsOf(part, specification);
  const refuses = parts.some((part) => isClosed(part) && propertySchemas(seenBy(part), name).length === 0);
  const wrapper = mapping({
    allOf: [refuses ? opened(node) : node, { type: 'object', required: shortList([name]), properties }],
  });
  const defined = merger.define(merger.nameFor(owner, 'Request'), wrapper);
  merger.moved.set(node, [defined.name, 'allOf', '0']);
  return { node: defined.reference, pointer: defined.pointer };
}

/** The body of a group whose tag is a body property. Each overload has one share. */
export function taggedBody(shares: readonly Share[], tag: Tag, merger: Merger): Node {
  if (merger.specification.isSwagger) return swaggerBody(shares, tag, merger);
  const branches = shares.map((share) => {
    const value = tag.values[share.owner] ?? '';
    const declares = constantsOf(share.node, merger.specification).get(tag.name)?.text === value;
    return {
      value,
      ...(declares ? branchFor([share], 'Request', merger) : withTag(share, tag.name, value, merger)),
    };
  });
  return discriminated(
    tag.name,
    branches,
    keywordFor(
      shares.map(({ node }) => node),
      merger,
    ),
  );
}

/** In Swagger 2.0 a parent names the property, and its value is the name of a definition that includes the parent. */
function swaggerBody(shares: readonly Share[], tag: Tag, merger: Merger): Node {
  const properties = mappingOf([entryOf(tag.name, { type: 'string', enum: shortList(tag.values) })]);
  const parent = merger.define(
    `${merger.settings.operationId.replace(/^./, (letter) => letter.toUpperCase())}Request`,
    mapping({ type: 'object', discriminator: tag.name, required: shortList([tag.name]), properties }),
  );
  for (const { owner, node } of shares) {
    const value = tag.values[owner] ?? '';
    const wanted = /^[\w.-]+$/.test(value) ? value : merger.nameFor(owner, 'Request');
    const { name } = merger.define(
      wanted,
      mapping({ 'x-discriminator-value': value, allOf: [mapping({ $ref: parent.pointer }), node] }),
    );
    merger.moved.set(node, [name, 'allOf', '1']);
    if (name !== value)
      merger.widened.add(`the definition for ${JSON.stringify(value)}, which cannot have that name`);
  }
  return parent.reference;
}
