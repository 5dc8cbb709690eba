import {
  KeptSpacing,
  mayHug,
  newGap,
  newSpacing,
  openingComment,
  type PrintPosition,
  type Shell,
  type Spacing,
} from './flow-spacing';
import { gapOf, type Gap } from './gap';
import {
  baseIndentation,
  blockHeader,
  flowLineComment,
  inBlockContext,
  isBarePair,
  isBlockCollection,
  shellOf,
  withAnchorOf,
} from '../tree/layout';
import { isPristine, type Collection, type Entry, type Node, type Scalar, type Origin } from '../tree/node';
import { printHead } from './key';
import { isUnsafeInFlow, spell } from './quoting';
import type { Style } from './style';
import type { TextBuilder } from './text-builder';
import { commentsIn, reindent, reindentGap } from '../tree/trivia';

/** Prints a scalar, an alias or a flow collection. That covers all of JSON, and the flow style of YAML. */
export function writeInline(node: Node, place: PrintPosition, output: TextBuilder): void {
  const copy = isPristine(node) ? copyOf(node, place) : undefined;
  if (copy !== undefined) output.add(copy);
  else if (node.kind === 'scalar') output.add(properties(node) + printScalar(node, place));
  else if (node.kind === 'alias') output.add(`*${node.name}`);
  else writeCollection(node, place, output);
}

/** Returns the source text of an unedited node if that is valid here, as JSON always is. */
function copyOf(node: Node & { origin: Origin }, place: PrintPosition): string | undefined {
  const { source, start, end } = node.origin;
  const text = source.text.slice(start, end);
  if (source.format === 'json' && node.kind === 'scalar') return text;
  if (source.format === 'yaml' && !keepsMeaning(node, text, place)) return undefined;
  return text.includes('\n')
    ? reindent(text, baseIndentation(node.origin, place.style), place.indentation)
    : text;
}

function keepsMeaning(node: Node & { origin: Origin }, text: string, place: PrintPosition): boolean {
  if (isBlockCollection(node) || (!place.isItem && isBarePair(node))) return false;
  const entersFlow = place.inFlow && node.kind === 'scalar' && inBlockContext(node.origin);
  return !entersFlow || !(text === '' || blockHeader(node) !== undefined || isUnsafeInFlow(text));
}

export const properties = ({ anchor, tag }: Node): string =>
  (anchor === undefined ? '' : `&${anchor} `) + (tag === undefined ? '' : `${tag} `);

const printScalar = ({ type, text, spelling }: Scalar, { style, inFlow }: PrintPosition): string =>
  type === 'string' ? spell(text, style, inFlow, spelling) : text || 'null';

function writeCollection(node: Collection, place: PrintPosition, output: TextBuilder): void {
  const { entries } = node;
  if (entries.length === 0) return output.add(properties(node) + bracketsOf(node));
  const shell = node.style === 'flow' ? shellOf(node) : undefined;
  if (!shell && entries.every(isNew)) writeNew(node, place, output);
  else new CollectionWriter(node, shell, place, output).write();
}

const bracketsOf = ({ kind }: Collection): string => (kind === 'mapping' ? '{}' : '[]');

/** Prints a flow collection with the spacing and comments of its original (`shell`), and those of its entries. */
class CollectionWriter {
  private readonly text: string;
  /** The indentation that the original collection had. */
  private readonly from: string;
  /** The place for the entries. Its indentation is that of the line on which the last entry started. */
  private inner: PrintPosition;
  /**
   * The source offset at which the last printed entry ended, or -1 if that entry is not from the original collection.
   */
  private resume: number;
  private previous: Entry | undefined = undefined;
  private knownSpacing: Spacing | undefined = undefined;
  private between: Gap | undefined = undefined;

  constructor(
    private readonly node: Collection,
    private readonly shell: Shell | undefined,
    private readonly place: PrintPosition,
    private readonly output: TextBuilder,
  ) {
    this.text = shell ? shell.origin.source.text : '';
    this.from = shell ? baseIndentation(shell.origin, place.style) : '';
    this.inner = placeInside(node, place.style, place.indentation, false);
    this.resume = shell ? shell.origin.body + 1 : -1;
  }

  write(): void {
    const { node, output } = this;
    output.add(this.opening());
    for (let index = 0; index < node.entries.length;) index = this.writeFrom(index);
    output.add(this.lastGap() + bracketsOf(node).charAt(1));
  }

  /** Returns the opening bracket, with any anchor and tag before it. */
  private opening(): string {
    const { node, shell } = this;
    if (!shell) return properties(node) + bracketsOf(node).charAt(0);
    const written = this.text.slice(shell.origin.start, this.resume);
    return withAnchorOf(node, shell, reindentGap(written, this.from, this.place.indentation));
  }

