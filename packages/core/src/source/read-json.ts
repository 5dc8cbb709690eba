import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../limits';
import type { Entry, Node } from './node';
import { Origin, type Source } from './origin';
import { invalidSyntax, repeatedKey, tooDeep } from './syntax-error';
import { skipTrivia } from './trivia';

/**
 * Reads JSON into the positioned tree. One pass finds where each bracket closes; a collection's entries are
 * made when first asked for, which for most of a large document is never.
 */
export function readJson(source: Source): Node {
  const brackets = matchBrackets(source);
  checkSyntax(source);
  const origin = new Origin(source, 'root', 0, 0, -1);
  const root = valueAt(origin, skipTrivia(source.text, 0), brackets, 0);
  origin.stop = source.text.length;
  return root;
}

function checkSyntax(source: Source): void {
  try {
    JSON.parse(source.text);
  } catch {
    // The engine's own message often has no position.
    const onError = (code: Parameters<typeof printParseErrorCode>[0], offset: number): never => {
      throw invalidSyntax(
        source,
        offset,
        printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase(),
      );
    };
    visit(source.text, { onError }, { disallowComments: true });
    throw invalidSyntax(source, 0, 'unexpected character');
  }
}

/** For the nth opening bracket: at `2n` the offset after its partner, at `2n + 1` the number of the next one outside. */
type Brackets = Int32Array;

function stringEnd(text: string, quote: number): number {
  for (let at = text.indexOf('"', quote + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === 92) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return text.length;
}

function decode(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  return inner.includes('\\') ? (JSON.parse(text.slice(start, end)) as string) : inner;
}

/** Also finds repeated keys and runaway nesting, which `JSON.parse` lets through. */
function matchBrackets(source: Source): Brackets {
  const { text } = source;
  let brackets = new Int32Array(1024);
  let count = 0;
  const open: number[] = [];
  const keys = new OpenKeys(source);
  let [start, end] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      start = at;
      end = stringEnd(text, at);
      at = end - 1;
    } else if (code === 58) keys.add(start, end);
    else if (code === 123 || code === 91) {
      if (open.push(count++) > LIMITS.nesting) throw tooDeep(source, at);
      keys.enter();
      if (count * 2 > brackets.length) {
        const larger = new Int32Array(brackets.length * 4);
        larger.set(brackets);
        brackets = larger;
      }
    } else if (code === 125 || code === 93) {
      const index = open.pop() ?? 0;
      brackets[index * 2] = at + 1;
      brackets[index * 2 + 1] = count;
      keys.leave();
    }
  }
  return brackets;
}

/** The keys of the objects that are open. Small objects are compared in place, without making strings. */
class OpenKeys {
  private readonly spans: number[] = [];
  private used = 0;
  private readonly bases: number[] = [];
  private readonly sets: (Set<string> | undefined)[] = [];

  constructor(private readonly source: Source) {}

  enter(): void {
    this.sets[this.bases.push(this.used) - 1] = undefined;
  }

  leave(): void {
    this.used = this.bases.pop() ?? 0;
  }

  add(start: number, end: number): void {
    const { spans, source } = this;
    const { text } = source;
    const level = this.bases.length - 1;
    const base = this.bases[level] ?? 0;
    let set = this.sets[level];
    if (!set && this.used - base > 24) {
      set = this.sets[level] = new Set();
      for (let at = base; at < this.used; at += 2) set.add(text.slice(spans[at], spans[at + 1]));
    }
    if (set) {
      if (set.size === set.add(text.slice(start, end)).size) this.refuse(start, end);
      return;
    }
    for (let at = base; at < this.used; at += 2) {
      const other = spans[at] ?? 0;
      if ((spans[at + 1] ?? 0) - other !== end - start) continue;
      if (
        text.charCodeAt(other + 1) === text.charCodeAt(start + 1) &&
        text.startsWith(text.slice(start, end), other)
      ) {
        this.refuse(start, end);
      }
    }
    spans[this.used++] = start;
    spans[this.used++] = end;
  }

  private refuse(start: number, end: number): never {
    checkSyntax(this.source);
    throw repeatedKey(this.source, start, decode(this.source.text, start, end));
  }
}

const LITERAL = /[^\s,\]}]+/y;

function valueAt(origin: Origin, start: number, brackets: Brackets, index: number): Node {
  const { text } = origin.source;
  const first = text[start];
  origin.start = origin.body = start;
  if (first === '{' || first === '[') {
    origin.end = brackets[index * 2] ?? 0;
    origin.node = new LazyCollection(first === '{' ? 'mapping' : 'sequence', origin, brackets, index);
  } else if (first === '"') {
    origin.end = stringEnd(text, start);
    origin.node = { kind: 'scalar', type: 'string', text: decode(text, start, origin.end), origin };
  } else {
    LITERAL.lastIndex = start;
    LITERAL.test(text);
    origin.end = LITERAL.lastIndex;
    const type = first === 'n' ? 'null' : first === 't' || first === 'f' ? 'boolean' : 'number';
    origin.node = { kind: 'scalar', type, text: text.slice(start, origin.end), origin };
  }
  origin.stop = origin.end;
  return origin.node;
}

class LazyCollection {
  readonly style = 'flow';
  private read: Entry[] | undefined = undefined;

  constructor(
    readonly kind: 'mapping' | 'sequence',
    readonly origin: Origin,
    private readonly brackets: Brackets,
    private readonly index: number,
  ) {}

  get entries(): readonly Entry[] {
    return (this.read ??= this.readEntries());
  }

  private readEntries(): Entry[] {
    const { source, start, end } = this.origin;
    const { text } = source;
    const entries: Entry[] = [];
    let child = this.index + 1;
    let lead = start + 1;
    for (let at = skipTrivia(text, lead); at < end - 1;) {
      const origin = new Origin(source, 'flow', lead, at, -1);
      origin.parent = this.origin;
      origin.keyEnd = origin.slot = at;
      if (this.kind === 'mapping') {
        origin.keyEnd = stringEnd(text, at);
        origin.key = decode(text, at, origin.keyEnd);
        origin.slot = skipTrivia(text, origin.keyEnd) + 1;
      }
      const value = valueAt(origin, skipTrivia(text, origin.slot), this.brackets, child);
      if (value.kind !== 'scalar') child = this.brackets[child * 2 + 1] ?? 0;
      entries.push({ key: origin.key, value, origin });
      lead = origin.end;
      at = skipTrivia(text, lead);
      if (text[at] === ',') at = skipTrivia(text, at + 1);
    }
    return entries;
  }
}
