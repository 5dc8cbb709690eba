import { Node, type CallExpression } from 'ts-morph';
import { keysOf, trailOf } from '../syntax/definition';
import { bare } from '../syntax/expression';
import { methodIn, optionsAt, type CallSite } from './call-site';
import type { Callee } from './callee';

const METHOD = /^(?:GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE)$/;

/** `client['/pets'].GET(options)`, also with the key or the path item in a constant. */
function pathBasedSite(call: CallExpression, method: string, owner: Node): CallSite | undefined {
  const { names, value } = trailOf(owner);
  if (!Node.isElementAccessExpression(value)) return undefined;
  const key = value.getArgumentExpression();
  if (!key || !keysOf(key).some((text) => text.startsWith('/'))) return undefined;
  return { ...optionsAt(call, 0), client: value.getExpression(), method, key: bare(key), via: names };
}

/** `client.GET(key, options)`, `client.request('get', key, options)`, or a call of a path-based client. */
export function fetchSites(call: CallExpression, { name, owner: client }: Callee): CallSite[] {
  const [first, second] = call.getArguments();
  if (name === 'request' && first && second)
    return [{ ...optionsAt(call, 2), client, method: methodIn(first), key: bare(second) }];
  if (!METHOD.test(name)) return [];
  const method = name.toLowerCase();
  const pathBased = client && pathBasedSite(call, method, client);
  if (pathBased) return [pathBased];
  return first ? [{ ...optionsAt(call, 1), client, method, key: bare(first) }] : [];
}
