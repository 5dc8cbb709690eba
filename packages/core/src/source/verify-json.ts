import { sameData } from './compare';
import { isPristine, newScalar, type Collection, type Node, type Scalar } from './node';
import type { Origin } from './origin';
import { decodeString, LITERAL, stringEnd } from './scan-json';

/**
 * Whether `text` is JSON for the tree. It follows the two side by side, which is much quicker than reading the
 * text into a second tree. Each step is given an offset, and gives the one after what it found, or `WRONG`.
 */
export const isJsonOf = (root: Node, text: string): boolean =>
  skipSpace(text, value(root, text, 0)) === text.length;

/** No character stands here, so every later step fails too. */
const WRONG = -1;
const [QUOTE, COMMA, COLON, LINE_FEED, SPACE] = [34, 44, 58, 10, 32];

function skipSpace(text: string, offset: number): number {
  let at = offset;
  while (at >= 0 && at < text.length && text.charCodeAt(at) <= SPACE) at++;
  return at;
}

function mark(code: number, text: string, offset: number): number {
  const at = skipSpace(text, offset);
  return text.charCodeAt(at) === code ? at + 1 : WRONG;
}

function string(expected: string, text: string, offset: number): number {
  const start = mark(QUOTE, text, offset) - 1;
  if (start < 0) return WRONG;
  const end = stringEnd(text, start);
  return decodeString(text, start, end) === expected ? end : WRONG;
}

/** What was read is valid, and stays so at any indentation, since no string of it holds a line feed. */
function copy({ source, start, end }: Origin, text: string, offset: number): number {
  const original = source.text;
  if (text.slice(offset, offset + end - start) === original.slice(start, end)) return offset + end - start;
  let at = offset;
  for (let from = start; from < end;) {
    const code = original.charCodeAt(from++);
    if (code !== text.charCodeAt(at++)) return WRONG;
    if (code !== LINE_FEED) continue;
    from = skipSpace(original, from);
    at = skipSpace(text, at);
  }
  return at;
}

function collection({ kind, entries }: Collection, text: string, offset: number): number {
  const brackets = kind === 'mapping' ? '{}' : '[]';
  let at = mark(brackets.charCodeAt(0), text, offset);
  let isFirst = true;
  for (const entry of entries) {
    if (!isFirst) at = mark(COMMA, text, at);
    if (kind === 'mapping') at = mark(COLON, text, string(entry.key, text, at));
    at = value(entry.value, text, at);
    isFirst = false;
  }
  return mark(brackets.charCodeAt(1), text, at);
}

function literal(node: Scalar, text: string, offset: number): number {
  LITERAL.lastIndex = offset;
  const found = LITERAL.exec(text)?.[0];
  if (found === undefined) return WRONG;
  const type = /^[tf]/.test(found) ? 'boolean' : found === 'null' ? 'null' : 'number';
  return sameData(node, newScalar(type, found)) ? offset + found.length : WRONG;
}

function value(node: Node, text: string, offset: number): number {
  if (offset === WRONG || node.kind === 'alias' || node.tag !== undefined) return WRONG;
  const at = skipSpace(text, offset);
  if (isPristine(node) && node.origin.source.format === 'json') return copy(node.origin, text, at);
  if (node.kind !== 'scalar') return collection(node, text, at);
  return node.type === 'string' ? string(node.text, text, at) : literal(node, text, at);
}
