import { parseEvents, type Event } from 'js-yaml';
import { reserve } from './memory';

const BYTES_PER_EVENT = 130;
/** The events of a shorter text are too few to matter. */
const LONG = 100_000;

/** About as many as the text has events: each follows a line feed, a colon or a comma. */
function separatorsIn(text: string): number {
  let count = 0;
  for (const separator of ['\n', ': ', ','])
    for (let at = 0; (at = text.indexOf(separator, at) + 1) > 0;) count++;
  return count;
}

/** The parser's events for a text. It makes them all at once, so there has to be room first. */
export function parseYaml(text: string, maxDepth: number): Event[] {
  if (text.length > LONG) reserve(text.length * 2 + separatorsIn(text) * BYTES_PER_EVENT);
  return parseEvents(text, { maxDepth });
}
