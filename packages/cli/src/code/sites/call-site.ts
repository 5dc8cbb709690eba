import { Node, SyntaxKind, type CallExpression, type SourceFile } from 'ts-morph';
import { knowledgeOf } from '../syntax/knowledge';
import { bare, stringIn } from '../syntax/expression';

/** A call that looks like one of an openapi-fetch client. */
export interface CallSite {
  readonly call: CallExpression;
  /** Undefined for a method that was taken out of its client. */
  readonly client: Node | undefined;
  /** In lower case. Undefined where it is only known at run time. */
  readonly method: string | undefined;
  readonly key: Node;
  /** The options, and the end of what comes before them. */
  readonly init: Node | undefined;
  readonly initAt: number;
}

const METHOD = /^(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;

/** The method's own name, also behind `client['GET']`, `{ GET: get }` and `import { GET as get }`. */
function calledName(callee: Node): string {
  if (Node.isPropertyAccessExpression(callee)) return callee.getName();
  if (Node.isElementAccessExpression(callee)) return stringIn(callee.getArgumentExpression()) ?? '';
  const [declaration] = callee.getSymbol()?.getDeclarations() ?? [];
  if (Node.isImportSpecifier(declaration)) return declaration.getName();
  return (
    (Node.isBindingElement(declaration) && declaration.getPropertyNameNode()?.getText()) || callee.getText()
  );
}

function siteOf(call: CallExpression): CallSite | undefined {
  const callee = bare(call.getExpression());
  const isMember = Node.isPropertyAccessExpression(callee) || Node.isElementAccessExpression(callee);
  const client = isMember ? callee.getExpression() : undefined;
  const name = calledName(callee);
  const [first, second, third] = call.getArguments();
  if (name === 'request' && first && second) {
    const [method, ...others] = knowledgeOf(first).values ?? [];
    const known = others.length === 0 ? method?.toLowerCase() : undefined;
    return { call, client, method: known, key: bare(second), init: third, initAt: second.getEnd() };
  }
  if (!METHOD.test(name)) return undefined;
  const method = name.toLowerCase();
  // A path-based client: client['/pets'].GET(options).
  const index = Node.isElementAccessExpression(client) ? client.getArgumentExpression() : undefined;
  if (Node.isElementAccessExpression(client) && index && stringIn(index)?.startsWith('/')) {
    const initAt = first?.getStart() ?? call.getEnd() - 1;
    return { call, client: client.getExpression(), method, key: index, init: first, initAt };
  }
  return first && { call, client, method, key: bare(first), init: second, initAt: first.getEnd() };
}

export const callSitesIn = (file: SourceFile): CallSite[] =>
  file.getDescendantsOfKind(SyntaxKind.CallExpression).flatMap((call) => siteOf(call) ?? []);

/** Whether the types show that what is called takes any string, as no typed client does. */
export function takesAnyString({ call, key }: CallSite): boolean {
  const index = call.getArguments().findIndex((argument) => bare(argument) === key);
  const signatures = call.getExpression().getType().getCallSignatures();
  return signatures.some((signature) => signature.getParameters()[index]?.getTypeAtLocation(call).isString());
}
