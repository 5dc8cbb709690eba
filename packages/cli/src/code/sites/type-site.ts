import { Node, SyntaxKind, type IndexedAccessTypeNode, type SourceFile } from 'ts-morph';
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

/** The exported name of an imported type. One that the file declares itself is generated, or not ours. */
function exportedName(type: Node): string | undefined {
  if (Node.isImportTypeNode(type)) return type.getQualifier()?.getText();
  if (!Node.isTypeReference(type)) return undefined;
  const name = type.getTypeName();
  if (Node.isQualifiedName(name)) return name.getRight().getText();
  const [declaration] = name.getSymbol()?.getDeclarations() ?? [];
  if (Node.isImportSpecifier(declaration)) return declaration.getName();
  return declaration?.getSourceFile() === type.getSourceFile() ? undefined : name.getText();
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
    const name = exportedName(access.getObjectTypeNode());
    const root = ROOTS.find((each) => each === name);
    const [first, ...others] = root ? stepsFrom(access) : [];
    return root && first ? { root, steps: [first, ...others] } : [];
  });
