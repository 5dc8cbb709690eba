import {
  blockHeader,
  commentsForLineEnd,
  flowLineComment,
  inBlockContext,
  isBlockCollection,
  leadOf,
  shellOf,
  surroundings,
  withAnchorOf,
} from '../tree/layout';
import { isCollection, isPristine, type Collection, type Entry, type Node, type Origin } from '../tree/node';
import { properties, writeInline } from './flow';
import { printKey } from './key';
import { canBeLiteral } from './quoting';
import type { Style } from './style';
import { TextBuilder } from './text-builder';
import { reindent, reindentGap, reindentLiteral, SCALAR_GUARD, spaces } from '../tree/trivia';
import { isWorthEntering, type Runs } from '../verify';

interface OpenScalar {
  readonly keepsBlankLines: boolean;
  /** Lines that are indented deeper than this column would become part of the scalar. */
  readonly column: number;
}

/** Prints block-style YAML. Every method leaves the output at the start of a line. */
export class BlockPrinter {
  readonly output = new TextBuilder();
  private kept: Runs | undefined;
  /** Returns the block scalar that the output ends with, if any. Such a scalar could swallow the next lines. */
  private open: (() => OpenScalar | undefined) | undefined;

  constructor(private readonly style: Style) {}

  /** The runs for `readsBack`. They are collected only when a whole tree is printed. */
  get runs(): Runs | undefined {
    return this.kept;
  }

  root(node: Collection): void {
    this.kept = { list: [], entered: new Set() };
    const shell = shellOf(node);
    const text = shell?.origin.source.text ?? '';
    const column = shell?.entries[0]?.origin?.column ?? 0;
    this.output.add(text.slice(0, shell?.origin.body));
    this.entries(node, column, false);
    if (shell) this.lines(surroundings(shell.origin).after, column);
  }

  /** Prints what follows the colon or dash of an entry at `column`. */
  value(node: Node, column: number, context: Collection['kind'], lineComment = ''): void {
    if (this.copies(node, column, context)) return;
    const origin = node.origin && inBlockContext(node.origin) ? node.origin : undefined;
    if (isCollection(node) && this.isBlock(node)) return this.collection(node, column, context);

    const indentation = spaces(column);
    const inline = origin && !isBlockCollection(origin.node) && blockHeader(origin.node) === undefined;
    if (node.kind === 'scalar' && !isPristine(node) && !inline && canBeLiteral(node.text)) {
      const body = reindent(`\n${node.text.trimEnd()}`, '', indentation + this.style.indent);
      this.output.add(
        ` ${properties(node)}|${node.text.endsWith('\n') ? '' : '-'}${commentsForLineEnd(node)}${body}\n`,
      );
      this.open = () => ({ keepsBlankLines: false, column });
      return;
    }
    const isBlank = node.kind === 'scalar' && node.type === 'null' && node.text === '' && !node.origin;
    const around = inline ? surroundings(origin) : undefined;
    const from = spaces(origin?.column ?? 0);
    // An empty null, as in `key:`, gets no space after its colon or dash.
    const isEmpty = isBlank || (isPristine(node) && node.origin.start === node.origin.end);
    this.output.add(around ? reindentGap(around.before || ' ', from, indentation) : isEmpty ? '' : ' ');
    if (!isBlank)
      writeInline(
        node,
        { style: this.style, indentation, inFlow: false, isItem: false, spread: false },
        this.output,
      );
    this.output.add(
      around ? reindent(around.after, from, indentation) : `${commentsForLineEnd(node)}${lineComment}\n`,
    );
    this.open = undefined;
  }

  private isBlock(node: Collection): boolean {
    if (node.entries.length === 0) return false;
    if (node.style === 'short') return !this.style.shortFlow;
    // An empty `{}` or `[]` says nothing about the author's style, so once it has entries it is written as a block.
    const read = node.origin?.node;
    return node.style === 'block' || (isCollection(read) && read.entries.length === 0);
  }

