import {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  SCALAR_STYLE,
  type AliasEvent,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { ConversionError, type Message } from '../../diagnostic';
import { LIMITS } from '../../limits';
import { toData } from '../tree/access';
import { OutOfMemoryError } from '../memory';
import {
  newCollection,
  type Alias,
  type Collection,
  type Entry,
  type Node,
  type Scalar,
  type Origin,
  type Source,
} from '../tree/node';
import { positionAt } from '../tree/source-text';
import { repeatedEntries } from '../tree/repeated-keys';
import { tooDeep } from '../syntax-error';
import { lineStart, nextLine, skipCommentsUnder, skipGuard, skipTrivia } from '../tree/trivia';
import { DeferredMapping } from './deferred';
import { YamlEntries, type YamlEntry } from './entry';
import { yamlEvents } from './events';
import { Events, EventsInPieces, eventsOfPiece } from './pieces';
import { scalarOf, textOfEvent } from './scalar';

/** Reads YAML into the tree. The parser supplies the nodes, and this file assigns the comments and spacing to them. */
export const readYaml = (source: Source): Node =>
  (source.text.length > LARGE ? readInPieces(source, PIECE) : undefined) ??
  new TreeBuilder(source, new Events(yamlEvents(source))).document();

const [LARGE, PIECE] = [500_000, 30_000];

/** Reads a large file in pieces. On any failure it returns undefined, and the caller reads the text whole instead. */
export function readInPieces(source: Source, size: number): Node | undefined {
  try {
    const events = new EventsInPieces(source.text, size);
    const root = new TreeBuilder(source, events).document();
    return events.isComplete ? root : undefined;
  } catch (error) {
    if (error instanceof OutOfMemoryError) throw error;
    return undefined;
  }
}

/** These sections are built lazily: they are half of a large document, and a conversion reads little of them. */
const SELDOM_READ = ['components', 'definitions'];

function entriesOfDeferred(origin: Origin): Entry[] {
  const { source, body, end } = origin;
  const events = new Events(eventsOfPiece(source.text.slice(body, end), body));
  return new TreeBuilder(source, events).entriesOf(origin);
}

/** Converts a key to a string. A collection is named by its data, so the name stays the same if it is re-indented. */
function nameOfKey(key: Node): string {
  if (key.kind === 'alias') return key.target.kind === 'scalar' ? key.target.text : `*${key.name}`;
  return key.kind === 'scalar' ? key.text : JSON.stringify(toData(key));
}

interface AnchorDefinition {
  node: Scalar | Collection | undefined;
  size: number;
  height: number;
}

type NodeEvent = ScalarEvent | MappingEvent | SequenceEvent;

class TreeBuilder {
  private readonly text: string;
  private readonly made: YamlEntries;
  private readonly anchors = new Map<string, AnchorDefinition>();
  private cursor = 0;
  private depth = 0;
  private deepest = 0;
  private expansion = 0;
  private isSeldomRead = false;

  constructor(
    private readonly source: Source,
    private readonly events: Events,
  ) {
    this.text = source.text;
    this.made = new YamlEntries(source);
  }

  document(): Node {
    this.source.repeatedKeys.clear();
    this.source.keyNodes.clear();
    const origin = this.made.add('root', 0, 0, -1);
    const first = this.events.peek();
    if (!first) return (origin.value = { kind: 'scalar', type: 'null', text: '', origin });
    if ('start' in first) this.cursor = first.start;
    const root = this.value(origin);
    // A final `---` with nothing after it is an empty document. Other tools ignore it, and so do we.
    const second = this.events.rest.find(
      (event) => 'start' in event || ('valueStart' in event && event.valueStart >= 0),
    );
    if (second) {
      this.refuse(skipTrivia(this.text, origin.end), {
        code: 'several-documents',
        cause: 'the file holds more than one YAML document',
        hint: 'put each document in a file of its own',
      });
    }
    origin.stop = this.text.length;
    return root;
  }

  entriesOf({ context, lead, head, column, slot }: Origin): Entry[] {
    this.events.take();
    this.cursor = slot;
    return this.blockEntries('mapping', this.made.add(context, lead, head, column));
  }

  /** Reads the value that follows the cursor, and leaves the cursor after all that the value owns. */
  private value(origin: YamlEntry): Node {
    const { text } = this;
    origin.slot = this.cursor;
    const node = this.node(origin);
    origin.value = node;
    origin.stop = origin.end;
    if (origin.context === 'mapping' || origin.context === 'sequence') {
      const line = text.charCodeAt(this.cursor - 1) === 10 ? this.cursor : nextLine(text, this.cursor);
      const afterGuard = skipGuard(text, line);
      const under = skipCommentsUnder(text, afterGuard, origin.column);
      const own = line === this.cursor ? origin.end : line;
      origin.stop = under > afterGuard ? under : own;
      this.cursor = under;
    }
    return node;
  }

  private node(origin: YamlEntry): Node {
    const event = this.events.take() as NodeEvent | AliasEvent;
    origin.start = skipTrivia(this.text, this.cursor);
    if (event.type === EVENT_ID.ALIAS) return this.alias(event, origin);

    const tag = event.tagStart < 0 ? undefined : this.text.slice(event.tagStart, event.tagEnd);
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    if (origin.context !== 'root') this.cursor = Math.max(this.cursor, event.anchorEnd, event.tagEnd);
    if (anchor === undefined) return this.deferred(event, origin) ?? this.content(event, origin, anchor, tag);

    const anchored: AnchorDefinition = { node: undefined, size: 0, height: 0 };
    const [before, deepest] = [this.events.count + this.expansion, this.deepest];
    this.anchors.set(anchor, anchored);
    this.source.hasAnchors = true;
    this.deepest = this.depth;
    anchored.node = this.content(event, origin, anchor, tag);
    anchored.size = this.events.count + this.expansion - before + 1;
    anchored.height = this.deepest - this.depth;
    this.deepest = Math.max(deepest, this.deepest);
    return anchored.node;
  }

  private deferred(event: NodeEvent, origin: YamlEntry): Collection | undefined {
    if (!this.isSeldomRead || this.source.hasAnchors || origin.context !== 'mapping') return undefined;
    if (event.type !== EVENT_ID.MAPPING || event.style === COLLECTION_STYLE.FLOW || event.tagStart >= 0)
      return undefined;
    const line = lineStart(this.text, origin.start);
    const end = line > this.cursor ? this.events.passMapping?.(origin.start - line) : undefined;
    if (end === undefined) return undefined;
    origin.body = nextLine(this.text, this.cursor);
    origin.end = this.cursor = end;
    return new DeferredMapping(origin, entriesOfDeferred);
  }

  private content(event: NodeEvent, origin: YamlEntry, anchor?: string, tag?: string): Scalar | Collection {
    return event.type === EVENT_ID.SCALAR
      ? this.scalar(event, origin, anchor, tag)
      : this.collection(event, origin, anchor, tag);
  }

  private alias(event: AliasEvent, origin: YamlEntry): Alias {
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const anchored = this.anchors.get(name);
    if (!anchored?.node) {
      this.refuse(origin.start, {
        code: 'broken-alias',
        cause: anchored
          ? `the alias *${name} is inside its own anchor`
          : `the alias *${name} has no anchor before it`,
        hint: anchored ? 'write a recursive schema with $ref' : `define &${name} above this line`,
      });
    }
    this.expansion += anchored.size;
    if (this.expansion > LIMITS.aliasExpansion) {
      this.refuse(origin.start, {
        code: 'alias-limit',
        cause: `the aliases expand to more than the limit of ${LIMITS.aliasExpansion} nodes`,
        hint: 'share large nodes with $ref instead',
      });
    }
    this.deepest = Math.max(this.deepest, this.depth + anchored.height);
    if (this.deepest > LIMITS.nesting) throw tooDeep(this.source, origin.start);
    this.cursor = origin.end = event.anchorEnd;
    return { kind: 'alias', name, target: anchored.node, origin };
  }

  private scalar(event: ScalarEvent, origin: YamlEntry, anchor?: string, tag?: string): Scalar {
    this.passScalar(event);
    origin.end = this.cursor;
    origin.start = Math.min(origin.start, origin.end);
    if (event.valueStart < 0 && anchor === undefined && tag === undefined) origin.start = origin.end;
    return scalarOf(event, origin, anchor, tag);
  }

  private passScalar(event: ScalarEvent): void {
    if (event.valueStart < 0) return;
    const { text } = this;
    let end = event.valueEnd;
    if (event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED) end++;
    else if (event.style !== SCALAR_STYLE.PLAIN && event.chomping !== CHOMPING_MODE.KEEP) {
      // Blank lines after a block scalar are not part of it, and belong to the next entry.
      while (end > event.valueStart) {
        const start = lineStart(text, end - 1);
        const blank = /^( *)\r?\n$/.exec(text.slice(start, end))?.[1];
        if (blank === undefined || (event.indent >= 0 && blank.length > event.indent)) break;
        end = start;
      }
    }
    this.cursor = end;
  }

  private collection(
    event: MappingEvent | SequenceEvent,
    origin: YamlEntry,
    anchor?: string,
    tag?: string,
  ): Collection {
    const kind = event.type === EVENT_ID.MAPPING ? 'mapping' : 'sequence';
    const flow = event.style === COLLECTION_STYLE.FLOW;
    this.deepest = Math.max(this.deepest, ++this.depth);
    const entries = flow ? this.flowEntries(kind, origin) : this.blockEntries(kind, origin);
    this.depth--;
    this.events.take();
    if (kind === 'mapping')
      for (const repeated of repeatedEntries(entries))
        this.source.repeatedKeys.add(repeated.origin?.head ?? 0);
    return newCollection(kind, entries, flow ? 'flow' : 'block', origin, anchor, tag);
  }

  private blockEntries(kind: Collection['kind'], parent: YamlEntry): Entry[] {
    const { text } = this;
    const entries: Entry[] = [];
    const first = skipTrivia(text, this.cursor);
    const line = lineStart(text, first);
    const column = first - line;
    if (parent.context === 'root') this.cursor = line;
    else this.cursor = line <= this.cursor ? first : nextLine(text, this.cursor);
    parent.body = this.cursor;
    while (this.events.hasEntry(kind, column)) {
      const origin = this.made.add(kind, this.cursor, skipTrivia(text, this.cursor), column);
      this.cursor = origin.head;
      if (kind === 'mapping') this.key(origin);
      else origin.keyEnd = this.cursor++;
      if (parent.context === 'root') this.isSeldomRead = SELDOM_READ.includes(origin.key);
      this.value(origin);
      entries.push(origin);
      parent.end = origin.stop;
    }
    return entries;
  }

  private flowEntries(kind: Collection['kind'], parent: YamlEntry): Entry[] {
    const { text } = this;
    const entries: Entry[] = [];
    parent.body = this.cursor = skipTrivia(text, this.cursor);
    // `[a: 1]` holds a mapping without braces, and so does `[{ a: 1 }: 2]`.
    const first = this.events.peek();
    const opensKey = first !== undefined && 'start' in first && first.start === this.cursor;
    const bracketed = kind === 'sequence' || (text[this.cursor] === '{' && !opensKey);
    if (bracketed) this.cursor++;
    while (this.events.hasEntry(kind)) {
      const origin = this.made.add('flow', this.cursor, this.afterComma(), -1, parent);
      origin.keyEnd = this.cursor = origin.head;
      if (kind === 'mapping') this.key(origin);
      this.value(origin);
      entries.push(origin);
    }
    if (bracketed) this.cursor = this.afterComma() + 1;
    parent.end = this.cursor;
    return entries;
  }

  private afterComma(): number {
    const at = skipTrivia(this.text, this.cursor);
    return this.text[at] === ',' ? skipTrivia(this.text, at + 1) : at;
  }

  /** Reads a key and its colon. */
  private key(origin: YamlEntry): void {
    const { text } = this;
    const event = this.events.peek();
    if (text[this.cursor] === '?' && /\s/.test(text[this.cursor + 1] ?? '')) this.cursor++;
    if (event?.type === EVENT_ID.SCALAR && event.anchorStart < 0 && event.valueStart >= 0) {
      this.events.take();
      this.passScalar(event);
      origin.key = textOfEvent(text, event);
    } else {
      const place = this.made.add('flow', this.cursor, this.cursor, -1);
      const key = this.value(place);
      origin.key = nameOfKey(key);
      if (key.kind !== 'scalar' || key.anchor !== undefined) this.source.keyNodes.set(origin, key);
    }
    origin.keyEnd = this.cursor;
    const colon = skipTrivia(text, this.cursor);
    if (text[colon] === ':') this.cursor = colon + 1;
  }

  private refuse(offset: number, message: Message): never {
    throw new ConversionError(positionAt(this.source, offset), message);
  }
}
