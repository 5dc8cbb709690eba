import { Node, type BindingElement, type CallExpression, type VariableDeclaration } from 'ts-morph';
import { bare } from '../syntax/expression';
import { usesOf } from '../syntax/uses';
import { methodIn, optionsAt, unseenOptions, type CallSite, type Options } from './call-site';
import type { Callee } from './callee';

/** The hooks of openapi-react-query. */

const QUERY = /^(?:queryOptions|use(?:Suspense|Infinite)?Query)$/;
const MUTATE = /^mutate(?:Async)?$/;

const usesIn = (declaration: BindingElement | VariableDeclaration): Node[] =>
  usesOf(declaration, declaration.getName(), [declaration.getSourceFile()]);

/** A name in the dependencies of `useEffect` and the like sends nothing. */
function isDependency(use: Node): boolean {
  const list = use.getParent();
  const hook = list?.getParent();
  return (
    Node.isArrayLiteralExpression(list) &&
    Node.isCallExpression(hook) &&
    /\buse(?:Callback|Memo|(?:Layout)?Effect)$/.test(hook.getExpression().getText())
  );
}

/** The expressions that stand for `mutate` in a use of the mutation. One that passes it on counts too. */
function sendersAt(mutation: Node): Node[] {
  const parent = mutation.getParent();
  if (Node.isPropertyAccessExpression(parent)) return MUTATE.test(parent.getName()) ? [parent] : [];
  if (!Node.isVariableDeclaration(parent) || parent.isExported()) return [mutation];
  const name = parent.getNameNode();
  if (!Node.isObjectBindingPattern(name)) return usesIn(parent).flatMap(sendersAt);
  return name.getElements().flatMap((element) => {
    if (element.getDotDotDotToken()) return usesIn(element).flatMap(sendersAt);
    return MUTATE.test(element.getPropertyNameNode()?.getText() ?? element.getName()) ? usesIn(element) : [];
  });
}

/** A mutation gets its options later, in each call of `mutate`. */
function mutationOptions(hook: CallExpression): Options[] {
  const options = sendersAt(hook)
    .filter((sender) => !isDependency(sender))
    .map((sender) => {
      const call = sender.getParent();
      const isCalled = Node.isCallExpression(call) && call.getExpression() === sender;
      return isCalled ? optionsAt(call, 0) : unseenOptions(hook);
    });
  return options.length > 0 ? options : [unseenOptions(hook)];
}

export function reactQuerySites(call: CallExpression, { name }: Callee): CallSite[] {
  const [first, second] = call.getArguments();
  if (!first || !second || !(QUERY.test(name) || name === 'useMutation')) return [];
  const shared = { method: methodIn(first), key: bare(second), isPaged: name === 'useInfiniteQuery' };
  const options = name === 'useMutation' ? mutationOptions(call) : [optionsAt(call, 2)];
  return options.map((each) => ({ ...each, ...shared }));
}
