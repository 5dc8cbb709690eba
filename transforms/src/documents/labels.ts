import { openapi } from '@oas-xform/core';
import { labelOfVersion } from '../path-items/media-version';

/** How a version shows in the keys, names and files that are made for it. */

const wordOf = (version: string): string => version.replace(/[^\p{L}\p{N}_.~+-]+/gu, '-');

/** What goes into a fragment: `v1.10`, `2024-01-01`, `tickets`. */
export const labelOf = (version: string): string => labelOfVersion(wordOf(version));

/** A label that would be read as a selector has `by-` in front. */
export const isLabelOf = (token: string, version: string): boolean =>
  token === labelOf(version) || token === `by-${labelOf(version)}`;

/** What ends a name: `V1_10`, `V2024_01_01`, `Tickets`. The `_` keeps 1.10 apart from 11.0. */
export function suffixOf(version: string): string {
  const words = version.replace(/^v?(?=\d)/i, 'V').split(/(?<=\d)[.-](?=\d)/);
  return words.map(openapi.pascalCase).join('_') || 'V';
}

/** What stands between the name of a file and its extension. */
export const fileLabelOf = wordOf;