  /** Copies the source text of an unedited value if that is valid here, and returns whether it did. */
  private copies(node: Node, column: number, context: Collection['kind']): boolean {
    if (!isPristine(node) || !inBlockContext(node.origin)) return false;
    const { origin } = node;
    const text = origin.source.text.slice(origin.slot, origin.stop);
    if (isBlockCollection(node)) {
      if (origin.context !== context || (context === 'mapping' && isCompact(origin))) return false;
      if (column === origin.column && isWorthEntering(node)) return false;
      // A line of only spaces must be re-indented only inside a block scalar, which a plain copy cannot tell.
      if (column !== origin.column && /\n[ \t]+\r?\n/.test(text)) return false;
    }
    const move = blockHeader(node) === undefined ? reindent : reindentLiteral;
    this.output.add(move(text, spaces(origin.column), spaces(column)));
    this.open = () => openScalar(node, column);
    return true;
  }

  private collection(node: Collection, column: number, context: Collection['kind']): void {
    const { style } = this;
    const shell = shellOf(node);
    const usual =
      context === 'sequence'
        ? style.dashWidth
        : node.kind === 'sequence'
          ? style.dashOffset
          : style.indent.length;
    let header = `${` ${properties(node)}`.trimEnd()}${commentsForLineEnd(node)}\n`;
    let footer = '';
    let offset = usual;
    const startsBare = node.entries[0] !== undefined && leadOf(node.entries[0]).lines === '';
    let compact = context === 'sequence' && header === '\n';
    if (shell) {
      const { origin } = shell;
      const { before, after } = surroundings(origin);
      const read = (shell.entries[0]?.origin?.column ?? 0) - origin.column;
      const wasCompact = isCompact(origin);
      // A collection in the usual layout under a key gets the usual layout under a dash, and the reverse. An unusual
      // layout is kept.
      const wasKeptDown = context === 'sequence' && leadOf(shell.entries[0] as Entry).lines !== '';
      const isUsual = before === '\n' && read === style.indent.length && startsBare;
      const translated = origin.context === context ? isUsual && wasKeptDown : wasCompact || isUsual;
      compact = context === 'sequence' && (wasCompact || translated);
      offset = translated ? usual : Math.max(read, context === 'sequence' ? 1 : 0);
      if (wasCompact && !startsBare) offset = style.indent.length;
      header = wasCompact
        ? '\n'
        : reindent(withAnchorOf(node, shell, before), spaces(origin.column), spaces(column));
      const [from, to] = offset === read ? [origin.column, column] : [origin.column + read, column + offset];
      footer = reindent(`\n${after}`, spaces(from), spaces(to)).slice(1);
    }
    compact &&= startsBare;
    this.output.add(compact ? spaces(offset - 1) : header);
    this.open = undefined;
    this.entries(node, column + offset, compact);
    this.lines(footer, column + offset);
  }

