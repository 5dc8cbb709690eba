import {
  Node,
  SyntaxKind,
  VariableDeclarationKind,
  type ObjectLiteralElementLike,
  type ObjectLiteralExpression,
  type ts,
  type VariableDeclaration,
} from 'ts-morph';

/** Reading expressions as they are written. */

export type Literal = ObjectLiteralExpression;
export type Member = ObjectLiteralElementLike;

/** Without parentheses, `as`, `satisfies` and `!`. */
export function bare(node: Node): Node {
  const wraps =
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node);
  return wraps ? bare(node.getExpression()) : node;
}

export function stringIn(node: Node | undefined): string | undefined {
  const isString = Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node);
  return isString ? node.getLiteralText() : undefined;
}

/** Undefined for a spread, and for a name that is computed at run time. */
export function nameOf(member: Member): string | undefined {
  if (Node.isSpreadAssignment(member)) return undefined;
  const name = member.getNameNode();
  if (!Node.isComputedPropertyName(name)) return stringIn(name) ?? name.getText();
  return stringIn(name.getExpression());
}

export function valueOf(member: Member): Node {
  if (Node.isPropertyAssignment(member)) return member.getInitializerOrThrow();
  return Node.isShorthandPropertyAssignment(member) ? member.getNameNode() : member;
}

export const memberOf = (literal: Literal | undefined, name: string): Member | undefined =>
  literal?.getProperties().findLast((member) => nameOf(member) === name);

/** Where a name is declared, through any imports. */
export function declarationOf(node: Node): Node | undefined {
  const parent = node.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent) ? parent.getValueSymbol() : node.getSymbol();
  return (symbol?.getAliasedSymbol() ?? symbol)?.getValueDeclaration();
}

export const isConstant = (declaration: Node | undefined): declaration is VariableDeclaration =>
  Node.isVariableDeclaration(declaration) &&
  declaration.getVariableStatement()?.getDeclarationKind() === VariableDeclarationKind.Const;

function constantOf(node: Node): VariableDeclaration | undefined {
  const declaration = Node.isIdentifier(node) ? declarationOf(node) : undefined;
  return isConstant(declaration) ? declaration : undefined;
}

const usedOnce = new WeakMap<ts.Node, boolean>();

function isUsedOnce(constant: VariableDeclaration): boolean {
  const known = usedOnce.get(constant.compilerNode);
  if (known !== undefined) return known;
  const name = constant.getNameNode();
  const uses = constant
    .getVariableStatementOrThrow()
    .getParentOrThrow()
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((each) => each !== name && each.getText() === name.getText() && declarationOf(each) === constant);
  const once = uses.length === 1 && !constant.isExported();
  usedOnce.set(constant.compilerNode, once);
  return once;
}

/** The object literal that a value is, or that it names if nothing else can see or change that. */
export function ownLiteral(value: Node | undefined): Literal | undefined {
  const node = value && bare(value);
  if (!node || Node.isObjectLiteralExpression(node)) return node;
  const constant = constantOf(node);
  const initializer = constant?.getInitializer();
  const literal = initializer && bare(initializer);
  if (constant?.getSourceFile() !== node.getSourceFile() || !Node.isObjectLiteralExpression(literal))
    return undefined;
  return isUsedOnce(constant) ? literal : undefined;
}
