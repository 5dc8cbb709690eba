import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { parseMediaType } from './media-range';
import type { Branch, Equals, Merger, Share } from './merger';
import { commonSchema } from './swagger-schema';
import { payloadTag } from './tag-values';

/** Schemas that allow what any of several allow. */

/** The shares with the same data, together. */
function classesOf(shares: readonly Share[]): Equals[] {
  const classes = new Map<number | Share, Equals>();
  for (const share of shares) {
    const hash = tree.hashOf(share.node);
    const known = classes.get(hash);
    if (known && tree.sameData(known[0].node, share.node)) known.push(share);
    else classes.set(known ? share : hash, [share]);
  }
  return [...classes.values()];
}

/** Where a union is going. */
export interface Use {
  /** For messages: `the body`, `the 200 response`. */
  readonly subject: string;
  /** It ends the names of the schemas that move to `components`: `Request`, `404Response`. */
  readonly suffix: string;
  readonly mediaType: string;
}

/** A media type with a `charset` and the plain one share their components. */
export const identityOf = ({ suffix, mediaType }: Use): string =>
  `${suffix} ${parseMediaType(mediaType).essence}`;

const ANNOTATION =
  /^(?:\$ref|\$comment|title|summary|description|deprecated|examples?|default|externalDocs|x-.*)$/;

/** A mapping names a whole schema. From OpenAPI 3.1 on, what stands beside a `$ref` is a part of that. */
const isJustReference = (schema: Node, { version }: Specification): boolean =>
  version < 3.1 || tree.keys(schema).every((key) => ANNOTATION.test(key));

/** A `$ref` for equal schemas: the one that they are, or one to where they have been moved. */
export function branchFor(equals: Readonly<Equals>, use: Use, isMapped: boolean, merger: Merger): Branch {
  const [{ owner, node }] = equals;
  const pointer = tree.textAt(node, '$ref');
  if (pointer !== undefined && (!isMapped || isJustReference(node, merger.specification)))
    return { name: '', pointer, reference: node };
  const branch = merger.branchOnce(node, identityOf(use), () =>
    merger.define(merger.nameFor(owner, use.suffix), node),
  );
  for (const share of equals) merger.moved.set(share.node, [branch.name]);
  return branch;
}

/** What is no object, such as `null`, has no tag. Where it fits several branches, `oneOf` would refuse it. */
export function keywordFor(schemas: readonly Node[], specification: Specification): 'oneOf' | 'anyOf' {
  const all = schemas.map((schema) => openapi.typesOf([schema], specification));
  const isShared = (type: string): boolean => all.filter((types) => types?.includes(type) ?? true).length > 1;
  const others = new Set(all.flatMap((types) => types ?? []).filter((type) => type !== 'object'));
  return [...others].some(isShared) ? 'anyOf' : 'oneOf';
}

/** `values` has the values of the tag for each branch. */
export const discriminated = (
  name: string,
  branches: readonly Branch[],
  values: readonly (readonly string[])[],
  keyword: 'oneOf' | 'anyOf' = 'oneOf',
): Node =>
  tree.mapping({
    [keyword]: branches.map(({ reference }) => reference),
    discriminator: {
      propertyName: name,
      mapping: tree.mappingOf(
        branches.flatMap(({ pointer }, index) =>
          (values[index] ?? []).map((value) => tree.entryOf(value, pointer)),
        ),
      ),
    },
  });

export function anyOf(members: readonly Node[], merger: Merger): Node {
  merger.hasAnyOf = true;
  return tree.mapping({ anyOf: members });
}

/** For bodies and responses, whose schemas move to `components`. Responses may have a tag of their own. */
export function namedUnion(shares: readonly Share[], use: Use, merger: Merger): Node | undefined {
  const { specification } = merger;
  const classes = classesOf(shares);
  const schemas = classes.map(([{ node }]) => node);
  if (classes.length < 2) return schemas[0];
  if (specification.isSwagger) return commonSchema(classes, use.subject, merger);
  const tag = use.suffix === 'Request' ? undefined : payloadTag(schemas, specification);
  const branches = classes.map((equals) => branchFor(equals, use, tag !== undefined, merger));
  return tag
    ? discriminated(tag.name, branches, tag.values, keywordFor(schemas, specification))
    : anyOf(
        branches.map(({ reference }) => reference),
        merger,
      );
}

const VALUE_KEYS = ['enum', 'const', 'description', 'title', 'default', 'example', 'examples'];

/** One schema with the values of all, where they differ in little else. */
function unitedValues(schemas: readonly Node[], specification: Specification): Node | undefined {
  const targets = schemas.map((schema) => specification.resolve(schema, 'schemas') ?? schema);
  const valuesOf = (schema: Node): Node[] =>
    tree.items(tree.get(schema, 'enum')).concat(tree.get(schema, 'const') ?? []);
  if (!targets.every((schema) => valuesOf(schema).length > 0 && !openapi.isIdentified(schema)))
    return undefined;
  const [rest, ...others] = targets.map((schema) => tree.omit(schema, (key) => VALUE_KEYS.includes(key)));
  if (!rest || !others.every((other) => tree.sameData(other, rest))) return undefined;
  const values = tree.distinct(targets.flatMap(valuesOf), (value) => value).map(tree.detach);
  return tree.set({ ...tree.editable(tree.detach(rest)), style: 'block' }, 'enum', tree.shortList(values));
}

/** For parameters and headers, whose schemas are small: they stay in place, and lists of values become one. */
export function inlineUnion(shares: readonly Share[], merger: Merger): Node | undefined {
  const schemas = tree.distinct(shares, ({ node }) => node).map(({ node }) => node);
  if (schemas.length < 2) return schemas[0];
  return unitedValues(schemas, merger.specification) ?? anyOf(schemas, merger);
}
