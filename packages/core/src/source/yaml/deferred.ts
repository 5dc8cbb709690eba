import { EVENT_ID, SCALAR_STYLE, type Event, type ScalarEvent } from 'js-yaml';
import type { Entry, Mapping, Origin } from '../tree/node';
import { isBlockScalar, textOfEvent } from './scalar';

/** A block mapping that the reader has checked and skipped. Its entries are built when first asked for. */
export class DeferredMapping implements Mapping {
  readonly kind = 'mapping';
  readonly style = 'block';
  readonly anchor = undefined;
  readonly tag = undefined;
  private known: Entry[] | undefined = undefined;

  constructor(
    readonly origin: Origin,
    private readonly read: (origin: Origin) => Entry[],
  ) {}

  get entries(): readonly Entry[] {
    return (this.known ??= this.read(this.origin));
  }
}

interface Extent {
  /** The number of its events, not counting the one that opens it. */
  readonly events: number;
  /** The offset of the line after it. */
  readonly end: number;
}

/** The keys of an open mapping, and whether the next event is a key. */
interface Keys {
  readonly seen: string[];
  isNext: boolean;
}

const MOST_KEYS = 200;

/**
 * Measures the block mapping whose entries start at the event `first` and at `column`. Returns undefined if reading it
 * later could give another result: if it has an anchor, alias, tag or repeated key, or its end is unclear.
 */
export function extentOf(
  events: readonly Event[],
  first: number,
  text: string,
  column: number,
): Extent | undefined {
  const open: (Keys | undefined)[] = [{ seen: [], isNext: true }];
  let last: Event | undefined;
  let at = first;
  while (open.length > 0) {
    const event = events[at++];
    if (!event || event.type === EVENT_ID.ALIAS || event.type === EVENT_ID.DOCUMENT) return undefined;
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const keys = open[open.length - 1];
    if (event.anchorStart >= 0 || event.tagStart >= 0) return undefined;
    if (keys?.isNext && !isNewKey(event, keys.seen, text)) return undefined;
    if (keys) keys.isNext = !keys.isNext;
    if (event.type !== EVENT_ID.SCALAR)
      open.push(event.type === EVENT_ID.MAPPING ? { seen: [], isNext: true } : undefined);
    last = event;
  }
  const end = last?.type === EVENT_ID.SCALAR ? endAfter(last, text, column) : undefined;
  return end === undefined ? undefined : { events: at - first, end };
}

function isNewKey(event: Event, seen: string[], text: string): boolean {
  if (event.type !== EVENT_ID.SCALAR) return false;
  const key = textOfEvent(text, event);
  return !seen.includes(key) && seen.push(key) <= MOST_KEYS;
}

const NEXT_LINE = /\n+( *)[^\s#]/y;

/**
 * Finds a mapping's end. That is clear only if its last scalar ends a line and the next is an outdented non-comment.
 */
function endAfter(last: ScalarEvent, text: string, column: number): number | undefined {
  if (last.valueStart < 0 || isBlockScalar(last)) return undefined;
  const end = last.style === SCALAR_STYLE.PLAIN ? last.valueEnd : last.valueEnd + 1;
  NEXT_LINE.lastIndex = end;
  return (NEXT_LINE.exec(text)?.[1]?.length ?? column) < column ? end + 1 : undefined;
}
