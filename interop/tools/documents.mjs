import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/**
 * @typedef {object} Call One request to an overload, with its answer.
 * @property {string} overload Its `operationId`.
 * @property {string} method
 * @property {string} path
 * @property {Record<string, unknown>} query
 * @property {Record<string, unknown>} headers
 * @property {string} mediaType Of the body and of the response.
 * @property {unknown} [body]
 * @property {unknown} [response]
 */

/**
 * @typedef {object} Trial One converted document to try in a tool.
 * @property {string} file The document, as JSON, in a folder that the tool may write to.
 * @property {string} folder
 * @property {object} document
 * @property {Call[]} valid
 * @property {Call} [unknownTag] A request that no overload allows.
 */

export const DOCUMENTS = ['body-tag', 'query-tag', 'header-tag', 'presence', 'media-types', 'slash'];

const read = (name) => readFileSync(join(import.meta.dirname, '../documents', name), 'utf8');

/** @type {(name: string) => string} */
export const sourceOf = (name) => read(`${name}.yaml`);

const completed = (call) => ({ query: {}, headers: {}, mediaType: 'application/json', ...call });

/** @type {(name: string) => Pick<Trial, 'valid' | 'unknownTag'>} */
export function callsOf(name) {
  const { valid, unknownTag } = parse(read(`${name}.calls.yaml`));
  return { valid: valid.map(completed), unknownTag: unknownTag && completed(unknownTag) };
}

/** What a node stands for, if it is a `$ref` into the document. */
export const resolved = (document, node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((holder, key) => holder[key], document)
    : node;

/** The name of an overload's example in a Media Type Object. On the further paths of `expanded`, it has a number. */
export const exampleName = (holder, overload) =>
  Object.keys(holder?.examples ?? {}).find((name) => name.replace(/_\d+$/, '') === overload);

/** The values of a template's parameters in a path. `{name+}` spans segments, and so does one that is marked. */
function match(template, path, parameters) {
  const isMarked = (name) => parameters.some((each) => each.name === name && each['x-multi-segment']);
  const pattern = template.replace(
    /\{(\w+)(\+?)\}/g,
    (_, name, plus) => `(?<${name}>${plus || isMarked(name) ? '.+' : '[^/]+'})`,
  );
  const found = new RegExp(`^${pattern}$`).exec(path);
  return found && { ...found.groups };
}

/** The operation that a user of the document would pick for a call, and the arguments that it asks for. */
export function operationFor(document, { method, path, query }) {
  for (const [template, pathItem] of Object.entries(document.paths)) {
    const operation = pathItem[method.toLowerCase()];
    const parameters = [...(pathItem.parameters ?? []), ...(operation?.parameters ?? [])].map((parameter) =>
      resolved(document, parameter),
    );
    const pathParams = operation && match(template, path, parameters);
    if (!pathParams) continue;
    const hasQueryObject = parameters.some(({ name }) => name === 'params');
    const queryParams = hasQueryObject ? { params: query } : query;
    const declares = (place) => parameters.some((parameter) => parameter.in === place);
    return { id: operation.operationId, template, operation, parameters, declares, pathParams, queryParams };
  }
  throw new Error(`no operation takes ${method} ${path}`);
}
