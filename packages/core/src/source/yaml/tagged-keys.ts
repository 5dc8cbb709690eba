import { EVENT_ID, type Event } from 'js-yaml';

/**
 * The parser misreads a mapping whose first key has both a tag and an anchor, as in `!!str &name key: 1`. We do not use
 * the tags of keys, so they are blanked in the text that the parser sees. Only the anchor's offset changes.
 */

const TAGGED_KEY = /(?:!(?<=^ *!)\S* +&\S+|&(?<=^ *&)\S+ +!\S*)(?= +[^\s[{].*:\s)/gm;

export function withoutKeyTags(text: string): { text: string; restore: (events: Event[]) => Event[] } {
  /** How far each anchor has moved left, keyed by the new offset of its name. */
  const moved = new Map<number, number>();
  const blank = (properties: string, offset: number): string => {
    const at = properties.search(/(?<!\S)&/);
    if (at > 0) moved.set(offset + 1, at);
    return properties.slice(at).replace(/ .*/, '').padEnd(properties.length);
  };
  const restore = (events: Event[]): Event[] => {
    for (const event of moved.size > 0 ? events : []) {
      if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) continue;
      const by = moved.get(event.anchorStart) ?? 0;
      event.anchorStart += by;
      event.anchorEnd += by;
    }
    return events;
  };
  return { text: text.replace(TAGGED_KEY, blank), restore };
}
