import type { PrintPosition } from './flow-spacing';
import { isBlockCollection } from '../tree/layout';
import { isPristine, type Collection, type Node } from '../tree/node';
import { BlockPrinter } from './block';
import { writeInline } from './flow';
import type { Style } from './style';
import { TextBuilder } from './text-builder';
import type { Runs } from '../verify';

/** Prints a whole tree in one pass. Unedited nodes are copied from the source, and the rest are written in `style`. */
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

/** Prints a tree whose root is not a block collection, with the text that was before and after the root. */
export function writeFlowTree(root: Node, style: Style, output: TextBuilder): void {
  const { origin } = root;
  output.add(origin?.source.text.slice(0, origin.start) ?? '');
  writeInline(root, placeAlone(style, ''), output);
  output.add(origin?.source.text.slice(origin.end) ?? '\n');
}

/** Prints a node as the whole content of a file, without any text that was around it. */
export function printAlone(node: Node, style: Style): string {
  if (style.format === 'yaml' && isBlockCollection(node)) return printTree(node, style).text;
  const output = new TextBuilder();
  writeInline(node, placeAlone(style, ''), output);
  return `${output.toString()}\n`;
}

const placeAlone = (style: Style, indentation: string): PrintPosition => ({
  style,
  indentation,
  inFlow: false,
  isItem: false,
  spread: style.indent !== '',
});

const usualContext = ({ kind, origin }: Node): Collection['kind'] =>
  kind === 'sequence' && origin?.context === 'sequence' ? 'sequence' : 'mapping';

/** Prints a value as it would appear after a key or a dash at this indentation. */
export function printValue(node: Node, style: Style, indentation = '', context = usualContext(node)): string {
  if (style.format === 'json') {
    const output = new TextBuilder();
    writeInline(node, placeAlone(style, indentation), output);
    return output.toString();
  }
  const printer = new BlockPrinter(style);
  printer.value(node, indentation.length, context);
  return printer.output.toString();
}
