import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import { parseVersion } from './version-name';

export interface MediaVersion {
  /** The media type without its version and its suffix, such as `application/vnd.x`. Empty if it names no vendor. */
  readonly vendor: string;
  readonly version: string;
}

export type MediaVersionReader = (mediaType: string) => MediaVersion | undefined;

const PARAMETER = /^(?!conversion)(?:[\w.-]*version|(?:[\w.-]*[-_.])?ver|(?:api-)?v)\s*=\s*"?v?([^"]+)"?$/i;

/** The formats whose own definition gives them a `version` parameter, without their suffix. */
const VERSIONED_FORMATS = [
  /\/(?:x-)?vcard$|^text\/(?:calendar|directory)$/,
  /\/openmetrics-text$/,
  /\/(?:vnd\.oai\.|vnd\.aai\.|openapi$|asyncapi$)/,
  /\/(?:vnd\.ogc\.|gml$|city$|(?:x-)?netcdf$)/,
  /\/(?:turtle|trig|n-triples|n-quads|rdf|sparql-(?:query|update|results))$/,
  /\/(?:vnd\.(?:cyclonedx|ipld\.car|sdmx\.)|x\.vnd\.cyclonedx|spdx$|pdf$)/,
];
/** The same for formats that a parameter shows: Prometheus's text, FHIR and signed exchanges. */
const FORMAT_PARAMETER = /^text\/plain;version="?(?:0\.0\.\d|1\.0\.0)"?$|;fhirversion=|\/signed-exchange;v=/;
/** The formats whose name ends in what looks like a version. */
const FORMAT_NAME = /hl7-v\d$|\/vnd\.ims\./;

/** Whether a parameter gives the version of the format, as in `text/vcard; version=4.0`, and not that of the API. */
function isOfFormat(parameter: string, name: string): boolean {
  const plain = parameter.toLowerCase().replaceAll(' ', '');
  return (
    FORMAT_PARAMETER.test(`${name};${plain}`) ||
    (plain.startsWith('version=') && VERSIONED_FORMATS.some((format) => format.test(name)))
  );
}

const NUMBER = String.raw`v(?<number>\d+(?:\.\d+)*(?:p\d+)?)`;
const DATE = String.raw`v?(?<date>\d{4}-\d\d-\d\d)`;
/** A word after the number or date. It may mark a preview, as `-rc.1` does, or name a format, as `.raw` does. */
const WORD = String.raw`(?<word>[.~_-]?[a-z]+(?:\.?\d+)*)?`;
const SUBTYPE = new RegExp(
  String.raw`^(?:application/|(?<vendor>.+/(?:vnd|prs|x)[.-].*?|application/.+?)[.+_-])` +
    String.raw`(?:(?:${NUMBER}|${DATE})${WORD}|(?<=\.)(?<preview>preview|upcoming)$)(?=$|[.+-])`,
);

/** After `v1.` a word such as `draft` or `snapshot` is more often the name of a resource than of a preview. */
const RESOURCE = /^\.(?!(?:alpha|beta|dev|preview|rc|upcoming)(?![a-z]))/;

function versionInName(name: string): MediaVersion | undefined {
  const { vendor = '', number, date, word = '', preview } = SUBTYPE.exec(name)?.groups ?? {};
  const release = number ?? date ?? preview;
  if (release === undefined || FORMAT_NAME.test(name)) return undefined;
  const whole = parseVersion(release + word);
  const isResource = number !== undefined && RESOURCE.test(word);
  if (whole?.isUsual && whole.isPreview && !isResource) return { vendor, version: release + word };
  return /^(?:$|[.-])/.test(word) ? { vendor, version: release } : undefined;
}

/**
 * Reads `application/vnd.x.v2+json`, `application/v2+json`, `application/json; x-api-version=2`,
 * `application/vnd.x.2024-01-01+json` and `application/vnd.x.preview+json`.
 */
export function mediaVersionOf(mediaType: string): MediaVersion | undefined {
  const [essence = '', ...parameters] = mediaType.split(';').map((part) => part.trim());
  const name = essence.toLowerCase().replace(/\+[^+]*$/, '');
  const version = parameters
    .map((each) => (isOfFormat(each, name) ? undefined : PARAMETER.exec(each)?.[1]))
    .find(Boolean);
  if (version === undefined) return versionInName(name);
  return { vendor: /\/(?:vnd|prs|x)\./.test(name) ? name : '', version };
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
