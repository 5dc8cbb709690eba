import { sameData } from '../tree/compare';
import {
  isPristine,
  newScalar,
  type Collection,
  type Entry,
  type Node,
  type Scalar,
  type Origin,
} from '../tree/node';
import { LITERAL, stringEnd, withoutEscapes } from './scan';

/** What has to come next in a collection: a member, the value of a key, or a comma. */
type Due = 'member' | 'value' | 'comma';

interface Open {
  readonly kind: Collection['kind'] | 'root';
  readonly entries: readonly Pick<Entry, 'key' | 'value'>[];
  index: number;
  due: Due;
}

/** Returned instead of an offset when the text does not match the tree. */
const WRONG = -1;
const [LINE_FEED, SPACE] = [10, 32];

/**
 * Checks that a JSON text matches a tree. It walks the two side by side, which is much faster than parsing the text
 * into a second tree. The text comes in chunks, which must end between tokens, but not before a colon or inside an
 * unedited node.
 */
export class JsonCheck {
  private readonly open: Open[];
  private isWrong = false;

  constructor(root: Node) {
    this.open = [{ kind: 'root', entries: [{ key: '', value: root }], index: 0, due: 'value' }];
  }

  /** Whether the chunks so far are exactly the whole tree. */
  get passes(): boolean {
    return !this.isWrong && this.open.length === 1 && this.open[0]?.due === 'comma';
  }

  read(chunk: string): void {
    for (let at = 0; !this.isWrong && (at = skipSpace(chunk, at)) < chunk.length;) {
      at = this.step(chunk, at);
      this.isWrong = at === WRONG;
    }
  }

  /** Consumes the token that must come next, and returns the offset after it. */
  private step(text: string, at: number): number {
    const holder = this.open[this.open.length - 1] as Open;
    const { kind, entries, index, due } = holder;
    if (index === entries.length) {
      this.open.pop();
      return kind !== 'root' && text[at] === (kind === 'mapping' ? '}' : ']') ? at + 1 : WRONG;
    }
    if (due === 'comma') {
      holder.due = 'member';
      return text[at] === ',' ? at + 1 : WRONG;
    }
    const entry = entries[index] as Entry;
    if (due === 'member' && kind === 'mapping') {
      holder.due = 'value';
      return head(entry.key, text, at);
    }
    holder.due = 'comma';
    holder.index++;
    return this.value(entry.value, text, at);
  }

  private value(node: Node, text: string, at: number): number {
    if (node.kind === 'alias' || node.tag !== undefined) return WRONG;
    if (isPristine(node) && node.origin.source.format === 'json') return copy(node.origin, text, at);
    if (node.kind === 'scalar')
      return node.type === 'string' ? string(node.text, text, at) : literal(node, text, at);
    this.open.push({ kind: node.kind, entries: node.entries, index: 0, due: 'member' });
    return text[at] === (node.kind === 'mapping' ? '{' : '[') ? at + 1 : WRONG;
  }
}

function skipSpace(text: string, offset: number): number {
  let at = offset;
  while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
  return at;
}

function string(expected: string, text: string, start: number): number {
  if (text[start] !== '"') return WRONG;
  const end = stringEnd(text, start);
  return withoutEscapes(text.slice(start + 1, end - 1)) === expected ? end : WRONG;
}

/** Consumes a key and its colon. */
function head(key: string, text: string, start: number): number {
  const end = string(key, text, start);
  const colon = end === WRONG ? WRONG : skipSpace(text, end);
  return text[colon] === ':' ? colon + 1 : WRONG;
}

function literal(node: Scalar, text: string, start: number): number {
  LITERAL.lastIndex = start;
  const found = LITERAL.exec(text)?.[0];
  if (found === undefined) return WRONG;
  const type = /^[tf]/.test(found) ? 'boolean' : found === 'null' ? 'null' : 'number';
  return sameData(node, newScalar(type, found)) ? start + found.length : WRONG;
}

/**
 * Consumes an unedited node by comparing it with its source. Indentation is ignored, since JSON strings span no lines.
 */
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
