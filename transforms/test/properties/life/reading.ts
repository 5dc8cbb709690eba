/** A document in any encoding as plain data, read without the product. */

const METHODS = ['get', 'put', 'post', 'delete', 'head'];

export const INTEGRATION = 'x-amazon-apigateway-integration';

const isRecord = (key) => key.startsWith('x-overload');

export const withoutRecords = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (isRecord(key) ? undefined : value)));

/** Every object under a node that is not in a record, with the key that it stands under. */
export function* objectsIn(node, key = '') {
  if (typeof node !== 'object' || node === null || isRecord(key)) return;
  if (!Array.isArray(node)) yield { key, object: node };
  for (const [inner, each] of Object.entries(node)) yield* objectsIn(each, inner);
}

export const targetOf = (data, $ref) =>
  $ref
    .split('/')
    .slice(1)
    .reduce(
      (node, step) => node?.[decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~')],
      data,
    );

export const resolved = (data, node) => (node?.$ref ? resolved(data, targetOf(data, node.$ref)) : node);

/** The operations, those in an array or a `versions` list too. */
export const operationsOf = (data) =>
  Object.entries({ ...data.paths, ...data['x-ms-paths'] }).flatMap(([key, item]) =>
    METHODS.flatMap((method) =>
      [item[method]?.versions ?? item[method] ?? []].flat().map((operation) => ({
        key,
        item,
        method,
        operation,
        parameters: [...(item.parameters ?? []), ...(operation.parameters ?? [])].map((each) =>
          resolved(data, each),
        ),
      })),
    ),
  );

/** The names of the parameters in a key, in any spelling. */
export const variablesOf = (key) =>
  [...key.replace(/[#?].*/, '').matchAll(/\{[*+]?(\w+)[^}]*\}/g)].map(([, name]) => name);