  private entries(node: Collection, column: number, onDashLine: boolean): void {
    const { kind, entries } = node;
    const runs = this.kept?.list;
    this.kept?.entered.add(node);
    const indentation = spaces(column);
    let piece: { index: number; start: number; runs: number } | undefined;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      if (runs && index > 0 && entries.length > MANY_ENTRIES) {
        const end = this.output.length;
        if (piece?.runs !== runs.length) piece = undefined;
        if ((!piece || end - piece.start > PIECE) && !this.open?.()) {
          if (piece)
            runs.push({
              holder: node,
              entries: entries.slice(piece.index, index),
              start: piece.start,
              end,
              untouched: false,
            });
          piece = { index, start: end, runs: runs.length };
        }
      }
      const mayRun = index > 0 && entry.origin?.column === column && entries.length - index >= SHORTEST_RUN;
      const run = mayRun ? untouchedRun(entries, index, column) : index;
      // No run starts after an open block scalar: the check must see which lines follow that scalar.
      if (run > index && !this.open?.()) {
        this.copyRun(node, entries.slice(index, run), entries[run] as Entry);
        index = run - 1;
        continue;
      }
      const lead = leadOf(entry);
      if (lead.lines) this.lines(reindent(`\n${lead.lines}`, lead.indentation, indentation).slice(1), column);
      this.output.add(
        (onDashLine ? '' : indentation) + (kind === 'sequence' ? '-' : this.head(entry, indentation)),
      );
      onDashLine = false;
      this.value(entry.value, column, kind, flowLineComment(entry));
    }
  }

  private copyRun(holder: Collection, entries: readonly Entry[], next: Entry): void {
    const { source, lead } = entries[0]?.origin as Origin;
    const start = this.output.length;
    this.output.add(source.text.slice(lead, next.origin?.lead));
    this.open = undefined;
    this.kept?.list.push({ holder, entries, start, end: this.output.length, untouched: true });
  }

  private head(entry: Entry, indentation: string): string {
    const { origin } = entry;
    if (origin?.context === 'mapping' && origin.key === entry.key && entry.spelling === undefined) {
      return reindent(origin.source.text.slice(origin.head, origin.slot), spaces(origin.column), indentation);
    }
    const key = printKey(entry, this.style, false);
    // YAML allows a key of 1024 characters at most without the `?` indicator.
    return key.length > 1000 ? `? ${key}\n${indentation}:` : `${key}:`;
  }

  /** Prints comments and blank lines, with a guard line if a block scalar above would otherwise swallow them. */
  private lines(text: string, column: number): void {
    if (text === '') return;
    const open = this.open?.();
    if (open) {
      const [, blank = '', spacesBefore = ''] = /^((?: *\r?\n)*)( *)/.exec(text) ?? [];
      const deepBlank = blank.includes(spaces(open.column + 2));
      if ((open.keepsBlankLines && blank) || deepBlank || spacesBefore.length > open.column) {
        this.output.add(`${spaces(Math.min(column, open.column))}${SCALAR_GUARD}\n`);
      }
    }
    this.output.add(text);
    this.open = undefined;
  }
}

const SHORTEST_RUN = 3;
const [MANY_ENTRIES, PIECE] = [64, 30_000];

/**
 * Returns the end of the run of entries from `start` that are unedited and unmoved, as their two neighbours must be
 * too. A file with anchors has no such runs, since its entries cannot be checked apart.
 */
function untouchedRun(entries: readonly Entry[], start: number, column: number): number {
  const stands = (index: number): boolean => {
    const entry = entries[index];
    const origin = entry?.origin;
    if (origin?.node !== entry?.value || origin?.context !== 'mapping' || origin.column !== column)
      return false;
    return origin.key === entry?.key && entry.spelling === undefined && !origin.source.hasAnchors;
  };
  const follows = (index: number): boolean =>
    entries[index]?.origin?.lead === entries[index - 1]?.origin?.stop &&
    entries[index]?.origin?.source === entries[start - 1]?.origin?.source &&
    stands(index);
  if (!stands(start - 1)) return start;
  let end = start;
  while (follows(end)) end++;
  return end - start < SHORTEST_RUN ? start : end - 1;
}

/** Whether a block collection starts on the line of its dash. */
const isCompact = ({ source, body }: Origin): boolean => source.text[body - 1] !== '\n';

/** Finds the block scalar that an unedited node ends with, given that the node's entry is printed at `column`. */
function openScalar(node: Node & { origin: Origin }, column: number): OpenScalar | undefined {
  let last: Node | undefined = node;
  while (last && isBlockCollection(last)) last = last.entries[last.entries.length - 1]?.value;
  const header = last && blockHeader(last);
  if (header === undefined || !last?.origin || last.origin.end !== node.origin.stop) return undefined;
  // Only lines that are indented as deep as the scalar's content can be mistaken for more of it.
  const { source, start, end } = last.origin;
  const content = /\d/.test(header) ? undefined : /\n( *)[^ \r\n]/.exec(source.text.slice(start, end))?.[1];
  const edge = content === undefined ? last.origin.column : content.length - 1;
  return { keepsBlankLines: header.includes('+'), column: edge + column - node.origin.column };
}
