import { Node, SyntaxKind, type IndexedAccessTypeNode, type SourceFile, type Symbol } from 'ts-morph';
import { MOST_STEPS } from '../syntax/definition';
import { stringIn } from '../syntax/expression';

/** One `[…]` of a type. */
export interface Step {
  /** All up to its closing bracket. */
  readonly access: IndexedAccessTypeNode;
  /** Several for a union. */
  readonly literals: readonly Node[];
  readonly names: readonly string[];
}

/** A chain such as `paths['/pets']['get']['responses']` into the types that openapi-typescript generates. */
export interface TypeSite {
  readonly root: 'paths' | 'operations' | 'components';
  readonly steps: readonly [Step, ...Step[]];
}

const ROOTS = ['paths', 'operations', 'components'] as const;

const isRoot = (name: string | undefined): name is TypeSite['root'] => ROOTS.some((root) => root === name);

/** Follows an import through each renaming. The generated file at its end need not exist. */
function rootImportedAs(symbol: Symbol | undefined, depth: number): string | undefined {
  const [declaration] = symbol?.getDeclarations() ?? [];
  if (depth > MOST_STEPS) return undefined;
  if (Node.isTypeAliasDeclaration(declaration)) return rootOf(declaration.getTypeNodeOrThrow(), depth + 1);
  if (!Node.isImportSpecifier(declaration) && !Node.isExportSpecifier(declaration)) return undefined;
  const name = declaration.getName();
  return isRoot(name) ? name : rootImportedAs(symbol?.getImmediatelyAliasedSymbol(), depth + 1);
}

/** The name that the generated file gives a type. One that this file declares as its own is not followed. */
function rootOf(type: Node, depth = 0): string | undefined {
  if (Node.isImportTypeNode(type)) return type.getQualifier()?.getText();
  if (!Node.isTypeReference(type)) return undefined;
  const name = type.getTypeName();
  if (Node.isQualifiedName(name) && isRoot(name.getRight().getText())) return name.getRight().getText();
  const symbol = name.getSymbol();
  const isGlobal = symbol?.getDeclarations()[0]?.getSourceFile() !== type.getSourceFile();
  return isGlobal && isRoot(name.getText()) ? name.getText() : rootImportedAs(symbol, depth);
}

function stepOf(access: IndexedAccessTypeNode): Step | undefined {
  const index = access.getIndexTypeNode();
  const members = Node.isUnionTypeNode(index) ? index.getTypeNodes() : [index];
  const literals = members.flatMap((member) => (Node.isLiteralTypeNode(member) ? member.getLiteral() : []));
  if (literals.length < members.length) return undefined;
  return { access, literals, names: literals.map((literal) => stringIn(literal) ?? literal.getText()) };
}

/** `NonNullable<…>` is how code gets past an optional part, so a chain goes on through it. */
function nextAccess(type: Node): IndexedAccessTypeNode | undefined {
  const parent = type.getParent();
  if (Node.isIndexedAccessTypeNode(parent)) return parent.getObjectTypeNode() === type ? parent : undefined;
  const isTransparent =
    Node.isParenthesizedTypeNode(parent) ||
    (Node.isTypeReference(parent) && /^(?:NonNullable|Required)$/.test(parent.getTypeName().getText()));
  return isTransparent ? nextAccess(parent) : undefined;
}

function stepsFrom(access: IndexedAccessTypeNode | undefined): Step[] {
  const step = access && stepOf(access);
  return step ? [step, ...stepsFrom(nextAccess(step.access))] : [];
}

export const typeSitesIn = (file: SourceFile): TypeSite[] =>
  file.getDescendantsOfKind(SyntaxKind.IndexedAccessType).flatMap((access) => {
    const root = rootOf(access.getObjectTypeNode());
    const [first, ...others] = isRoot(root) ? stepsFrom(access) : [];
    return isRoot(root) && first ? { root, steps: [first, ...others] } : [];
  });
