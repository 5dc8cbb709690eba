import { wordAt } from '../tree/common-words';
import { countCollection } from '../memory';
import {
  newCollection,
  newScalar,
  type Collection,
  type Entry,
  type Node,
  type Origin,
  type Source,
} from '../tree/node';
import { decodeString, LITERAL, scanJson, stringEnd, type Brackets } from './scan';

/**
 * Reads JSON into the tree. One pass finds where each bracket closes. A collection's entries are built only when first
 * asked for, which for most of a large document is never.
 */
export function readJson(source: Source): Node {
  const brackets = scanJson(source);
  const root = new JsonEntry(source, undefined, '', 0, 0, nextToken(source.text, 0));
  root.read(brackets, 0, false);
  return root.value;
}

/** Returns the offset of the next key, value or bracket. The JSON must be known to be valid. */
function nextToken(text: string, offset: number): number {
  let at = offset;
  for (let code; (code = text.charCodeAt(at)) <= 32 || code === 44 || code === 58;) at++;
  return at;
}

const UNREAD = newScalar('null', '');

/** An entry that is also its own origin, to save memory. It stores four offsets, and derives the others on demand. */
class JsonEntry implements Entry, Origin {
  readonly origin: Origin = this;
  value: Node = UNREAD;
  end = 0;

  constructor(
    readonly source: Source,
    readonly parent: Origin | undefined,
    readonly key: string,
    readonly lead: number,
    readonly head: number,
    readonly start: number,
  ) {}

  /** Reads the entry's value. `index` is the number in `brackets` of the next opening bracket. */
  read(brackets: Brackets, index: number, isWhole: boolean): void {
    const { source, start } = this;
    const { text } = source;
    const first = text[start];
    if (first === '{' || first === '[') {
      const kind = first === '{' ? 'mapping' : 'sequence';
      this.end = brackets[index * 2] ?? 0;
      this.value = isWhole
        ? newCollection(kind, entriesOf(kind, this, brackets, index, true), 'flow', this)
        : (new LazyCollection(kind, this, brackets, index) as Collection);
    } else if (first === '"') {
      this.end = stringEnd(text, start);
      this.value = newScalar('string', decodeString(text, start, this.end), this);
    } else {
      LITERAL.lastIndex = start;
      LITERAL.test(text);
      this.end = LITERAL.lastIndex;
      const type = first === 'n' ? 'null' : first === 't' || first === 'f' ? 'boolean' : 'number';
      this.value = newScalar(type, wordAt(text, start, this.end), this);
    }
  }

  get node(): Node {
    return this.value;
  }

  get context(): Origin['context'] {
    return this.parent ? 'flow' : 'root';
  }

  get column(): number {
    return -1;
  }

  private get hasKey(): boolean {
    return this.parent?.node.kind === 'mapping';
  }

  get keyEnd(): number {
    return this.hasKey ? stringEnd(this.source.text, this.head) : this.head;
  }

  get slot(): number {
    return this.hasKey ? this.source.text.lastIndexOf(':', this.start) + 1 : this.head;
  }

  get body(): number {
    return this.start;
  }

  get stop(): number {
    return this.parent ? this.end : this.source.text.length;
  }
}

class LazyCollection {
  readonly style = 'flow';
  private known: readonly Entry[] | undefined = undefined;

  constructor(
    readonly kind: Collection['kind'],
    readonly origin: Origin,
    private readonly brackets: Brackets,
    private readonly index: number,
  ) {}

  get entries(): readonly Entry[] {
    return (this.known ??= this.glance());
  }

  glance(): readonly Entry[] {
    if (this.known) return this.known;
    countCollection();
    const { kind, origin, brackets, index } = this;
    // `slice` drops the array's spare capacity.
    return entriesOf(kind, origin, brackets, index, isReadWhole(origin)).slice();
  }
}

const LARGEST_WHOLE = 20_000;

/**
 * Whether to build a subtree at once. Code that reads an operation's parameters or responses reads nearly all of them,
 * and nodes that are built together are faster to build and to use.
 */
const isReadWhole = ({ parent, start, end }: Origin): boolean =>
  parent?.parent?.parent?.key === 'paths' && end - start < LARGEST_WHOLE;

/** Builds a collection's entries. With `areWhole`, all their descendants are built too. */
function entriesOf(
  kind: Collection['kind'],
  origin: Origin,
  brackets: Brackets,
  index: number,
  areWhole: boolean,
): Entry[] {
  const { source, start, end } = origin;
  const { text } = source;
  const hasKeys = kind === 'mapping';
  const entries: Entry[] = [];
  let child = index + 1;
  for (let lead = start + 1, head; (head = nextToken(text, lead)) < end - 1;) {
    const keyEnd = hasKeys ? stringEnd(text, head) : head;
    const key = hasKeys ? decodeString(text, head, keyEnd) : '';
    const entry = new JsonEntry(source, origin, key, lead, head, nextToken(text, keyEnd));
    entry.read(brackets, child, areWhole);
    if (entry.value.kind !== 'scalar') child = brackets[child * 2 + 1] ?? 0;
    entries.push(entry);
    lead = entry.end;
  }
  return entries;
}
