import { gapOf, type Gap } from './gap';
import { commentsAround, leadOf } from '../tree/layout';
import type { Collection, Entry, Origin } from '../tree/node';
import type { Style } from './style';
import { deeper, reindent } from '../tree/trivia';

/** The white space and comments between the entries of a flow collection. */

/** A collection as it was read. An edited copy reuses its brackets and spacing. */
export type Shell = Collection & { origin: Origin };

/** Describes the position at which a value is being printed. */
export interface PrintPosition {
  readonly style: Style;
  /** The indentation of the line that the value starts on. */
  readonly indentation: string;
  readonly inFlow: boolean;
  /** Whether it is an item of a flow sequence. */
  readonly isItem: boolean;
  /** Whether a new collection here gets a line for each entry. */
  readonly spread: boolean;
}

/** The white space of a flow collection: after its opening bracket, after each comma, and before its closing one. */
export interface Spacing {
  readonly open: Gap;
  readonly between: Gap;
  readonly close: Gap;
}

const knownSpacings = new WeakMap<Style, Map<string, Spacing>>();

/** Returns the spacing that puts each entry on its own line. It is cached by indentation. */
function spreadSpacing({ style, indentation }: PrintPosition): Spacing {
  let byIndentation = knownSpacings.get(style);
  if (!byIndentation) knownSpacings.set(style, (byIndentation = new Map<string, Spacing>()));
  let spacing = byIndentation.get(indentation);
  if (!spacing) {
    const line = gapOf(`\n${deeper(indentation, style.indent)}`);
    spacing = { open: line, between: line, close: gapOf(`\n${indentation}`) };
    byIndentation.set(indentation, spacing);
  }
  return spacing;
}

/** Whether a list of objects may be written as `[ {`, `}, {` and `} ]` here: see `Style.huggingSpace`. */
export const mayHug = ({ kind }: Collection, { style, spread }: PrintPosition): boolean =>
  spread && style.huggingSpace !== undefined && kind === 'sequence';

export function newSpacing(node: Collection, place: PrintPosition): Spacing {
  const { style, spread } = place;
  if (mayHug(node, place) && node.entries[0]?.value.kind === 'mapping') {
    const edge = gapOf(style.huggingSpace ?? '');
    return { open: edge, between: gapOf(style.space), close: edge };
  }
  if (spread && !(node.style === 'short' && style.shortFlow)) return spreadSpacing(place);
  const padding = gapOf(node.kind === 'mapping' ? style.padding : '');
  return { open: padding, between: gapOf(style.space), close: padding };
}

/** The spacing of an original collection, moved from the indentation `from`. Each part is computed when asked for. */
export class KeptSpacing implements Spacing {
  constructor(
    private readonly shell: Shell,
    private readonly place: PrintPosition,
    private readonly from: string,
  ) {}

  get open(): Gap {
    return this.before(this.shell.entries[0] as Entry);
  }

  get between(): Gap {
    const { entries } = this.shell;
    if (entries.length > 1) return this.before(entries[1] as Entry);
    const { open } = this;
    return open.indentation === undefined ? gapOf(this.place.style.space) : open;
  }

  get close(): Gap {
    const { entries, origin } = this.shell;
    return this.spaceIn(entries[entries.length - 1]?.origin?.end ?? 0, origin.end - 1);
  }

  private before({ origin }: Entry): Gap {
    return this.spaceIn(origin?.lead ?? 0, origin?.head ?? 0);
  }

  private spaceIn(start: number, end: number): Gap {
    const { space } = gapOf(this.shell.origin.source.text.slice(start, end));
    return space.moved(this.from, this.place.indentation);
  }
}

export function openingComment(shell: Shell | undefined): string {
  const first = shell?.origin.source.format === 'yaml' ? shell.entries[0]?.origin : undefined;
  return (first && /^[ \t]+#[^\r\n]*/.exec(first.source.text.slice(first.lead, first.head))?.[0]) ?? '';
}

/** Builds the gap before an entry that has moved: its own comments and blank lines, then the usual white space. */
export function newGap(entry: Entry, lineEnd: string, usual: Gap, place: PrintPosition): Gap {
  const isJson = place.style.format === 'json';
  if (lineEnd === '' && entry.origin === undefined && (isJson || entry.value.origin === undefined))
    return usual;
  const lead = leadOf(entry);
  const comments = isJson ? [] : commentsAround(entry.value);
  const onOwnLine = usual.indentation !== undefined;
  if (lineEnd === '' && comments.length === 0 && !(onOwnLine ? lead.lines : lead.lines.includes('#')))
    return usual;
  const indentation = usual.indentation ?? place.indentation + (place.style.indent || ' ');
  const lines = reindent(`\n${lead.lines}`, lead.indentation, indentation);
  const own = comments.map((comment) => `${indentation}${comment}\n`).join('');
  return gapOf(`${lineEnd}${lines}${own}${indentation}`);
}
