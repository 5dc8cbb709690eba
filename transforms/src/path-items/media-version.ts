import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';

export interface MediaVersion {
  /** The media type without its version and its suffix, such as `application/vnd.x`. Empty if it names no vendor. */
  readonly vendor: string;
  readonly version: string;
}

const PARAMETER = /^(?!conversion)(?:[\w.-]*version|(?:[\w.-]*[-_.])?ver|(?:api-)?v)\s*=\s*"?v?([^"]+)"?$/i;

const NUMBER = String.raw`v(\d+(?:\.\d+)*(?:-?(?:alpha|beta)\d*|[.-]preview\d*)?)`;
const DATE = String.raw`v?(\d{4}-\d\d-\d\d(?:[.-]preview)?)`;
/** Captures the vendor, and then the version as a number, a date or `preview`. */
const SUBTYPE = new RegExp(
  String.raw`^(?:application/|(.+/(?:vnd|prs|x)[.-].*?|application/.+?)[.+_-])(?:${NUMBER}|${DATE}|(?<=\.)(preview)$)(?=$|[.+-])`,
);

/**
 * Reads `application/vnd.x.v2+json`, `application/v2+json`, `application/json; x-api-version=2`,
 * `application/vnd.x.2024-01-01+json` and `application/vnd.x.preview+json`.
 */
export function mediaVersionOf(mediaType: string): MediaVersion | undefined {
  const [essence = '', ...parameters] = mediaType.split(';').map((part) => part.trim());
  const parameter = parameters.map((each) => PARAMETER.exec(each)?.[1]).find(Boolean);
  const name = essence.toLowerCase().replace(/\+[^+]*$/, '');
  if (parameter !== undefined)
    return { vendor: /\/(?:vnd|prs|x)\./.test(name) ? name : '', version: parameter };
  const [, vendor = '', number, date, preview] = SUBTYPE.exec(name) ?? [];
  const version = number ?? date ?? preview;
  return version === undefined ? undefined : { vendor, version };
}

/** Returns the version of an operation's request media types, or else of its responses'. Undefined if they disagree. */
export function versionOf(operation: Node, pathItem: Node, specification: Specification): string | undefined {
  const parameters = openapi.effectiveParameters(pathItem, operation, specification);
  const request = openapi.requestContent(operation, parameters, specification);
  for (const content of [request, openapi.responseContent(operation, specification)]) {
    const [version, ...others] = new Set(
      content.flatMap(({ mediaType }) => mediaVersionOf(mediaType)?.version ?? []),
    );
    if (version !== undefined) return others.length === 0 ? version : undefined;
  }
  return undefined;
}

export const labelOfVersion = (version: string): string =>
  /^\d+(?:\.|$|-?(?:alpha|beta|preview))/.test(version) ? `v${version}` : version;
