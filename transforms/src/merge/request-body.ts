import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { mergeContent } from './content';
import type { Merger, Share } from './merger';
import { mergeHeaders } from './parameter';
import {
  allSame,
  first,
  ifAllAgree,
  mergeObjects,
  representative,
  resolved,
  type MergeContext,
  type Rule,
  type Rules,
} from './rules';
import { bodySchema, carriesTag } from './tagged-body';
import { allTexts } from './texts';

/** Merges Request Body Objects, and the body parameters of Swagger 2.0. */

/** Whether a media type's schemas get the tag. One that a single overload has needs it only if `--tag` added it. */
function getsTag(media: readonly Share[], mediaType: string, merger: Merger): boolean {
  const isNeeded =
    media.length > 1 || media.some(({ owner }) => merger.selection.tag?.addedTo.includes(owner));
  return (
    isNeeded &&
    carriesTag(
      media.map(({ node }) => tree.get(node, 'schema')),
      mediaType,
      merger,
    )
  );
}

const required: Rule<MergeContext> = (field, { merger }) => {
  const agreed = ifAllAgree(field, undefined);
  return field.objects.length === merger.overloads.length || !tree.isTrue(agreed) ? agreed : undefined;
};

const REQUEST_BODY: Rules<MergeContext> = {
  description: allTexts,
  required,
  content: (field, { merger }) =>
    mergeContent(field, {
      merger,
      mergeHeaders,
      subject: 'the body',
      union: (schemas, mediaType) => bodySchema(schemas, mediaType, merger),
      getsTag: (media, mediaType) => getsTag(media, mediaType, merger),
    }) ?? first(field, undefined),
};

const BODY_PARAMETER: Rules<MergeContext> = {
  name: first,
  in: first,
  description: allTexts,
  required,
  schema: ({ values }, { merger }) => bodySchema(values, '*/*', merger),
};

/** Builds a body or response that allows anything, for when a `$ref` to one of the originals cannot be followed. */
export function anyPayload(subject: string, written: readonly Share[], merger: Merger): Node {
  merger.widen(`${subject} is anything, since a $ref to it cannot be followed`, written[0]?.node);
  return tree.mapping({
    description: 'Depends on the operation.',
    content: merger.specification.isSwagger ? undefined : { '*/*': {} },
  });
}

export function mergeRequestBody(written: readonly Share[], merger: Merger): Node | undefined {
  const { overloads, selection, specification } = merger;
  const role = specification.isSwagger ? 'parameters' : 'requestBodies';
  const bodies = resolved(written, role, merger);
  if (bodies.some(({ node }) => tree.has(node, '$ref')))
    return allSame(written) ? written[0]?.node : anyPayload('the body', written, merger);
  const holdsForAll =
    bodies.length === overloads.length || !tree.isTrue(tree.get(bodies[0]?.node, 'required'));
  if (selection.tag?.place !== 'body' && holdsForAll && allSame(bodies))
    return representative(written, role, merger);
  return mergeObjects(bodies, specification.isSwagger ? BODY_PARAMETER : REQUEST_BODY, { merger });
}
