import { tree, type Node } from '@oas-xform/core';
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
  type Context,
  type Field,
  type Rules,
} from './rules';
import { allTexts } from './texts';
import { inlineUnion } from './unions';

/** The `content` of a body, a response or a parameter, and its Media Type Objects. */

export interface ContentContext extends Context {
  /** What has the content, for messages: `the body`, `the 200 response`. */
  readonly subject: string;
  /** One schema that allows all that those of a media type do. */
  readonly union: (schemas: readonly Share[], mediaType: string) => Node | undefined;
  /** Whether the schemas of a media type are to get the tag, even where they are equal or there are none. */
  readonly getsTag?: (media: readonly Share[], mediaType: string) => boolean;
}

export interface MediaContext extends ContentContext {
  readonly mediaType: string;
}

/** An overload with no schema allows anything. One that describes a sequence in the other way does not mean to. */
function unconstrained(
  { key, values, objects }: Field,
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
  // Examples that differ have their own names by now.
  example: first,
  examples: byName(first),
  encoding: mergeEncodings,
  prefixEncoding: positionalEncoding,
  itemEncoding: positionalEncoding,
};

/** `application/json; version=2` picks its overload, unless a tag does. No other's messages get there. */
const selectsVersion = (mediaType: string, { selection }: Merger): boolean =>
  !selection.tag && mediaType.includes(';') && mediaVersionOf(mediaType) !== undefined;

/** What each overload says of a media type, under that key or under one that the key would shadow. */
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

export const mergeContent = (field: Field, context: ContentContext): Node | undefined =>
  eachMediaType(field, context);
