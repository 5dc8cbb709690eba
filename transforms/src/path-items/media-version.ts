import {
  effectiveParameters,
  requestContent,
  responseContent,
  type Node,
  type Specification,
} from '@oas-xform/core';

export interface MediaVersion {
  /** The media type without its version and its syntax suffix. */
  readonly vendor: string;
  readonly version: string;
}

/** Reads `application/vnd.x.v2+json`, `application/json; version=2` and `application/vnd.x.2024-01-01+json`. */
export function mediaVersionOf(mediaType: string): MediaVersion | undefined {
  const [essence = '', ...parameters] = mediaType.split(';').map((part) => part.trim());
  const parameter = parameters
    .map((each) => /^(?:api-)?(?:version|v)\s*=\s*"?v?([^"]+)"?$/i.exec(each)?.[1])
    .find(Boolean);
  const name = essence.toLowerCase().replace(/\+[^+]*$/, '');
  if (parameter !== undefined)
    return { vendor: /\/(?:vnd|prs|x)\./.test(name) ? name : '', version: parameter };
  const match =
    /^(.+\/(?:vnd|prs|x)[.-].*?)[.+_-](?:v(\d+(?:\.\d+)*(?:-?(?:alpha|beta)\d*)?)|v?(\d{4}-\d\d-\d\d))(?=$|[.+-])/.exec(
      name,
    );
  return match ? { vendor: match[1] ?? '', version: match[3] ?? match[2] ?? '' } : undefined;
}

/** The version that an operation's media types agree on: those of the request, or else those of the responses. */
export function versionOf(operation: Node, pathItem: Node, specification: Specification): string | undefined {
  const request = requestContent(
    operation,
    effectiveParameters(pathItem, operation, specification),
    specification,
  );
  for (const content of [request, responseContent(operation, specification)]) {
    const [version, ...others] = new Set(
      content.flatMap(({ mediaType }) => mediaVersionOf(mediaType)?.version ?? []),
    );
    if (version !== undefined) return others.length === 0 ? version : undefined;
  }
  return undefined;
}

export const labelOfVersion = (version: string): string =>
  /^\d+(?:\.|$|-?(?:alpha|beta))/.test(version) ? `v${version}` : version;
