/** The little that the merge knows of CommonMark, in which descriptions are written. */

/** White space and control characters, but for a single space, which is right as it is. */
const BREAK = /[\s\0-\x1f\x7f-\x9f]{2,}|[^\S ]|[\0-\x1f\x7f-\x9f]/g; // eslint-disable-line no-control-regex

export const oneLine = (text: string): string => text.replace(BREAK, ' ').trim();

/** Plain text stays text: it cannot open a link, a tag or a list. */
export const literal = (text: string): string =>
  oneLine(text).replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');

export function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 || text === '' ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}

export const link = (text: string, url: string): string =>
  `[${text}](${oneLine(url).replace(/[ ()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)})`;

/** What a sentence cannot end inside: a code span, a link, an autolink, strong text. An HTML tag is the last. */
const SPAN =
  /(`+).+?\1|!?\[[^\]]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])|<[a-z]+:[^\s<>]*>|\*\*.+?\*\*|(<\/?[a-z!][^>]*>)/gi;
const LONGEST = 180;
const LOOKED_AT = 600;

/** A link by reference is defined further down, which does not come along. */
function inlined(span: string, markdown: string): string {
  const [, text, label] = /^(!?\[[^\]]*\])\[([^\]]*)\]$/.exec(span) ?? [];
  if (text === undefined) return span;
  const wanted = `[${label || text.slice(1, -1)}]:`.toLowerCase();
  const definition = markdown.split('\n').find((line) => line.trimStart().toLowerCase().startsWith(wanted));
  const [url] = definition?.trimStart().slice(wanted.length).trim().split(/\s/) ?? [];
  return url ? `${text}(${url})` : span;
}

/** The first sentence of a description, as Markdown for one line, if it is short to read. */
export function firstSentence(markdown: string): string | undefined {
  const [paragraph = ''] = markdown
    .slice(0, LOOKED_AT)
    .trimStart()
    .split(/\n\s*\n|\n(?=\s*(?:[-*+] |```|~~~|#|\|))/, 1);
  if (/^(?:```|~~~|\|)/.test(paragraph)) return undefined;
  // Each span stands aside behind one private character, so that a full stop in it ends nothing.
  const spans: string[] = [];
  const masked = oneLine(paragraph.replace(/^(?:#+|>|[-*+]) +/gm, '').replaceAll('\uE000', '')).replace(
    SPAN,
    (span: string, _: string, tag: string | undefined) => {
      if (tag === undefined) spans.push(inlined(span, markdown));
      return tag === undefined ? '\uE000' : /^<\/?(?:p|br|li|div)\b/i.test(tag) ? ' ' : '';
    },
  );
  const line = masked.replace(/ {2,}/g, ' ').trim();
  const end = line.search(/(?<!\b(?:e\.g|i\.e|vs|etc))[.!?](?= |$)/);
  const sentence = end < 0 ? line : line.slice(0, end + 1);
  const isWhole = end >= 0 || paragraph.length < LOOKED_AT - 10;
  return sentence !== '' && sentence.length <= LONGEST && isWhole
    ? sentence.replace(/\uE000/g, () => spans.shift() ?? '')
    : undefined;
}

/** A list for a sentence, cut short. "And 1 more" would save nothing. */
export const some = (names: readonly string[], most = 3): string =>
  names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
