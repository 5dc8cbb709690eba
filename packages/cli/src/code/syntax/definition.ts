import { Node } from 'ts-morph';
import { bare, declarationOf, isConstant, stringIn } from './expression';
import { knowledgeOf } from './knowledge';

/** Following a name to what it was set to, also in another file. */

/** Names that stand for one another may do so in a ring. */
export const MOST_STEPS = 16;

/** The value of a constant, of a member of an enum, or of a property of an object literal. */
export function definitionOf(name: Node): Node | undefined {
  if (!Node.isIdentifier(name) && !Node.isPropertyAccessExpression(name)) return undefined;
  const declaration = declarationOf(name);
  if (Node.isEnumDeclaration(declaration)) return declaration;
  const isSet =
    isConstant(declaration) || Node.isEnumMember(declaration) || Node.isPropertyAssignment(declaration);
  const value = isSet ? declaration.getInitializer() : undefined;
  return value && bare(value);
}

export interface Trail {
  /** The names on the way, from the first. */
  readonly names: readonly Node[];
  /** What the last of them was set to. */
  readonly value: Node;
}

export function trailOf(expression: Node): Trail {
  const names: Node[] = [];
  let value = bare(expression);
  for (let next; names.length < MOST_STEPS && (next = definitionOf(value)); value = next) names.push(value);
  return { names, value };
}

/** Every text that an expression may be, if those are few. */
export function keysOf(expression: Node): readonly string[] {
  const text = stringIn(trailOf(expression).value);
  return text === undefined ? (knowledgeOf(expression).values ?? []) : [text];
}

/** The same for a node in each project that has its file. */
export const placeOf = (node: Node): string =>
  `${node.getSourceFile().getFilePath()}:${node.getStart()}:${node.getEnd()}`;
