import { Node } from 'ts-morph';
import { trailOf } from '../syntax/definition';
import { bare, declarationOf, stringIn } from '../syntax/expression';

/** What a call calls. */
export interface Callee {
  /** The function's own name, whatever it is called by here. */
  readonly name: string;
  /** The object that it is a member of, if that is written in the call or in a constant. */
  readonly owner: Node | undefined;
  /** For a function that another one gave, that other one. */
  readonly madeBy?: Callee | undefined;
}

const isName = (node: Node): boolean =>
  Node.isIdentifier(node) || Node.isPropertyAccessExpression(node) || Node.isElementAccessExpression(node);

/** What a member is takes the type of its object, which is slow to find. That of an import is worth it. */
function isWorthFollowing(callee: Node): boolean {
  if (!Node.isPropertyAccessExpression(callee)) return true;
  const owner = callee.getExpression();
  const [declaration] = Node.isIdentifier(owner) ? (owner.getSymbol()?.getDeclarations() ?? []) : [];
  return Node.isNamespaceImport(declaration) || Node.isImportSpecifier(declaration);
}

/** Sees through `client['GET']`, `{ GET: get }`, `import { GET as get }` and `const get = client.GET`. */
export function calleeOf(expression: Node, depth = 0): Callee {
  const written = bare(expression);
  const value = isWorthFollowing(written) ? trailOf(written).value : written;
  const named = isName(value) ? value : written;
  const isMade = Node.isCallExpression(value) && depth < 2;
  return { ...nameOf(named), madeBy: isMade ? calleeOf(value.getExpression(), depth + 1) : undefined };
}

function nameOf(callee: Node): Pick<Callee, 'name' | 'owner'> {
  if (Node.isPropertyAccessExpression(callee))
    return { name: callee.getName(), owner: callee.getExpression() };
  if (Node.isElementAccessExpression(callee))
    return { name: stringIn(callee.getArgumentExpression()) ?? '', owner: callee.getExpression() };
  if (!Node.isIdentifier(callee)) return { name: '', owner: undefined };
  const declaration = declarationOf(callee);
  const [local] = callee.getSymbol()?.getDeclarations() ?? [];
  const original = Node.isBindingElement(declaration)
    ? declaration.getPropertyNameNode()?.getText()
    : undefined;
  return {
    name: original ?? (Node.isImportSpecifier(local) ? local.getName() : callee.getText()),
    owner: undefined,
  };
}
