import { sameData } from './compare';
import type { Place } from './flow-spacing';
import { baseIndentation, commentsAround, hasComments, inBlockContext, isBlockCollection } from './layout';
import { isCollection, isPristine, type Node } from './node';
import type { Origin } from './origin';
import { BlockPrinter } from './print-block';
import { writeInline } from './print-flow';
import type { Style } from './style';
import { TextBuilder } from './text-builder';
import type { Runs } from './verify';

/** The text of a whole tree, in one pass: what is unchanged is copied, and the rest is written in `style`. */
export function printTree(root: Node, style: Style): { text: string; runs?: Runs } {
  if (isPristine(root)) return { text: root.origin.source.text };
  if (style.format === 'yaml' && isBlockCollection(root)) {
    const printer = new BlockPrinter(style);
    printer.root(root);
    return { text: printer.output.toString(), runs: printer.runs };
  }
  const output = new TextBuilder();
  writeFlowTree(root, style, output);
  return { text: output.toString() };
}

/** A tree whose root is no block collection, with what stood around it. */
export function writeFlowTree(root: Node, style: Style, output: TextBuilder): void {
  const { origin } = root;
  output.add(origin?.source.text.slice(0, origin.start) ?? '');
  writeInline(root, placeAlone(style, ''), output);
  output.add(origin?.source.text.slice(origin.end) ?? '\n');
}

const placeAlone = (style: Style, indentation: string): Place => ({
  style,
  indentation,
  inFlow: false,
  isItem: false,
  spread: style.indent !== '',
});

/** A value as it would be written after a key at this indentation. */
function printValue(node: Node, style: Style, indentation = ''): string {
  if (style.format === 'json') {
    const output = new TextBuilder();
    writeInline(node, placeAlone(style, indentation), output);
    return output.toString();
  }
  const printer = new BlockPrinter(style);
  printer.value(
    node,
    indentation.length,
    node.origin?.context === 'sequence' && node.kind === 'sequence' ? 'sequence' : 'mapping',
  );
  return printer.output.toString();
}

const writtenText = (origin: Origin): string =>
  inBlockContext(origin)
    ? origin.source.text.slice(origin.slot, origin.stop)
    : origin.source.text.slice(origin.start, origin.end);

/** Whether two unchanged nodes have the same characters at the same indentation, which spares printing them. */
function wereWrittenAlike(a: Node, b: Node, style: Style): boolean {
  if (!isPristine(a) || !isPristine(b)) return false;
  const ours = a.origin;
  const theirs = b.origin;
  const { source } = ours;
  if (source !== theirs.source || source.hasAnchors || ours.context !== theirs.context) return false;
  return (
    writtenText(ours) === writtenText(theirs) &&
    baseIndentation(ours, style) === baseIndentation(theirs, style)
  );
}

/** Whether one node could stand in for the other without changing a byte. */
export function sameText(a: Node, b: Node, style: Style): boolean {
  if (a === b || wereWrittenAlike(a, b, style)) return true;
  if (!sameData(a, b)) return false;
  // Any indentation would do. At its own, one of the two needs no moving.
  const indentation = a.origin ? baseIndentation(a.origin, style) : '';
  const isJson = style.format === 'json';
  const ours = isJson && isPristine(a) ? writtenText(a.origin) : printValue(a, style, indentation);
  if (ours === printValue(b, style, indentation)) return true;
  return (a.origin ?? b.origin)?.source.hasAnchors !== false && differsInAliasesAlone(a, b, style);
}

/** An anchored node that is written twice becomes an alias the second time, so the two are interchangeable. */
function differsInAliasesAlone(a: Node, b: Node, style: Style): boolean {
  if (a.kind === 'alias') return a.target === b && commentsAround(a).length === 0;
  if (b.kind === 'alias') return differsInAliasesAlone(b, a, style);
  if (
    style.format === 'json' ||
    !isCollection(a) ||
    !isCollection(b) ||
    a.style !== b.style ||
    a.anchor !== b.anchor
  )
    return false;
  if (
    a.entries.length !== b.entries.length ||
    !/[\s[,]\*\S/.test(printValue(a, style) + printValue(b, style))
  )
    return false;
  if (hasComments(a) || hasComments(b)) return false;
  const hollow = (node: typeof a): Node => ({
    ...node,
    entries: node.entries.map((entry) => ({ ...entry, value: BLANK })),
  });
  return (
    printValue(hollow(a), style) === printValue(hollow(b), style) &&
    a.entries.every(({ value }, index) => sameText(value, b.entries[index]?.value ?? BLANK, style))
  );
}

const BLANK: Node = { kind: 'scalar', type: 'null', text: '' };
