import type { MediaVersionReader } from '../path-items/media-version';

const PARAMETER = /^(?!conversion)(?:[\w.-]*version|(?:[\w.-]*[-_.])?ver|(?:api-)?v)\s*=\s*"?v?([^"]+)"?$/i;

const NUMBER = String.raw`v(\d+(?:\.\d+)*(?:-?(?:alpha|beta)\d*|[.-]preview\d*)?)`;
const DATE = String.raw`v?(\d{4}-\d\d-\d\d(?:[.-]preview)?)`;
const SUBTYPE = new RegExp(
  String.raw`^(?:application/|(.+/(?:vnd|prs|x)[.-].*?|application/.+?)[.+_-])(?:${NUMBER}|${DATE}|(?<=\.)(preview)$)(?=$|[.+-])`,
);

/**
 * Reads a version as the first releases did, which took a format's own version for the API's and knew few previews. It
 * never changes, and serves only to recognise the operations that they split.
 */
export const storedMediaVersionOf: MediaVersionReader = (mediaType) => {
  const [essence = '', ...parameters] = mediaType.split(';').map((part) => part.trim());
  const parameter = parameters.map((each) => PARAMETER.exec(each)?.[1]).find(Boolean);
  const name = essence.toLowerCase().replace(/\+[^+]*$/, '');
  if (parameter !== undefined)
    return { vendor: /\/(?:vnd|prs|x)\./.test(name) ? name : '', version: parameter };
  const [, vendor = '', number, date, preview] = SUBTYPE.exec(name) ?? [];
  const version = number ?? date ?? preview;
  return version === undefined ? undefined : { vendor, version };
};
