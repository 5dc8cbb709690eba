import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../../limits';
import { wordAt } from '../tree/common-words';
import type { Source } from '../tree/node';
import { invalidSyntax, tooDeep } from '../syntax-error';
import { nextLine } from '../tree/trivia';

/**
 * An index of brackets. For the nth opening bracket, item `2n` is the offset after its closing bracket, and item
 * `2n + 1` is the number of the first opening bracket after that.
 */
export type Brackets = Int32Array;

/** Returns the offset after the string whose opening quote is at `quote`. */
export function stringEnd(text: string, quote: number): number {
  for (let at = text.indexOf('"', quote + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

export const decodeString = (text: string, start: number, end: number): string =>
  withoutEscapes(wordAt(text, start + 1, end - 1));

/** Decodes the text between the quotes of a JSON string. */
export function withoutEscapes(inner: string): string {
  if (!inner.includes('\\')) return inner;
  const escaped = inner.replace(/\p{Cc}/gu, (raw) => JSON.stringify(raw).slice(1, -1));
  return JSON.parse(`"${escaped}"`) as string;
}

/** Throws a syntax error. The scan only knows that something is wrong, so a full parser is run to say what. */
function refuse(source: Source, offset: number): never {
  const onError = (code: Parameters<typeof printParseErrorCode>[0], at: number): never => {
    throw invalidSyntax(
      source,
      at,
      printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    );
  };
  visit(source.text, { onError }, { disallowComments: true });
  throw invalidSyntax(source, offset, 'unexpected character');
}

export const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function checkEscapes(source: Source): void {
  const { text } = source;
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2)) {
    const code = text.charCodeAt(at + 1);
    if (code === 110 || code === 34) continue;
    ESCAPE.lastIndex = at;
    if (!ESCAPE.test(text)) refuse(source, at);
  }
}

/** The kinds of token that the scan can expect next. */
const [VALUE, KEY, COLON, COMMA] = [0, 1, 2, 3];

/**
 * Validates JSON and finds where each bracket closes, in one pass that allocates no objects. `JSON.parse` would cost
 * more than the rest of most conversions, and reports neither offsets nor repeated keys. A raw tab or other control
 * character inside a string is accepted and kept.
 */
export function scanJson(source: Source): Brackets {
  const { text } = source;
  checkEscapes(source);
  let brackets = new Int32Array(1024);
  /** For each open bracket, twice its number, plus one if it is a brace. */
  const open = new Int32Array(LIMITS.nesting + 1);
  const keys = new OpenKeys(source);
  let [count, depth, expected, lineEnd] = [0, 0, VALUE, 0];
  let isEmpty = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 32 || code === 10 || code === 9 || code === 13) continue;
    if (code === 34) {
      const end = stringEnd(text, at);
      if (at >= lineEnd) lineEnd = nextLine(text, at);
      if (expected > KEY || end >= lineEnd) refuse(source, at);
      if (expected === KEY) keys.add(at, end, depth);
      expected = expected === KEY ? COLON : COMMA;
      at = end - 1;
    } else if (code === 58) expected = expected === COLON ? VALUE : refuse(source, at);
    else if (code === 44)
      expected = expected === COMMA && depth > 0 ? (open[depth] as number) & 1 : refuse(source, at);
    else if (code === 123 || code === 91) {
      if (expected !== VALUE) refuse(source, at);
      if (++depth > LIMITS.nesting) throw tooDeep(source, at);
      expected = code === 123 ? KEY : VALUE;
      open[depth] = count++ * 2 + expected;
      keys.enter(depth);
      if (count * 2 > brackets.length) {
        const larger = new Int32Array(brackets.length * 4);
        larger.set(brackets);
        brackets = larger;
      }
      isEmpty = true;
      continue;
    } else if (code === 125 || code === 93) {
      const opening = open[depth] as number;
      if (depth === 0 || (expected !== COMMA && !isEmpty) || (opening & 1) !== (code === 125 ? 1 : 0))
        refuse(source, at);
      brackets[opening & ~1] = at + 1;
      brackets[opening | 1] = count;
      keys.leave(depth--);
      expected = COMMA;
    } else {
      LITERAL.lastIndex = at;
      if (expected !== VALUE || !LITERAL.test(text)) refuse(source, at);
      at = LITERAL.lastIndex - 1;
      expected = COMMA;
    }
    isEmpty = false;
  }
  return depth > 0 || expected !== COMMA ? refuse(source, text.length) : brackets;
}

const MOST_COMPARED = 12;

/**
 * Detects repeated keys in the open objects. A small object's keys are compared in the text, without making strings.
 */
class OpenKeys {
  private readonly spans = new Int32Array((LIMITS.nesting + 1) * MOST_COMPARED * 2);
  private readonly counts = new Int32Array(LIMITS.nesting + 1);
  private readonly sets = new Map<number, Set<string>>();

  constructor(private readonly source: Source) {}

  enter(depth: number): void {
    this.counts[depth] = 0;
  }

  leave(depth: number): void {
    if (this.counts[depth] === MOST_COMPARED) this.sets.delete(depth);
  }

  add(start: number, end: number, depth: number): void {
    const { spans, counts } = this;
    const { text } = this.source;
    const base = depth * MOST_COMPARED * 2;
    const top = base + (counts[depth] as number) * 2;
    if (counts[depth] === MOST_COMPARED) return this.addToSet(start, end, depth, base, top);
    for (let at = base; at < top; at += 2) {
      const other = spans[at] as number;
      if ((spans[at + 1] as number) - other !== end - start) continue;
      let same = 1;
      while (start + same < end && text.charCodeAt(other + same) === text.charCodeAt(start + same)) same++;
      if (start + same === end) this.source.repeatedKeys.add(start);
    }
    spans[top] = start;
    spans[top + 1] = end;
    counts[depth] = (top - base) / 2 + 1;
  }

  private addToSet(start: number, end: number, depth: number, base: number, top: number): void {
    const { text } = this.source;
    let set = this.sets.get(depth);
    if (!set) {
      this.sets.set(depth, (set = new Set()));
      for (let at = base; at < top; at += 2) set.add(text.slice(this.spans[at], this.spans[at + 1]));
    }
    const key = text.slice(start, end);
    if (set.has(key)) this.source.repeatedKeys.add(start);
    set.add(key);
  }
}
