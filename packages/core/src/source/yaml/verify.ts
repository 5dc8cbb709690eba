import { EVENT_ID, YAMLException, type Event } from 'js-yaml';
import { LIMITS } from '../../limits';
import { type Entry, type Node } from '../tree/node';
import { parseYaml } from './parser';
import { isScalarOf, textOfEvent } from './scalar';

/**
 * Whether a YAML text matches a tree. It walks the parser's events and the tree side by side, which is faster than
 * building a second tree. It handles only plain data, and returns false for any anchor, tag or `<<`.
 */
export function isYamlOf(root: Node, text: string): boolean {
  const events = eventsOf(text);
  let next = 1;

  /** Takes the next event, and returns it if it opens a node with no anchor or tag. */
  function take(): Event | undefined {
    const event = events[next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return undefined;
    return event.type !== EVENT_ID.ALIAS && event.anchorStart < 0 && event.tagStart < 0 ? event : undefined;
  }

  function field({ key, value }: Entry): boolean {
    const event = take();
    return event?.type === EVENT_ID.SCALAR && key !== '<<' && textOfEvent(text, event) === key && is(value);
  }

  const item = ({ value }: Entry): boolean => is(value);

  function is(node: Node): boolean {
    const event = take();
    if (node.kind === 'alias' || node.tag !== undefined) return false;
    if (node.kind === 'scalar') return event?.type === EVENT_ID.SCALAR && isScalarOf(node, event, text);
    const { entries } = node;
    const members =
      node.kind === 'mapping'
        ? event?.type === EVENT_ID.MAPPING && entries.every(field)
        : event?.type === EVENT_ID.SEQUENCE && entries.every(item);
    return members && events[next++]?.type === EVENT_ID.POP;
  }

  // One event is left, which closes the document.
  return is(root) && next === events.length - 1;
}

function eventsOf(text: string): Event[] {
  try {
    return parseYaml(text, LIMITS.nesting);
  } catch (error) {
    if (error instanceof YAMLException) return [];
    throw error;
  }
}
