import { YAMLException, type Event } from 'js-yaml';
import { LIMITS } from '../../limits';
import type { Source } from '../tree/node';
import { invalidSyntax, tooDeep } from '../syntax-error';
import { lineStart } from '../tree/trivia';
import { parseYaml } from './parser';
import { withoutKeyTags } from './tagged-keys';

/** Spaces that are inserted before a line in the text that the parser sees, but not in the source. */
interface Padding {
  offset: number;
  width: number;
}

/** Limits the total number of characters that are parsed again while lines are padded one by one. */
const RETRY_BUDGET = 20_000_000;

/**
 * Parses YAML into events, with offsets into the source. The YAML specification says that every line of a flow
 * collection or quoted scalar is indented deeper than its key. Our parser enforces that, but most tools do not, and
 * people put the closing bracket under the key. Such lines are padded for the parser, and the offsets corrected.
 */
export function yamlEvents(source: Source): Event[] {
  const { text, restore } = withoutKeyTags(source.text);
  let paddings: Padding[] = [];
  for (let attempt = 0; ; attempt++) {
    const original = offsetsWithout(paddings);
    try {
      const events = parseYaml(padded(text, paddings), LIMITS.nesting);
      return restore(paddings.length ? events.map((event) => withOffsets(event, original)) : events);
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const offset = original(error.mark?.position ?? 0);
      if (error.reason.includes('maxDepth')) throw tooDeep(source, offset);
      const line = lineStart(text, offset);
      // A key here means that a bracket or quote above was left open.
      const hopeless = offset >= text.length || /^ *[\w/$'"#{}.-]+:\s*\n/.test(text.slice(line, line + 200));
      if (
        error.reason !== 'deficient indentation' ||
        hopeless ||
        attempt > 200 ||
        (attempt - 1) * text.length > RETRY_BUDGET
      ) {
        throw invalidSyntax(
          source,
          offset,
          error.reason.replace('deficient indentation', 'a bracket or quote above is not closed'),
        );
      }
      paddings = [...(attempt === 0 ? closingBrackets(text) : paddings), { offset: line, width: 64 }];
      paddings.sort((a, b) => a.offset - b.offset);
    }
  }
}

/** Pads the lines that start with a closing bracket, except a block scalar's first line, which sets its indentation. */
const closingBrackets = (text: string): Padding[] =>
  Array.from(text.matchAll(/\n(?= *[\]}])(?<![|>][-+]?\s+)/g), ({ index }) => ({
    offset: index + 1,
    width: 1,
  }));

function padded(text: string, paddings: readonly Padding[]): string {
  const pieces = paddings.map(
    ({ offset, width }, index) => text.slice(paddings[index - 1]?.offset, offset) + ' '.repeat(width),
  );
  return pieces.join('') + text.slice(paddings.at(-1)?.offset);
}

function offsetsWithout(paddings: readonly Padding[]): (offset: number) => number {
  let total = 0;
  const shifts = paddings.map(({ offset, width }) => ({
    offset,
    from: offset + total,
    by: (total += width),
  }));
  return (offset) => {
    let [low, high] = [0, shifts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shifts[middle]?.from ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    const shift = shifts[low - 1];
    return shift ? Math.max(shift.offset, offset - shift.by) : offset;
  };
}

const OFFSETS = [
  'start',
  'valueStart',
  'valueEnd',
  'anchorStart',
  'anchorEnd',
  'tagStart',
  'tagEnd',
] as const;

function withOffsets(event: Event, original: (offset: number) => number): Event {
  const offsets = event as Partial<Record<(typeof OFFSETS)[number], number>>;
  for (const name of OFFSETS) {
    const offset = offsets[name];
    if (offset !== undefined && offset > 0) offsets[name] = original(offset);
  }
  return event;
}
