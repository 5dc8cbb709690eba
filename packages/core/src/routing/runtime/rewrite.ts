import type { Arrival } from './router';

/** Escapes again what `normalizePath` has decoded. The escapes that it kept stay, and so does half a surrogate pair. */
const escapePathText = (text: string): string =>
  text.replace(/(?:[^%\ud800-\udfff]|[\ud800-\udbff][\udc00-\udfff])+/g, encodeURI);

/** A value becomes one segment, and never a `.` or `..`, which could spell the label of another overload. */
const asSegment = (value: string): string =>
  /^\.\.?$/.test(value) ? value.replace(/\./g, '%2E') : escapePathText(value).replace(/\//g, '%2F');

/** The URL under which a document in `dot-segments` has the overload that a request has reached. */
export function rewrittenUrl({ route, target, values, request }: Arrival): string {
  let slot = 0;
  const pieces = route.template.map((piece) =>
    typeof piece === 'string' ? escapePathText(piece) : asSegment(values[slot++] ?? ''),
  );
  return (target.prefix ?? '') + (route.standsFor ?? pieces.join('')) + request.search;
}
