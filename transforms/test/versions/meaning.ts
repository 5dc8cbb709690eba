import { dataOf } from '../api';

/** What the operations of a document mean, as plain data and without our code, to judge a join by. */

const METHODS = ['get', 'put', 'post', 'delete'];

function targetOf(document, reference) {
  const steps = reference.split('/').slice(1);
  const target = steps.reduce(
    (node, step) => node?.[decodeURIComponent(step).replaceAll('~1', '/')],
    document,
  );
  if (target === undefined) throw new Error(`${reference} dangles`);
  return target;
}

export const operationsOf = (document) =>
  Object.entries(document.paths).flatMap(([key, item]) =>
    METHODS.filter((method) => item[method]).map((method) => ({
      key,
      item,
      method,
      operation: item[method],
    })),
  );

export const urlsOf = (document, { key, item, operation }) =>
  (operation.servers ?? item.servers ?? document.servers ?? [{ url: '' }]).map(
    ({ url }) => url.replace(/\/$/, '') + key.split('#')[0],
  );

/** References and links are written out, down to a depth that ends any cycle. */
function expanded(document, node, depth) {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map((each) => expanded(document, each, depth));
  if (node.$ref) return depth === 0 ? '…' : expanded(document, targetOf(document, node.$ref), depth - 1);
  if (node.operationId) {
    const { key, item, method, operation } = operationsOf(document).find(
      (each) => each.operation.operationId === node.operationId,
    );
    return `${method} ${urlsOf(document, { key, item, operation })} ${operation.summary}`;
  }
  return Object.fromEntries(
    Object.entries(node).map(([key, value]) => [key, expanded(document, value, depth)]),
  );
}

/** Each operation with all that it inherits and refers to, and no names. */
export function meaningsOf(text) {
  const document = dataOf(text);
  return operationsOf(document).map(({ key, item, method, operation }) => {
    const parameters = expanded(document, [...(item.parameters ?? []), ...(operation.parameters ?? [])], 5);
    const security = operation.security ?? document.security ?? [];
    return {
      method,
      urls: urlsOf(document, { key, item, operation }),
      summary: operation.summary,
      parameters: Object.fromEntries(parameters.map((each) => [`${each.in}.${each.name}`, each])),
      content: expanded(document, [operation.requestBody, operation.responses], 5),
      security: security.map((way) =>
        Object.keys(way).map((name) => document.components.securitySchemes[name]),
      ),
    };
  });
}
