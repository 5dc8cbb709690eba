import type { PrintPosition } from './flow-spacing';
import type { Entry, Origin } from '../tree/node';
import { spell } from './quoting';
import type { Style } from './style';
import { reindentGap } from '../tree/trivia';

/** Returns a key as it was written, unless it has changed or that text is not valid here. */
export function printKey({ key, origin, spelling }: Entry, style: Style, inFlow: boolean): string {
  const kept = spelling ?? (origin?.key === key ? writtenKey(origin) : undefined);
  return spell(key, style, inFlow, kept);
}

export function writtenKey({ source, head, keyEnd }: Origin): string | undefined {
  const written = source.text.slice(head, keyEnd);
  return written === '' || /^\?\s|\n/.test(written) ? undefined : written;
}

/** Returns the key of a flow entry, with its colon and the white space up to its value. */
export function printHead(entry: Entry, place: PrintPosition): string {
  const { origin } = entry;
  if (origin?.source.format === 'json' && origin.key === entry.key && entry.spelling === undefined) {
    const written = origin.source.text.slice(origin.head, origin.start);
    if (origin.head < origin.start && !written.includes('\n')) return written;
  }
  const key = printKey(entry, place.style, true);
  const usual = place.style.colon;
  if (origin?.context !== 'flow') return key + usual;
  const colon = origin.source.text.slice(origin.keyEnd, origin.start);
  const usable = /^\s*:\s/.test(colon) || (/^\s*:$/.test(colon) && /["']$/.test(key));
  if (usable && colon.includes('\n')) {
    return key + reindentGap(colon, leadingSpace(origin), place.indentation);
  }
  return key + (usable ? colon : usual);
}

const leadingSpace = ({ source, lead, head }: Origin): string =>
  /[ \t]*$/.exec(source.text.slice(lead, head))?.[0] ?? '';
