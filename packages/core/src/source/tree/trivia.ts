/** The spaces, line ends and comments between nodes. */

/**
 * This comment ends a block scalar that would otherwise swallow the blank lines or comments that an edit put after it.
 * The printer writes it where needed, and the reader assigns it to no node.
 */
export const SCALAR_GUARD = '# (end of text)';

const GUARD_LINE = / *# \(end of text\)\r?\n/y;

export function skipGuard(text: string, offset: number): number {
  let at = offset;
  while (text.charCodeAt(at) === 32) at++;
  if (text.charCodeAt(at) !== 35) return offset;
  GUARD_LINE.lastIndex = offset;
  return GUARD_LINE.test(text) ? GUARD_LINE.lastIndex : offset;
}

export const nextLine = (text: string, offset: number): number =>
  text.indexOf('\n', offset) + 1 || text.length;

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

/** Returns the offset of the next character that is neither white space nor part of a comment. */
export function skipTrivia(text: string, offset: number): number {
  for (;;) {
    const code = text.charCodeAt(offset);
    if (code === 32 || code === 10 || code === 13 || code === 9) offset++;
    else if (code === 35) offset = nextLine(text, offset);
    else return offset;
  }
}

/** From the start of a line, skips the comments indented deeper than `column`, and the blank lines between them. */
export function skipCommentsUnder(text: string, offset: number, column: number): number {
  let stop = offset;
  for (let line = offset; line < text.length;) {
    let at = line;
    let code = text.charCodeAt(at);
    while (code === 32 || code === 9 || code === 13) code = text.charCodeAt(++at);
    if (code === 10) line = at + 1;
    else if (code === 35 && at - line > column) stop = line = nextLine(text, at);
    else break;
  }
  return stop;
}

const SPACES: string[] = [];

/** Returns a cached string of spaces, which is fast to compare and to use as a key. */
export const spaces = (count: number): string => (SPACES[count] ??= ' '.repeat(count));

export const deeper = (indentation: string, step: string): string =>
  indentation === spaces(indentation.length) && step === spaces(step.length)
    ? spaces(indentation.length + step.length)
    : indentation + step;

/** Returns the spaces and tabs that start at an offset. */
export function indentationFrom(text: string, start: number): string {
  let end = start;
  while (text.charCodeAt(end) === 32) end++;
  if (text.charCodeAt(end) !== 9) return spaces(end - start);
  for (let code = 9; code === 32 || code === 9;) code = text.charCodeAt(++end);
  return text.slice(start, end);
}

export const indentationAt = (text: string, offset: number): string =>
  indentationFrom(text, lineStart(text, offset));

/** Extracts the comments from a text, which must not contain a scalar. */
export const commentsIn = (trivia: string): string[] =>
  (trivia.includes('#') ? trivia.match(/(?<=^|[\s,[{])#[^\r\n]*/g) : undefined) ?? [];

/**
 * Moves every line but the first from one indentation to another. Blank lines, and comments to the left of `from`, stay
 * where they are, so that moving back restores them. A line with a tab does move, since not every parser takes it for
 * blank.
 */
export function reindent(text: string, from: string, to: string): string {
  if (from === to || !text.includes('\n')) return text;
  return text.replace(indentationPattern(from), `\n${to}`);
}

/** Works like `reindent` for text that ends where a node or bracket begins, so its blank last line moves too. */
export function reindentGap(gap: string, from: string, to: string): string {
  const line = from === to ? -1 : lastLineFeed(gap);
  if (line < 0) return gap;
  const last = gap.startsWith(from, line + 1)
    ? `\n${to}${gap.slice(line + 1 + from.length)}`
    : gap.slice(line);
  return reindent(gap.slice(0, line), from, to) + last;
}

/** Finds the last line feed of a gap. Gaps are short, so a plain loop is enough. */
export function lastLineFeed(gap: string): number {
  let at = gap.length - 1;
  while (at >= 0 && gap.charCodeAt(at) !== 10) at--;
  return at;
}

const patterns = new Map<string, RegExp>();

function indentationPattern(indentation: string): RegExp {
  let pattern = patterns.get(indentation);
  if (!pattern) patterns.set(indentation, (pattern = new RegExp(`\\n${indentation}(?= *[^ \\r\\n])`, 'g')));
  return pattern;
}

/** Works like `reindent` for a block scalar, in which a line of spaces can be content. */
export function reindentLiteral(text: string, from: string, to: string): string {
  if (from === to) return text;
  return text.replace(/\n( *)(?=([^\n]?))/g, (line, spaces: string, next: string) => {
    const blank = next === '' || next === '\r';
    if (spaces.length > from.length || (spaces.length === from.length && !blank)) {
      return `\n${to}${spaces.slice(from.length)}`;
    }
    return blank && spaces.length > to.length ? '\n' : line;
  });
}
