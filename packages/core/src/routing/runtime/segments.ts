// Most templates can be compared with a path segment by segment, which is far less work than `matchPath`.
import { hasDotDotSegment, templateText, stepsOf } from './path';
import type { Template } from './table';

/**
 * Splits a path: `/a/b` gives `a` and `b`, and `/` gives one empty segment. Use it only for requests. If the table's
 * arrays were allocated here too, V8 would treat all of them as long-lived, which halves the router's speed.
 */
export function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  let start = 1;
  for (let end = path.indexOf('/', start); end >= 0; end = path.indexOf('/', start)) {
    segments.push(path.slice(start, end));
    start = end + 1;
  }
  segments.push(path.slice(start));
  return segments;
}

/** A template in which every slot takes whole segments, and at most one takes several. */
export interface PlainTemplate {
  /** Each is literal text, `*` or `**`. */
  readonly parts: readonly string[];
  /** The positions of the slots among the parts. */
  readonly slots: readonly number[];
  /** The position of `**`, or the number of parts if there is none. */
  readonly span: number;
}

/**
 * Returns undefined for a template that is not plain, such as `/{name}.json`, `/{name=shelves/*}` or `/{a+}/-/{b+}`.
 */
export function plainTemplate(template: Template): PlainTemplate | undefined {
  const outline = templateText(stepsOf(template));
  const parts = outline.split('/').slice(1);
  const slots = parts.flatMap((part, at) => (part === '*' || part === '**' ? [at] : []));
  const takes = template.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.takes]));
  const isPlain =
    outline.startsWith('/') &&
    template.every((piece) => (typeof piece === 'string' ? !piece.includes('*') : !piece.pattern)) &&
    takes.join() === slots.map((at) => parts[at]).join() &&
    parts.indexOf('**') === parts.lastIndexOf('**');
  return isPlain
    ? { parts, slots, span: parts.includes('**') ? parts.indexOf('**') : parts.length }
    : undefined;
}

/** Works like `matchPath`, for segments that are already known to match the parts before `span`. */
export function matchSegments(
  { parts, slots, span }: PlainTemplate,
  segments: readonly string[],
): string[] | undefined {
  if (span === parts.length) return slots.map((at) => segments[at] ?? '');
  const surplus = segments.length - parts.length;
  if (surplus < 0) return undefined;
  for (let at = parts.length - 1; at > span; at--) {
    const segment = segments[at + surplus];
    if (parts[at] === '*' ? segment === '' : segment !== parts[at]) return undefined;
  }
  const spanned = segments.slice(span, span + surplus + 1).join('/');
  if (spanned === '' || hasDotDotSegment(spanned)) return undefined;
  return slots.map((at) => (at === span ? spanned : (segments[at < span ? at : at + surplus] ?? '')));
}
