import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/** The keys of `content` can overlap, as `text/*` and `text/plain` do. Only the most specific applies to a message. */

interface MediaRange {
  /** `type/subtype`, in lower case. */
  readonly essence: string;
  readonly parameters: readonly string[];
}

export function parseMediaType(key: string): MediaRange {
  const [essence = '', ...parameters] = key.toLowerCase().replace(/[\s"]/g, '').split(';');
  return { essence, parameters: parameters.filter(Boolean) };
}

/** Scores how specifically a key matches a media type. Returns -1 if it does not match. */
function closeness(key: string, { essence, parameters }: MediaRange): number {
  const range = parseMediaType(key);
  const [type] = essence.split('/');
  const suffix = /\+[^+]+$/.exec(essence)?.[0] ?? '';
  const level = ['*/*', `${type}/*`, `${type}/*${suffix}`, essence].lastIndexOf(range.essence);
  const applies = level >= 0 && range.parameters.every((parameter) => parameters.includes(parameter));
  return applies ? level * 100 + range.parameters.length : -1;
}

/** Returns the entry of `content` that applies to a media type. */
export function mediaFor(content: Node, mediaType: string): Node | undefined {
  const exact = tree.get(content, mediaType);
  if (exact) return exact;
  const wanted = parseMediaType(mediaType);
  return tree
    .fields(content)
    .map(({ key, value }) => ({ value, score: closeness(key, wanted) }))
    .filter(({ score }) => score >= 0)
    .sort((a, b) => b.score - a.score)[0]?.value;
}

/** Whether a payload of this media type can be one object with properties. A sequence, such as JSON Lines, cannot. */
export const holdsObject = (mediaType: string): boolean =>
  /[/+](?:json|xml|yaml)$|form-(?:urlencoded|data)$|^(?:application|\*)\/\*$/.test(
    parseMediaType(mediaType).essence,
  );
