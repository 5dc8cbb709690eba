import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { mediaVersionOf } from '../path-items/media-version';
import { mergeEncodings, positionalEncoding } from './encoding';
import { withNamedExamples } from './examples';
import { mediaFor, parseMediaType } from './media-range';
import type { Merger, Share } from './merger';
import {
  allSame,
  byName,
  first,
  isEverywhere,
  mergeObjects,
  resolved,
  type MergeContext,
  type MergeField,
  type Rule,
  type Rules,
} from './rules';
import { allTexts } from './texts';
import { inlineUnion } from './unions';

/** Merges the `content` of a body, response or parameter, and the Media Type Objects in it. */

export interface ContentContext extends MergeContext {
  /** Names the owner of the content in messages, such as `the body` or `the 200 response`. */
  readonly subject: string;
  /** The rule for the headers of a form field. It is passed in because a header may in turn have `content`. */
  readonly mergeHeaders: Rule<MergeContext>;
  /** Builds one schema that allows everything that the given schemas allow. */
  readonly union: (schemas: readonly Share[], mediaType: string) => Node | undefined;
  /** Whether the schemas of a media type must be given the tag, even if they are equal or missing. */
  readonly getsTag?: (media: readonly Share[], mediaType: string) => boolean;
}

export interface MediaContext extends ContentContext {
  readonly mediaType: string;
}

/**
 * Leaves a schema out because some overload has none, and so allows anything. The user is told only if every overload
 * has a `schema` or an `itemSchema`, since then none of them meant to allow anything.
 */
function unconstrained(
  { key, values, objects }: MergeField,
  { merger, subject, mediaType }: MediaContext,
): undefined {
  const other = key === 'schema' ? 'itemSchema' : 'schema';
  if (objects.every(({ node }) => tree.has(node, key) || tree.has(node, other)))
    merger.widen(
      `${subject} has no ${key} for ${mediaType}, since only some have one`,
      values[0]?.node,
      'info',
    );
  return undefined;
}

const MEDIA_TYPE: Rules<MediaContext> = {
  description: allTexts,
  schema: (field, context) =>
    isEverywhere(field) ? context.union(field.values, context.mediaType) : unconstrained(field, context),
  itemSchema: (field, context) =>
    isEverywhere(field) ? inlineUnion(field.values, context.merger) : unconstrained(field, context),
  // `withNamedExamples` has already turned examples that differ into named `examples`.
  example: first,
  examples: byName(first),
  encoding: mergeEncodings,
  prefixEncoding: positionalEncoding,
  itemEncoding: positionalEncoding,
};

/**
 * Whether a media type such as `application/json; version=2` selects its overload, so that no other's messages use it.
 */
const selectsVersion = (mediaType: string, { selection }: Merger): boolean =>
  !selection.tag && mediaType.includes(';') && mediaVersionOf(mediaType) !== undefined;

/**
 * Returns each overload's entry for a media type: the exact key, or a wider one such as `application/*` that covers it.
 */
function sharesOf(mediaType: string, contents: readonly Share[], merger: Merger): Share[] {
  const isOwn = selectsVersion(mediaType, merger);
  const found: Share[] = [];
  for (const { owner, node } of contents) {
    const media = mediaFor(node, mediaType);
    const isPlain = isOwn && media === tree.get(node, parseMediaType(mediaType).essence);
    if (media && !isPlain) found.push({ owner, node: media });
  }
  return found;
}

export function mergeMediaType(written: readonly Share[], context: MediaContext): Node | undefined {
  const { merger, mediaType } = context;
  let media = resolved(written, 'other', merger);
  if (context.getsTag?.(media, mediaType))
    media = media.map(({ owner, node }) => ({
      owner,
      node: tree.has(node, 'schema') ? node : tree.set(node, 'schema', {}),
    }));
  else if (allSame(media)) return written[0]?.node;
  return mergeObjects(withNamedExamples(media, merger), MEDIA_TYPE, context);
}

const eachMediaType = byName<ContentContext>(({ key: mediaType, objects }, context) =>
  mergeMediaType(sharesOf(mediaType, objects, context.merger), { ...context, mediaType }),
);

export const mergeContent = (field: MergeField, context: ContentContext): Node | undefined =>
  eachMediaType(field, context);
