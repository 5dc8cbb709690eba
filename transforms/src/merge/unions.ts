import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { parseMediaType } from './media-range';
import type { Branch, Equals, Merger, Share } from './merger';
import { commonSchema } from './swagger-schema';
import { payloadTag } from './tag-values';

/** Builds unions: schemas that allow whatever any of several schemas allows. */

/** Groups the contributions whose nodes have the same data. */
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

/** Describes where a union is used. */
export interface Use {
  /** Names the place in messages, such as `the body` or `the 200 response`. */
  readonly subject: string;
  /** The ending for the names of schemas that move to `components`, such as `Request` or `404Response`. */
  readonly suffix: string;
  readonly mediaType: string;
}

/** Identifies a use without its media type's parameters, so that types differing only in `charset` share components. */
export const identityOf = ({ suffix, mediaType }: Use): string =>
  `${suffix} ${parseMediaType(mediaType).essence}`;

const ANNOTATION =
  /^(?:\$ref|\$comment|title|summary|description|deprecated|examples?|default|externalDocs|x-.*)$/;

/**
 * Whether a `mapping` can name this `$ref`'s target. From 3.1 on, keywords beside a `$ref` count, and would be lost.
 */
const isJustReference = (schema: Node, { version }: Specification): boolean =>
  version < 3.1 || tree.keys(schema).every((key) => ANNOTATION.test(key));

/** Returns the branch for a set of equal schemas: their own `$ref`, or else a `$ref` to a new component. */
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

/** Chooses `oneOf`, unless an untagged value such as `null` fits several branches, which `oneOf` would reject. */
export function keywordFor(schemas: readonly Node[], specification: Specification): 'oneOf' | 'anyOf' {
  const all = schemas.map((schema) => openapi.typesOf([schema], specification));
  const isShared = (type: string): boolean => all.filter((types) => types?.includes(type) ?? true).length > 1;
  const others = new Set(all.flatMap((types) => types ?? []).filter((type) => type !== 'object'));
  return [...others].some(isShared) ? 'anyOf' : 'oneOf';
}

/** Builds a union with a `discriminator`. `values` has the tag values of each branch. */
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

/**
 * Unites the schemas of bodies or responses, and moves inline ones to `components`. Responses may have their own tag.
 */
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

/** Unites schemas into one `enum`, if they differ only in their listed values and annotations. */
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

/** Unites the schemas of parameters or headers. Those are small, so they stay inline. */
export function inlineUnion(shares: readonly Share[], merger: Merger): Node | undefined {
  const schemas = tree.distinct(shares, ({ node }) => node).map(({ node }) => node);
  if (schemas.length < 2) return schemas[0];
  return unitedValues(schemas, merger.specification) ?? anyOf(schemas, merger);
}
