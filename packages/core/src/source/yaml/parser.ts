import { EVENT_ID, parseEvents, type Event } from 'js-yaml';
import { reserve } from '../memory';

const BYTES_PER_EVENT = 130;
/** Texts shorter than this have too few events to need a memory check. */
const LONG = 100_000;

/** Estimates the number of events in a text. Each follows a line feed, a colon or a comma. */
function separatorsIn(text: string): number {
  let count = 0;
  for (const separator of ['\n', ': ', ','])
    for (let at = 0; (at = text.indexOf(separator, at) + 1) > 0;) count++;
  return count;
}

/**
 * Parses a text into events, and adds `offset` to every position. All events are built at once, so memory is reserved
 * first.
 */
export function parseYaml(text: string, maxDepth: number, offset = 0): Event[] {
  if (text.length > LONG) reserve(text.length * 2 + separatorsIn(text) * BYTES_PER_EVENT);
  const events = parseEvents(text, { maxDepth });
  if (offset > 0) for (const event of events) shift(event, offset);
  return events;
}

/** Shifts an event's offsets. A negative offset means that the part is absent, and stays as it is. */
function shift(event: Event, by: number): void {
  if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return;
  if (event.anchorStart >= 0)
    [event.anchorStart, event.anchorEnd] = [event.anchorStart + by, event.anchorEnd + by];
  if (event.type === EVENT_ID.ALIAS) return;
  if (event.tagStart >= 0) [event.tagStart, event.tagEnd] = [event.tagStart + by, event.tagEnd + by];
  if (event.type !== EVENT_ID.SCALAR) event.start += by;
  else if (event.valueStart >= 0) {
    event.valueStart += by;
    event.valueEnd += by;
  }
}
