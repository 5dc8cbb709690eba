import { Node, SyntaxKind } from 'ts-morph';
import { cut, insert, type Edit } from './edit';

/** How the code around a node is laid out, so that what is added looks the same. */

const textAround = (node: Node): string => node.getSourceFile().getFullText();

export const newlineIn = (node: Node): string => (textAround(node).includes('\r\n') ? '\r\n' : '\n');

function lineBefore(node: Node): string {
  const text = textAround(node);
  return text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
}

const indentOf = (node: Node): string => /^[ \t]*/.exec(lineBefore(node))?.[0] ?? '';

export const startsLine = (node: Node): boolean => lineBefore(node).trim() === '';

/** What separates a member from the one before it, after the comma. */
export const gapBefore = (member: Node): string =>
  startsLine(member) ? newlineIn(member) + indentOf(member) : ' ';

/** How much further in a member is than the line that opens its object. */
export const stepOf = (member: Node): string =>
  indentOf(member).slice(indentOf(member.getParentOrThrow()).length);

export const commaAfter = (member: Node): Node | undefined =>
  member.getNextSiblingIfKind(SyntaxKind.CommaToken);

/** The end of a member with its comma and any comment on the same line. */
export function endOfLine(member: Node): number {
  const last = commaAfter(member) ?? member;
  return last.getTrailingCommentRanges().at(-1)?.getEnd() ?? last.getEnd();
}

/** Moves the lines that start between two offsets in or out. Those inside a template literal are data. */
export function shift(within: Node, [start, end]: [number, number], step: string, by: 1 | -1): Edit[] {
  const text = textAround(within);
  const isData = (at: number): boolean => {
    const token = within.getDescendantAtPos(at);
    return token !== undefined && token.getStart() < at && /Template/.test(token.getKindName());
  };
  return [...text.slice(start, end).matchAll(/\n(?![\r\n])/g)]
    .map(({ index }) => start + index + 1)
    .filter((at) => !isData(at) && (by === 1 || text.startsWith(step, at)))
    .map((at) => (by === 1 ? insert(at, step) : cut(at, at + step.length)));
}

/** A string in the quotes of `model`. */
export function quoted(text: string, model: Node): string {
  const quote = /^['"`]/.exec(model.getText())?.[0] ?? "'";
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll(quote, `\\${quote}`);
  return quote + (quote === '`' ? escaped.replaceAll('${', '\\${') : escaped) + quote;
}

/** A string in the quotes that the file uses, which are never backticks. */
export const stringFor = (text: string, near: Node): string =>
  quoted(
    text,
    Node.isStringLiteral(near)
      ? near
      : (near.getSourceFile().getFirstDescendantByKind(SyntaxKind.StringLiteral) ?? near.getSourceFile()),
  );

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export const propertyName = (name: string, near: Node): string =>
  isIdentifier(name) ? name : stringFor(name, near);
