import type { Content, Specification } from '@oas-xform/core';
import type * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mediaVersionOf } from '../../path-items/media-version';
import { DEFAULT, inOrder, sameVersion, servedTo } from './order';

/** Returns the version that a media type names, as a list of one or none. */

const namedBy = ({ mediaType }: Content): string[] => [mediaVersionOf(mediaType)?.version ?? []].flat();

/** Returns a media type's versions. One that names none takes those of siblings with its schema, or is the default. */
function versionsOf(content: Content, siblings: readonly Content[]): string[] {
  const own = namedBy(content);
  if (own.length > 0) return own;
  const shared = siblings.filter(({ schema }) => tree.sameData(schema, content.schema)).flatMap(namedBy);
  return shared.length > 0 ? shared : [DEFAULT];
}

/** Returns the versions of one body or response, or none if no media type of it names one. */
export const contentVersions = (list: readonly Content[]): string[] =>
  list.some((content) => namedBy(content).length > 0)
    ? inOrder(list.flatMap((content) => versionsOf(content, list)))
    : [];

/** Returns `json` for both `application/json` and `application/vnd.x.v2+json; charset=utf-8`. */
const syntaxOf = ({ mediaType }: Content): string => mediaType.replace(/\s*;.*/, '').replace(/.*[/+]/, '');

/** Returns the media types of one body or response that a client of version `wanted` uses. */
export function mediaTypesFor(wanted: string, list: readonly Content[]): string[] {
  const served = servedTo(wanted, contentVersions(list)) ?? DEFAULT;
  const own = list.filter((content) => versionsOf(content, list).some((each) => sameVersion(each, served)));
  // `text/csv` beside versioned JSON is another format for all versions, so it always stays.
  const isOtherFormat = (content: Content): boolean =>
    versionsOf(content, list).includes(DEFAULT) && own.every((each) => syntaxOf(each) !== syntaxOf(content));
  return list
    .filter((content) => own.includes(content) || isOtherFormat(content))
    .map((each) => each.mediaType);
}

export const isSuccess = (status: string): boolean => /^[23]/.test(status);

export interface MediaVersions {
  readonly request: readonly string[];
  readonly success: readonly string[];
  readonly byStatus: ReadonlyMap<string, readonly string[]>;
}

export function mediaVersionsOf(
  { operation, parameters }: Pick<model.Overload, 'operation' | 'parameters'>,
  specification: Specification,
): MediaVersions {
  const answers = openapi.responseContent(operation, specification);
  const byStatus = new Map(
    [...new Set(answers.map(({ status }) => status))].map((status) => [
      status,
      contentVersions(answers.filter((answer) => answer.status === status)),
    ]),
  );
  return {
    request: contentVersions(openapi.requestContent(operation, parameters, specification)),
    success: inOrder([...byStatus].flatMap(([status, versions]) => (isSuccess(status) ? versions : []))),
    byStatus,
  };
}

/** Returns the versions for which an operation has both a request and a success response. */
export function usableVersions({ request, success }: MediaVersions): string[] {
  const sides = [request, success].filter((side) => side.length > 0);
  return inOrder(sides.flat()).filter((version) =>
    sides.every((side) => servedTo(version, side) !== undefined),
  );
}
