import { indentationFrom, lastLineFeed, reindentGap } from './trivia';

/**
 * What stands between two tokens of a flow collection: white space, a comma, comments. A file has the same few gaps
 * over and over, so each is taken apart once, and remembers what has been made of it.
 */
export class Gap {
  /** Of its last line. Undefined if it has no line feed. */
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

  /** In a collection that has moved from one indentation to another. */
  moved(from: string, to: string): Gap {
    if (from === to || this.indentation === undefined) return this;
    if (this.lastMove?.from !== from || this.lastMove.to !== to)
      this.lastMove = { from, to, result: gapOf(reindentGap(this.text, from, to)) };
    return this.lastMove.result;
  }

  /** Without its comma, comments and blank lines. */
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
  // A copy, since a stretch of a file would keep all of it in memory.
  gap = new Gap([...text].join(''));
  known.set(gap.text, gap);
  return gap;
}
