import { Node, SyntaxKind, type CallExpression } from 'ts-morph';
import { bare } from '../syntax/expression';
import { knowledgeOf } from '../syntax/knowledge';
import { optionsAt, unseenOptions, type CallSite, type Options } from './call-site';
import type { Callee } from './callee';

/** The hooks of swr-openapi. Their names are the user's, so they are known by what made them. */

/** `null` skips a request, as in `id ? { params } : null`. */
function branchesOf(expression: Node): Node[] {
  const value = bare(expression);
  if (Node.isConditionalExpression(value))
    return [value.getWhenTrue(), value.getWhenFalse()].flatMap(branchesOf);
  return Node.isNullLiteral(value) ? [] : [value];
}

function resultsOf(callback: Node | undefined): Node[] {
  if (!Node.isArrowFunction(callback) && !Node.isFunctionExpression(callback)) return [];
  const body = callback.getBody();
  if (!Node.isBlock(body)) return [body];
  const isFunction = (node: Node): boolean =>
    Node.isFunctionLikeDeclaration(node) || Node.isFunctionExpression(node);
  return body
    .getDescendantsOfKind(SyntaxKind.ReturnStatement)
    .filter((statement) => statement.getFirstAncestor(isFunction) === callback)
    .flatMap((statement) => statement.getExpression() ?? []);
}

function optionsAmong(call: CallExpression, values: readonly Node[]): Options[] {
  const options = values
    .flatMap(branchesOf)
    .map((init) => ({ ...optionsAt(call, 1), init, known: knowledgeOf(init) }));
  return options.length > 0 ? options : [unseenOptions(call)];
}

export function swrSites(call: CallExpression, { madeBy }: Callee): CallSite[] {
  const [first, second] = call.getArguments();
  const sitesOf = (key: Node | undefined, options: Options[]): CallSite[] =>
    key ? options.map((each) => ({ ...each, method: 'get', key: bare(key), isCacheKey: true })) : [];

  if (madeBy?.name === 'createQueryHook' || madeBy?.name === 'createImmutableHook')
    return sitesOf(first, second ? optionsAmong(call, [second]) : [optionsAt(call, 1)]);
  if (madeBy?.name === 'createInfiniteHook') return sitesOf(first, optionsAmong(call, resultsOf(second)));
  // In `mutate([key, options])`, the options are a filter on the cache and not a request.
  if (madeBy?.madeBy?.name !== 'createMutateHook' || !Node.isArrayLiteralExpression(first)) return [];
  const [key, filter] = first.getElements();
  return sitesOf(key, [unseenOptions(call)]).map((site) => ({ ...site, isKeyOnly: !filter }));
}
