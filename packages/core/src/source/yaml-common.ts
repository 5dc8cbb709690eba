import {
  CHOMPING_MODE,
  COLLECTION_STYLE,
  EVENT_ID,
  SCALAR_STYLE,
  type Event,
  type ScalarEvent,
} from 'js-yaml';

/**
 * The events that js-yaml would give, for the YAML that most large documents are written in: block collections,
 * scalars of every style, comments, `[]` and `{}`. It takes a line at a time where js-yaml takes a character,
 * which saves an eighth of the time in the row `ec2-yaml` of the benchmark.
 *
 * It never judges a text. At anything else, right or wrong, it gives undefined and leaves the text to js-yaml.
 * `offset` is added to every position.
 */
export function commonYamlEvents(text: string, maxDepth: number, offset = 0): Event[] | undefined {
  if (!text.endsWith('\n') || UNCOMMON_CHARACTER.test(text)) return undefined;
  try {
    return new Scanner(text, maxDepth, offset).document();
  } catch (error) {
    // A scalar with millions of escapes is too much for a regular expression.
    if (error === UNCOMMON || error instanceof RangeError) return undefined;
    throw error;
  }
}

const UNCOMMON = new Error('the text is left to js-yaml');

/** Tabs, carriage returns, what cannot be printed, byte-order marks and surrogates. */
const UNCOMMON_CHARACTER = /[^\n -~\xa0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/;

/** Up to the end of the line, a comment, or the colon of a key. */
const PLAIN_TEXT = /[^\n:#]*(?:(?::(?![ \n])|(?<! )#)[^\n:#]*)*/y;
const PLAIN = new RegExp(
  String.raw`(?:[^\s\-.?:,[\]{}#&*!|>'"%@\x60]|[-.]\w|(?<= )\.)${PLAIN_TEXT.source}`,
  'y',
);
/** On one line, and without an escape. */
const SIMPLY_QUOTED = /"[^"\\\n]*"|'[^'\n]*'(?!')/y;
const QUOTED =
  /"[^"\\]*(?:\\(?:[0abtnvfre "/\\N_LP\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})[^"\\]*)*"|'[^']*(?:''[^']*)*'(?!')/y;
const BLOCK_HEADER = /[|>][-+]?(?: +#[^\n]*| *)\n/y;

const [LINE_FEED, SPACE, QUOTE, HASH, APOSTROPHE, DASH, COLON] = [10, 32, 34, 35, 39, 45, 58];
const NONE = -1;
const POP: Event = { type: EVENT_ID.POP };

class Scanner {
  private readonly events: Event[] = [];
  /** The next character that is neither white space nor in a comment, and its column: `NONE` after the last. */
  private at = 0;
  private column = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly maxDepth: number,
    private readonly offset: number,
  ) {}

  document(): Event[] {
    const { text, events } = this;
    this.moveToLine(0);
    const explicitStart = this.column === 0 && text.startsWith('---\n', this.at);
    if (explicitStart) this.moveToLine(this.at + 4);
    events.push({ type: EVENT_ID.DOCUMENT, explicitStart, explicitEnd: false, directives: [] });
    this.blockNode(NONE);
    if (this.column !== NONE) throw UNCOMMON;
    events.push(POP);
    return events;
  }

  /** A node that starts a line or follows a dash. `parent` is the column of its key or dash. */
  private blockNode(parent: number): void {
    if (this.isAtDash()) return this.sequence();
    const keyEnd = this.keyEnd();
    if (keyEnd !== NONE) return this.mapping(keyEnd);
    if (parent === NONE) throw UNCOMMON;
    this.inlineNode(parent);
  }

  private sequence(): void {
    const { column } = this;
    this.open(EVENT_ID.SEQUENCE, COLLECTION_STYLE.BLOCK);
    do {
      const dash = this.at;
      if (this.moveOn(dash + 1)) this.nodeBelow(column);
      else if (!this.blockScalar(column)) {
        this.column = column + this.at - dash;
        this.blockNode(column);
      }
    } while (this.column === column && this.isAtDash());
    this.close(column);
  }

  private mapping(firstKeyEnd: number): void {
    const { column } = this;
    this.open(EVENT_ID.MAPPING, COLLECTION_STYLE.BLOCK);
    for (let end = firstKeyEnd; end !== NONE; end = this.column === column ? this.keyEnd() : NONE) {
      this.flowScalar(end, true);
      if (!this.moveOn(end + 1)) {
        if (!this.blockScalar(column)) this.inlineNode(column);
      } else if (this.column === column && this.isAtDash()) this.sequence();
      else this.nodeBelow(column);
    }
    if (this.column === column) throw UNCOMMON;
    this.close(column);
  }

  private nodeBelow(parent: number): void {
    if (this.column > parent) this.blockNode(parent);
    else this.scalar(NONE, NONE, SCALAR_STYLE.PLAIN, false);
  }

  private inlineNode(parent: number): void {
    const { text, at } = this;
    const first = text[at];
    if (first === '"' || first === "'") return this.quoted(parent);
    if (first !== '[' && first !== '{') return this.plain(parent);
    if (text[at + 1] !== (first === '[' ? ']' : '}')) throw UNCOMMON;
    this.open(first === '[' ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING, COLLECTION_STYLE.FLOW);
    this.endLine(at + 2);
    this.close(parent);
  }

  private plain(parent: number): void {
    const { text, at: start } = this;
    const firstEnd = this.endOf(PLAIN, start);
    if (firstEnd === NONE) throw UNCOMMON;
    let end = firstEnd;
    for (;;) {
      while (text.charCodeAt(end - 1) === SPACE) end--;
      this.endLine(end);
      if (this.column <= parent) break;
      // It goes on in the next line, but never past a comment.
      if (text.slice(end, this.at).includes('#')) throw UNCOMMON;
      end = this.endOf(PLAIN_TEXT, this.at);
      if (end === this.at) throw UNCOMMON;
    }
    this.scalar(start, end, SCALAR_STYLE.PLAIN, end <= firstEnd);
  }

  private quoted(parent: number): void {
    const { text, at } = this;
    const simpleEnd = this.endOf(SIMPLY_QUOTED, at);
    const end = simpleEnd === NONE ? this.endOf(QUOTED, at) : simpleEnd;
    if (end === NONE) throw UNCOMMON;
    for (let line = at; simpleEnd === NONE && (line = text.indexOf('\n', line) + 1) < end;) {
      const content = this.afterSpaces(line);
      if (content - line <= parent && text.charCodeAt(content) !== LINE_FEED) throw UNCOMMON;
    }
    this.flowScalar(end, simpleEnd !== NONE);
    this.endLine(end);
  }

  /** Reads one if it is there. Its first line must have text, which sets the indentation of the rest. */
  private blockScalar(parent: number): boolean {
    const { text, at } = this;
    if (text[at] !== '|' && text[at] !== '>') return false;
    const start = this.endOf(BLOCK_HEADER, at);
    const indent = start === NONE ? NONE : this.afterSpaces(start) - start;
    if (indent <= parent || text.charCodeAt(start + indent) === LINE_FEED) throw UNCOMMON;
    let end = start;
    while (end < text.length) {
      const content = this.afterSpaces(end);
      if (content - end < indent && text.charCodeAt(content) !== LINE_FEED) break;
      end = text.indexOf('\n', content) + 1;
    }
    const style = text[at] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    const mark = text[at + 1];
    const chomping = mark === '-' ? CHOMPING_MODE.STRIP : mark === '+' ? CHOMPING_MODE.KEEP : undefined;
    this.scalar(start, end, style, false, chomping, indent);
    this.moveToLine(end);
    return true;
  }

  /** Where the colon is, if a key starts here. */
  private keyEnd(): number {
    const { text, at } = this;
    const first = text.charCodeAt(at);
    const end = this.endOf(first === QUOTE || first === APOSTROPHE ? SIMPLY_QUOTED : PLAIN, at);
    if (end === NONE || text.charCodeAt(end) !== COLON || text.charCodeAt(end - 1) === SPACE) return NONE;
    return text.charCodeAt(end + 1) <= SPACE ? end : NONE;
  }

  private isAtDash(): boolean {
    return (
      this.column !== NONE &&
      this.text.charCodeAt(this.at) === DASH &&
      this.text.charCodeAt(this.at + 1) <= SPACE
    );
  }

  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : NONE;
  }

  private afterSpaces(start: number): number {
    const { text } = this;
    let at = start;
    while (text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  /** Moves to the next character that counts, and tells whether that is on a later line. */
  private moveOn(from: number): boolean {
    const { text } = this;
    const at = (this.at = this.afterSpaces(from));
    const code = text.charCodeAt(at);
    if (code === LINE_FEED) this.moveToLine(at + 1);
    else if (code === HASH && at > from) this.moveToLine(text.indexOf('\n', at) + 1);
    else return false;
    return true;
  }

  private endLine(from: number): void {
    if (!this.moveOn(from)) throw UNCOMMON;
  }

  private moveToLine(start: number): void {
    const { text } = this;
    for (let line = start; line < text.length; line = text.indexOf('\n', this.at) + 1) {
      this.at = this.afterSpaces(line);
      this.column = this.at - line;
      const code = text.charCodeAt(this.at);
      if (code !== LINE_FEED && code !== HASH) return;
    }
    this.at = text.length;
    this.column = NONE;
  }

  private open(type: OpenEvent['type'], style: OpenEvent['style']): void {
    // js-yaml counts a scalar as a level too.
    if (++this.depth + 2 >= this.maxDepth) throw UNCOMMON;
    const start = this.at + this.offset;
    this.events.push({
      type,
      start,
      anchorStart: NONE,
      anchorEnd: NONE,
      tagStart: NONE,
      tagEnd: NONE,
      style,
    });
  }

  private close(column: number): void {
    if (this.column > column) throw UNCOMMON;
    this.depth--;
    this.events.push(POP);
  }

  /** The plain or quoted scalar from here to `end`. */
  private flowScalar(end: number, isLiteral: boolean): void {
    const first = this.text.charCodeAt(this.at);
    if (first === QUOTE) this.scalar(this.at + 1, end - 1, SCALAR_STYLE.DOUBLE_QUOTED, isLiteral);
    else if (first === APOSTROPHE) this.scalar(this.at + 1, end - 1, SCALAR_STYLE.SINGLE_QUOTED, isLiteral);
    else this.scalar(this.at, end, SCALAR_STYLE.PLAIN, isLiteral);
  }

  /** `fast` says that its characters stand for themselves. */
  private scalar(
    start: number,
    end: number,
    style: ScalarEvent['style'],
    fast: boolean,
    chomping: ScalarEvent['chomping'] = CHOMPING_MODE.CLIP,
    indent = NONE,
  ): void {
    const offset = start === NONE ? 0 : this.offset;
    this.events.push({
      type: EVENT_ID.SCALAR,
      valueStart: start + offset,
      valueEnd: end + offset,
      anchorStart: NONE,
      anchorEnd: NONE,
      tagStart: NONE,
      tagEnd: NONE,
      style,
      chomping,
      indent,
      fast,
    });
  }
}

type OpenEvent = Extract<Event, { start: number }>;
