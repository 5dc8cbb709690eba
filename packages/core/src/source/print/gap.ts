import { indentationFrom, lastLineFeed, reindentGap } from '../tree/trivia';

/**
 * The text between two tokens of a flow collection: white space, a comma and comments. A file repeats the same few
 * gaps, so each is parsed once and caches what is derived from it.
 */
export class Gap {
  /** The indentation of its last line, or undefined if it has no line feed. */
  readonly indentation: string | undefined;
  private lastMove: { from: string; to: string; result: Gap } | undefined = undefined;
  private knownSpace: Gap | undefined = undefined;
  private knownAfterComma: Gap | undefined = undefined;

  constructor(readonly text: string) {
    const line = lastLineFeed(text) + 1;
    const indentation = line > 0 ? indentationFrom(text, line) : undefined;
    // The comma may start the last line.
    const isBlank = indentation === undefined || line + indentation.length === text.length;
    this.indentation = isBlank ? indentation : text.slice(line).replace(/,.*/, '');
  }

  /** Re-indents the gap for a collection that has moved. */
  moved(from: string, to: string): Gap {
    if (from === to || this.indentation === undefined) return this;
    if (this.lastMove?.from !== from || this.lastMove.to !== to)
      this.lastMove = { from, to, result: gapOf(reindentGap(this.text, from, to)) };
    return this.lastMove.result;
  }

  /** The gap without its comma, comments and blank lines. */
  get space(): Gap {
    const { text, indentation } = this;
    return (this.knownSpace ??= gapOf(
      indentation === undefined ? text.slice(text.indexOf(',') + 1) : `\n${indentation}`,
    ));
  }

  get afterComma(): Gap {
    return (this.knownAfterComma ??= gapOf(`,${this.text}`));
  }
}

const [LONGEST, MOST] = [100, 1000];
const known = new Map<string, Gap>();

export function gapOf(text: string): Gap {
  let gap = known.get(text);
  if (gap) return gap;
  if (text.length > LONGEST) return new Gap(text);
  if (known.size === MOST) known.clear();
  // The text is copied, because a cached slice would keep the whole file in memory.
  gap = new Gap([...text].join(''));
  known.set(gap.text, gap);
  return gap;
}