  /** Prints an entry and any that can be copied along with it. Returns the index of the next. */
  private writeFrom(index: number): number {
    const { node, shell, output } = this;
    const entry = node.entries[index] as Entry;
    const own = shell !== undefined && entry.origin?.parent === shell.origin ? entry.origin : undefined;
    const follows = own !== undefined && this.isNext(own);
    const gap = follows ? this.keptGap(own.head) : this.newGap(entry);
    output.add(gap.text);
    this.enterLine(gap);
    if (follows && isUntouchedJson(entry)) {
      const last = lastOfRun(node.entries, index);
      this.previous = node.entries[last] as Entry;
      this.resume = (this.previous.origin as Origin).end;
      output.add(reindent(this.text.slice(own.head, this.resume), this.from, this.place.indentation));
      return last + 1;
    }
    if (node.kind === 'mapping') output.add(printHead(entry, this.inner));
    writeInline(entry.value, this.inner, output);
    this.resume = own ? own.end : -1;
    this.previous = entry;
    return index + 1;
  }

  /** Whether, in the original, this entry directly followed the one printed last. */
  private isNext({ lead }: Origin): boolean {
    const wasFirst = lead === (this.shell as Shell).origin.body + 1;
    return lead === this.resume && wasFirst === (this.previous === undefined);
  }

  private enterLine(gap: Gap): void {
    const { inner } = this;
    const spread = gap.indentation !== undefined || mayHug(this.node, this.place);
    const indentation = gap.indentation ?? inner.indentation;
    if (indentation !== inner.indentation || spread !== inner.spread)
      this.inner = placeInside(this.node, inner.style, indentation, spread);
  }

  /** Returns the original text from the end of the last printed entry up to an offset. */
  private keptGap(end: number): Gap {
    return gapOf(this.text.slice(this.resume, end)).moved(this.from, this.place.indentation);
  }

  private newGap(entry: Entry): Gap {
    const { previous, place, spacing } = this;
    return previous
      ? newGap(entry, flowLineComment(previous), (this.between ??= spacing.between), place).afterComma
      : newGap(entry, openingComment(this.shell), spacing.open, place);
  }

  /** Returns the text that goes before the closing bracket. */
  private lastGap(): string {
    const { shell, previous } = this;
    const last = shell?.entries[shell.entries.length - 1]?.origin;
    if (shell && last?.end === this.resume) return this.keptGap(shell.origin.end - 1).text;
    const { close } = this.spacing;
    if (this.place.style.format === 'json' || (!shell && previous?.origin === undefined)) return close.text;
    const ending = this.endingOf(shell && last ? this.text.slice(last.end, shell.origin.end - 1) : '');
    const needsLine = ending.includes('#') && close.indentation === undefined;
    return ending + (needsLine ? `\n${this.place.indentation} ` : close.text);
  }

  /** Returns the trailing comma and the comments after the last entry. */
  private endingOf(tail: string): string {
    const lineEnd = this.previous ? flowLineComment(this.previous) : '';
    if (!tail.includes(',') && !tail.includes('#')) return lineEnd;
    const comments = commentsIn(tail.replace(/^[^\n]*/, ''));
    const lines = comments.map((comment) => `\n${this.inner.indentation}${comment}`);
    return (/^\s*,/.test(tail) ? ',' : '') + lineEnd + lines.join('');
  }

  private get spacing(): Spacing {
    const { node, shell, place } = this;
    return (this.knownSpacing ??= shell ? new KeptSpacing(shell, place, this.from) : newSpacing(node, place));
  }
}

const placeInside = (
  { kind }: Collection,
  style: Style,
  indentation: string,
  spread: boolean,
): PrintPosition => ({
  style,
  indentation,
  inFlow: true,
  isItem: kind === 'sequence',
  spread,
});

const isUntouchedJson = ({ key, value, origin, spelling }: Entry): boolean =>
  origin?.node === value && origin.key === key && spelling === undefined && origin.source.format === 'json';

/** Finds the last of a run of unedited entries that were adjacent in the source. A run is copied in one piece. */
function lastOfRun(entries: readonly Entry[], first: number): number {
  for (let last = first; ; last++) {
    const { parent, end } = entries[last]?.origin as Origin;
    const next = entries.at(last + 1);
    if (!next || !isUntouchedJson(next) || next.origin?.parent !== parent || next.origin?.lead !== end)
      return last;
  }
}

const isNew = ({ origin, value }: Entry): boolean =>
  origin === undefined && (value.origin === undefined || value.origin.context === 'flow');

/** The fast path of `writeCollection`, for a collection with no spacing or comments to keep. */
function writeNew(node: Collection, place: PrintPosition, output: TextBuilder): void {
  const { open, between, close } = newSpacing(node, place);
  const inner = placeInside(
    node,
    place.style,
    open.indentation ?? place.indentation,
    open.indentation !== undefined || mayHug(node, place),
  );
  const { entries } = node;
  const isMapping = node.kind === 'mapping';
  const comma = between.afterComma.text;
  let gap = properties(node) + (isMapping ? '{' : '[') + open.text;
  for (let index = 0; index < entries.length; index++, gap = comma) {
    const entry = entries[index] as Entry;
    output.add(isMapping ? gap + printHead(entry, inner) : gap);
    writeInline(entry.value, inner, output);
  }
  output.add(close.text + (isMapping ? '}' : ']'));
}
