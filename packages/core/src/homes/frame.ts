import type { Specification } from '../openapi/specification';
import { mappingOf } from '../source/tree/build';
import { repairAnchors } from '../source/tree/anchors';
import { sameData } from '../source/tree/compare';
import { parseFile, type SourceFile } from '../source/file';
import { isBlockCollection, surroundings } from '../source/tree/layout';
import { withLineEnds } from '../source/line-ends';
import { isCollection, newEntry, type Node, type Origin } from '../source/tree/node';
import { printAlone } from '../source/print/print';
import { misprinted } from '../source/print/file';
import type { Style } from '../source/print/style';

/** All of a file's text that is not its content. */
export interface Frame {
  /** The lines before and after the content: comments, blank lines and `---`. */
  readonly before: string;
  readonly after: string;
  readonly lineEnd: string;
  readonly byteOrderMark: boolean;
  readonly finalNewline: boolean;
}

/** Returns undefined for a file whose content shares a line with its frame, or is indented as a whole. */
export function frameOf({ source, root, saved }: SourceFile): Frame | undefined {
  const { origin } = root;
  if (!origin || !isCollection(root) || (root.anchor ?? root.tag) !== undefined) return undefined;
  const before = source.text.slice(0, origin.body);
  if (!/(?:^|\n)$/.test(before)) return undefined;
  if (isBlockCollection(root))
    return root.entries[0]?.origin?.column === 0
      ? { ...saved, before, after: surroundings(origin).after }
      : undefined;
  const rest = source.text.slice(origin.end);
  if (!/^(?:\n|$)/.test(rest)) return undefined;
  return { ...saved, before, after: rest.slice(1), finalNewline: saved.finalNewline && rest.endsWith('\n') };
}

export const frameOfRoot = ({ files }: Specification): Frame =>
  frameOf(files.root) ?? { ...files.root.saved, before: '', after: '' };

/** The frame of a new file that is saved like another. */
export const frameLike = (model: Frame): Frame => ({ ...model, before: '', after: '' });

/** Leaves the comments that surround a block mapping behind. Around a whole file, they belong to its frame. */
export function unframed(node: Node): Node {
  return isBlockCollection(node) ? mappingOf(node.entries) : node;
}

/**
 * A conversion may start a new file with a method that has comments above it. When that file is read, they look like
 * its frame. This gives them back to the method, so that they move with it again.
 */
export function withOpeningComments<Part extends { path: readonly string[]; frame: Frame }>(
  part: Part,
  node: Node,
): { part: Part; node: Node } {
  const [first, ...others] = isBlockCollection(node) ? node.entries : [];
  const { before } = part.frame;
  if (!first?.origin || part.path.length > 0 || !/^(?:[ \t]*(?:#.*)?\n)+$/.test(before))
    return { part, node };
  // The fields of an origin are getters, which a spread would not copy.
  const origin = Object.create(first.origin, { lead: { value: 0 } }) as Origin;
  return {
    part: { ...part, frame: { ...part.frame, before: '' } },
    node: mappingOf([newEntry(first.key, first.value, origin), ...others]),
  };
}

/** Returns the text of a file that holds this node and nothing else. Like all printed text, it is read back first. */
export function printFramed(file: string, node: Node, frame: Frame, style: Style): string {
  const content = repairAnchors(unframed(node));
  const whole = frame.before + printAlone(content, style) + frame.after;
  const text = frame.finalNewline ? whole : whole.replace(/(?<!\n)\n$/, '');
  const { source, root } = parseFile(file, text);
  if (!sameData(content, root)) throw misprinted(source);
  return (frame.byteOrderMark ? '\ufeff' : '') + withLineEnds(text, '\n', frame.lineEnd);
}
