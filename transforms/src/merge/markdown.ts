/** The small part of CommonMark that the merge needs in order to write and shorten descriptions. */

/** Matches runs of white space and control characters, except a single space, which needs no replacing. */
const BREAK = /[\s\0-\x1f\x7f-\x9f]{2,}|[^\S ]|[\0-\x1f\x7f-\x9f]/g; // eslint-disable-line no-control-regex

export const oneLine = (text: string): string => text.replace(BREAK, ' ').trim();

/** Escapes plain text so that Markdown does not read links, tags or emphasis into it. */
export const literal = (text: string): string =>
  oneLine(text).replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');

export function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = fence.length > 1 || text === '' ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}

export const link = (text: string, url: string): string =>
  `[${text}](${oneLine(url).replace(/[ ()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)})`;

/** Matches what no sentence ends inside: a code span, link, autolink, strong text, or (in group 2) an HTML tag. */
const SPAN =
  /(`+).+?\1|!?\[[^\]]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])|<[a-z]+:[^\s<>]*>|\*\*.+?\*\*|(<\/?[a-z!][^>]*>)/gi;
const LONGEST = 180;
const LOOKED_AT = 600;

/**
 * Turns a reference link, `[text][label]`, into an inline link, since its definition is not copied with the sentence.
 */
function inlined(span: string, markdown: string): string {
  const [, text, label] = /^(!?\[[^\]]*\])\[([^\]]*)\]$/.exec(span) ?? [];
  if (text === undefined) return span;
  const wanted = `[${label || text.slice(1, -1)}]:`.toLowerCase();
  const definition = markdown.split('\n').find((line) => line.trimStart().toLowerCase().startsWith(wanted));
  const [url] = definition?.trimStart().slice(wanted.length).trim().split(/\s/) ?? [];
  return url ? `${text}(${url})` : span;
}

/** Returns the first sentence of a description as one line of Markdown, or undefined if it is too long. */
export function firstSentence(markdown: string): string | undefined {
  const [paragraph = ''] = markdown
    .slice(0, LOOKED_AT)
    .trimStart()
    .split(/\n\s*\n|\n(?=\s*(?:[-*+] |```|~~~|#|\|))/, 1);
  if (/^(?:```|~~~|\|)/.test(paragraph)) return undefined;
  // Each span is replaced by a private-use character for now, so that a full stop in it does not end the sentence.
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

/** Lists names for a sentence, as in `a, b, c and 4 more`. It never says "and 1 more", which would save nothing. */
export const listBriefly = (names: readonly string[], most = 3): string =>
  names.length > most + 1
    ? `${names.slice(0, most).join(', ')} and ${names.length - most} more`
    : names.join(', ');
