import * as openapi from '@oas-xform/core/openapi';
import { labelOfVersion } from '../path-items/media-version';

/** Formats a version for use in path keys, component names and file names. */

const wordOf = (version: string): string => version.replace(/[^\p{L}\p{N}_.~+-]+/gu, '-');

/** Returns the label for a fragment, such as `v1.10`, `2024-01-01` or `tickets`. */
export const labelOf = (version: string): string => labelOfVersion(wordOf(version));

/** Whether a token is a version's label. A label that would be read as a selector has `by-` in front. */
export const isLabelOf = (token: string, version: string): boolean =>
  token === labelOf(version) || token === `by-${labelOf(version)}`;

/** Returns the suffix for a name, such as `V1_10`, `V2024_01_01` or `Tickets`. The `_` keeps 1.10 apart from 11.0. */
export function suffixOf(version: string): string {
  const words = version.replace(/^v?(?=\d)/i, 'V').split(/(?<=\d)[.-](?=\d)/);
  return words.map(openapi.pascalCase).join('_') || 'V';
}

/** Returns the part that goes between a file's name and its extension. */
export const fileLabelOf = wordOf;
