import { isObject } from './description';

/** How values and media types look on the wire. */

function parse(mediaType) {
  const [essence, ...parameters] = mediaType.toLowerCase().replace(/[\s"]/g, '').split(';');
  return { essence, parameters };
}

/** How closely a key of `content` fits a media type, or -1. */
export function fit(key, mediaType) {
  const [range, sent] = [parse(key), parse(mediaType)];
  const level = ['*/*', `${sent.essence.split('/')[0]}/*`, sent.essence].indexOf(range.essence);
  const applies = level >= 0 && range.parameters.every((each) => sent.parameters.includes(each));
  return applies ? level * 10 + range.parameters.length : -1;
}

/** The entries of `content` that apply: only the most specific, of which there may be several spellings. */
export function mediaFor(content, mediaType) {
  const best = Math.max(0, ...Object.keys(content).map((key) => fit(key, mediaType)));
  return Object.keys(content)
    .filter((key) => fit(key, mediaType) === best)
    .map((key) => content[key]);
}

const SEPARATORS = { spaceDelimited: ' ', pipeDelimited: '|', ssv: ' ', pipes: '|', tsv: '\t' };

/** The text that a parameter, a header or a form field makes of a value, but for its name. */
export function serialise(parameter, value) {
  if (parameter.content)
    return `${parse(Object.keys(parameter.content)[0]).essence} ${JSON.stringify(value)}`;
  const isForm = ['query', 'cookie', undefined].includes(parameter.in);
  const { style = isForm ? 'form' : 'simple', collectionFormat } = parameter;
  const explodes = parameter.type ? collectionFormat === 'multi' : (parameter.explode ?? style === 'form');
  const prefix = { label: '.', matrix: ';=' }[style] ?? '';
  const separator = SEPARATORS[collectionFormat ?? style] ?? ',';
  if (Array.isArray(value)) return prefix + value.join(explodes && style !== 'simple' ? '&=' : separator);
  if (!isObject(value)) return prefix + String(value);
  const pairs = Object.entries(value);
  if (style === 'deepObject') return pairs.map(([key, each]) => `[${key}]=${each}`).join('&');
  return prefix + (explodes ? pairs.map((pair) => pair.join('=')).join('&') : pairs.flat().join(separator));
}

/** The media types that a part of a form may have. */
export function partTypes(encoding, declarations) {
  if (encoding?.contentType) return encoding.contentType.split(',').map((each) => each.trim());
  return declarations.flatMap(({ type, format, items }) => {
    if (type === 'array') return partTypes(undefined, [items]);
    if (type === 'object') return 'application/json';
    return format === 'binary' ? 'application/octet-stream' : type ? 'text/plain' : [];
  });
}
