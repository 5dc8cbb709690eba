import { EVENT_ID, type Event } from 'js-yaml';
import { LIMITS } from '../../limits';
import { forecastMemory } from '../memory';
import type { Collection } from '../tree/node';
import { extentOf } from './deferred';
import { parseYaml } from './parser';

/** A cursor over the parser's events. After the last event, every collection that is still open ends. */
export class Events {
  /** The number of events taken so far. */
  count = 0;
  /** The first event only opens the document. */
  protected next = 1;

  constructor(protected list: readonly Event[]) {}

  peek(): Event | undefined {
    return this.next < this.list.length ? this.list[this.next] : undefined;
  }

  take(): Event | undefined {
    const event = this.peek();
    this.next++;
    this.count++;
    return event;
  }

  get rest(): readonly Event[] {
    return this.list.slice(this.next);
  }

  /** Whether the collection being read has another entry. `column` is left out for a flow collection. */
  hasEntry(kind: Collection['kind'], column = -1): boolean {
    return (this.peek()?.type ?? EVENT_ID.POP) !== EVENT_ID.POP || this.resumes?.(kind, column) === true;
  }

  /** Skips the block mapping that has just opened, if it can be read later, and returns its end offset. */
  passMapping?(column: number): number | undefined;

  protected resumes?(kind: Collection['kind'], column: number): boolean;
}

const DEEPEST_CUT = 4;

/**
 * Matches a good place to cut: a key near the left edge, after a deeply indented line. It likely starts a path or
 * schema.
 */
const CUT = new RegExp(String.raw`\n {6}[^\n]*\n+(?= {0,${DEEPEST_CUT}}['"\w/$][^\n]*:\s)`, 'g');

/**
 * The events of a large file, parsed a piece at a time. Parsed all at once, they would outlive V8's young generation,
 * and copying them would cost more than parsing. Each piece is a block collection by itself, and continues the open
 * collection at its column. The cuts are guesses: after a wrong one, a piece fails to parse or continues nothing, and
 * the caller must parse the text whole.
 */
export class EventsInPieces extends Events {
  /** Where the next piece starts, and its column. */
  private offset = 0;
  private column = 0;
  private readonly forecast = forecastMemory();

  constructor(
    private readonly text: string,
    private readonly size: number,
  ) {
    super([]);
    this.list = this.parsePiece();
  }

  /** Whether the whole text was read. A `...` marker disqualifies it, since a piece after it would seem to go on. */
  get isComplete(): boolean {
    return this.offset === this.text.length && !this.text.includes('\n...');
  }

  override passMapping(column: number): number | undefined {
    // A mapping that is indented deeper than any cut lies within one piece.
    const extent = column > DEEPEST_CUT ? extentOf(this.list, this.next, this.text, column) : undefined;
    this.next += extent?.events ?? 0;
    return extent?.end;
  }

  protected override resumes(kind: Collection['kind'], column: number): boolean {
    if (column !== this.column || this.offset === this.text.length) return false;
    if (this.list.findLastIndex(({ type }) => type !== EVENT_ID.POP) >= this.next) return false;
    const start = this.offset + column;
    if (/^-\s/.test(this.text.slice(start, start + 2)) !== (kind === 'sequence')) return false;
    this.list = this.parsePiece();
    this.next = 2;
    const [, first] = this.list;
    if (!first || !('start' in first) || first.start !== start || /[[{?:]/.test(this.text[start] ?? ''))
      throw new Error('the piece is no block collection');
    return true;
  }

  private parsePiece(): Event[] {
    const { text, offset, column } = this;
    this.forecast(offset / text.length);
    CUT.lastIndex = offset + this.size;
    let piece = text.slice(offset, CUT.test(text) ? CUT.lastIndex : text.length);
    const outdented = column === 0 ? -1 : piece.search(new RegExp(`\\n {0,${column - 1}}[^\\s#]`));
    if (outdented >= 0) piece = piece.slice(0, outdented + 1);
    this.offset += piece.length;
    for (this.column = 0; text[this.offset + this.column] === ' ';) this.column++;

    return eventsOfPiece(piece, offset);
  }
}

/** Parses a piece that starts at `offset`. The events have offsets into the whole text. */
export const eventsOfPiece = (piece: string, offset: number): Event[] =>
  parseYaml(piece, LIMITS.nesting / 2, offset);
