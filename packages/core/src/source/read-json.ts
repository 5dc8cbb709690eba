import { commonKey } from './common-keys';
import { newEntry, newScalar, type Entry, type Node } from './node';
import { Origin, type Source } from './origin';
import { decodeString, LITERAL, scanJson, stringEnd, type Brackets } from './scan-json';
import { skipTrivia } from './trivia';

/**
 * Reads JSON into the positioned tree. One pass finds where each bracket closes; a collection's entries are
 * made when first asked for, which for most of a large document is never.
 */
export function readJson(source: Source): Node {
  const brackets = scanJson(source);
  const origin = new Origin(source, 'root', 0, 0, -1);
  const root = valueAt(origin, skipTrivia(source.text, 0), brackets, 0);
  origin.stop = source.text.length;
  return root;
}

function valueAt(origin: Origin, start: number, brackets: Brackets, index: number): Node {
  const { text } = origin.source;
  const first = text[start];
  origin.start = origin.body = start;
  if (first === '{' || first === '[') {
    origin.end = brackets[index * 2] ?? 0;
    origin.node = new LazyCollection(first === '{' ? 'mapping' : 'sequence', origin, brackets, index);
  } else if (first === '"') {
    origin.end = stringEnd(text, start);
    origin.node = newScalar('string', decodeString(text, start, origin.end), origin);
  } else {
    LITERAL.lastIndex = start;
    LITERAL.test(text);
    origin.end = LITERAL.lastIndex;
    const type = first === 'n' ? 'null' : first === 't' || first === 'f' ? 'boolean' : 'number';
    origin.node = newScalar(type, text.slice(start, origin.end), origin);
  }
  origin.stop = origin.end;
  return origin.node;
}

class LazyCollection {
  readonly style = 'flow';
  readonly anchor = undefined;
  readonly tag = undefined;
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
        origin.key = commonKey(decodeString(text, at, origin.keyEnd));
        origin.slot = skipTrivia(text, origin.keyEnd) + 1;
      }
      const value = valueAt(origin, skipTrivia(text, origin.slot), this.brackets, child);
      if (value.kind !== 'scalar') child = this.brackets[child * 2 + 1] ?? 0;
      entries.push(newEntry(origin.key, value, origin));
      lead = origin.end;
      at = skipTrivia(text, lead);
      if (text[at] === ',') at = skipTrivia(text, at + 1);
    }
    return entries.slice();
  }
}
