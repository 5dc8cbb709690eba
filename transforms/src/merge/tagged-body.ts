import type { Node, Scalar } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { allowingProperty } from '../schemas/admit-tag';
import { holdsObject } from './media-range';
import type { Branch, Merger, Share } from './merger';
import type { Tag } from './tag';
import { requiredValues, valueTexts } from './tag-values';
import { anyOf, branchFor, discriminated, identityOf, keywordFor, namedUnion, type Use } from './unions';

/** Merges the schemas of the request body, one of whose properties may be the tag. */

function schemaOf(values: readonly Scalar[]): Node {
  const isString = values.every(({ type }) => type === 'string');
  return tree.short(tree.mapping({ type: isString ? 'string' : undefined, enum: tree.shortList(values) }));
}

function opened({ owner, node }: Share, tag: Tag, { specification }: Merger): Node {
  const property = {
    name: tag.name,
    schema: schemaOf(tag.values[owner] ?? []),
    isAdded: tag.addedTo.includes(owner),
  };
  return allowingProperty(node, property, specification);
}

/**
 * Wraps a schema in an `allOf` that requires the tag with its overload's values. The original may be used elsewhere.
 */
function wrapped(share: Share, tag: Tag, merger: Merger): Branch {
  const properties = tree.mappingOf([tree.entryOf(tag.name, schemaOf(tag.values[share.owner] ?? []))]);
  const demand = { type: 'object', required: tree.shortList([tag.name]), properties };
  const branch = merger.define(
    merger.nameFor(share.owner, 'Request'),
    tree.mapping({ allOf: [opened(share, tag, merger), demand] }),
  );
  merger.moved.set(share.node, [branch.name, 'allOf', '0']);
  return branch;
}

/** Whether a schema already requires the tag, with exactly the values of its overload. */
function fixesTag({ owner, node }: Share, tag: Tag, { specification }: Merger): boolean {
  const own = valueTexts(requiredValues(node, tag.name, 'readOnly', specification));
  const wanted = valueTexts(tag.values[owner]);
  return own.length === wanted.length && own.every((text) => wanted.includes(text));
}

function taggedUnion(shares: readonly Share[], tag: Tag, use: Use, merger: Merger): Node {
  const fixed = shares.filter((share) => fixesTag(share, tag, merger));
  const branches = shares.map((share) =>
    fixed.includes(share)
      ? branchFor([share], use, tag.isString, merger)
      : merger.branchOnce(share.node, `${identityOf(use)} ${share.owner}`, () => wrapped(share, tag, merger)),
  );
  const references = branches.map(({ reference }) => reference);
  if (references.length === 1) return references[0] as Node;
  if (!tag.isString) return anyOf(references, merger);
  const keyword = keywordFor(
    fixed.map(({ node }) => node),
    merger.specification,
  );
  return discriminated(
    tag.name,
    branches,
    shares.map(({ owner }) => valueTexts(tag.values[owner])),
    keyword,
  );
}

/**
 * Builds a Swagger 2.0 union: a parent with the `discriminator`, and for each value a child definition of that name.
 */
function swaggerParent(shares: readonly Share[], tag: Tag, merger: Merger): Node {
  const properties = tree.mappingOf([
    tree.entryOf(tag.name, { type: 'string', enum: tree.shortList(tag.values.flat()) }),
  ]);
  const parent = merger.define(
    `${merger.operationId.replace(/^./, (letter) => letter.toUpperCase())}Request`,
    tree.mapping({
      type: 'object',
      discriminator: tag.name,
      required: tree.shortList([tag.name]),
      properties,
    }),
  );
  for (const share of shares) {
    for (const value of valueTexts(tag.values[share.owner])) {
      const wanted = /^[\w.-]+$/.test(value) ? value : merger.nameFor(share.owner, 'Request');
      const allOf = [tree.mapping({ $ref: parent.pointer }), opened(share, tag, merger)];
      const { name } = merger.define(wanted, tree.mapping({ 'x-discriminator-value': value, allOf }));
      merger.moved.set(share.node, [name, 'allOf', '1']);
      if (name !== value)
        merger.widen(
          `only x-discriminator-value leads from ${JSON.stringify(value)} to ${name}, since ${wanted === value ? 'another definition has that name, in some letter case' : 'no definition can have that name'}`,
          share.node,
        );
    }
  }
  return parent.reference;
}

/** Whether the bodies of a media type are objects, and so can have the tag. An array or a file cannot. */
export function carriesTag(
  schemas: readonly (Node | undefined)[],
  mediaType: string,
  merger: Merger,
): boolean {
  const { specification, selection } = merger;
  const { tag } = selection;
  if (tag?.place !== 'body') return false;
  return schemas.every((schema) => {
    const types = openapi.typesOf([schema], specification);
    if (types) return types.includes('object');
    return holdsObject(mediaType) || openapi.propertyNames(openapi.partsOf(schema, specification)).length > 0;
  });
}

/** Merges the schemas that the overloads give the body in one media type. */
export function bodySchema(shares: readonly Share[], mediaType: string, merger: Merger): Node | undefined {
  const { tag } = merger.selection;
  const use = { subject: 'the body', suffix: 'Request', mediaType };
  if (
    !tag ||
    !carriesTag(
      shares.map(({ node }) => node),
      mediaType,
      merger,
    )
  )
    return namedUnion(shares, use, merger);
  if (!merger.specification.isSwagger) return taggedUnion(shares, tag, use, merger);
  return tag.isString ? swaggerParent(shares, tag, merger) : namedUnion(shares, use, merger);
}
