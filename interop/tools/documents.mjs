import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/**
 * @typedef {object} Call One request to an overload, with its answer.
 * @property {string} overload Its `operationId`.
 * @property {string} method
 * @property {string} path
 * @property {Record<string, unknown>} query
 * @property {Record<string, unknown>} headers
 * @property {Record<string, string>} credentials Headers that a security scheme asks for.
 * @property {string} mediaType Of the body.
 * @property {string} responseType The same, unless the call says otherwise.
 * @property {unknown} [body]
 * @property {unknown} [response] For an event stream, the list of events.
 * @property {'body' | 'parameter' | 'credentials'} [fault] What is wrong with an invalid call.
 */

/**
 * @typedef {object} Trial One converted document to try in a tool.
 * @property {string} name Of the document.
 * @property {string} form A key of `FORMS`.
 * @property {boolean} isSeparate Whether each overload is an operation of its own.
 * @property {string} file The document, as JSON, in a folder that the tool may write to.
 * @property {string} folder
 * @property {object} document
 * @property {Call[]} valid
 * @property {Call[]} invalid Requests that their own overload refuses. A merged operation may allow them.
 * @property {Call} [unknownTag] A request that no overload allows.
 */

const FOLDER = join(import.meta.dirname, '../documents');

/** Each has a file NAME.yaml, and its calls in NAME.calls.yaml. */
export const DOCUMENTS = readdirSync(FOLDER).flatMap((file) => /^(.*)\.calls\.yaml$/.exec(file)?.[1] ?? []);

/** @type {(name: string) => string} */
export const sourceFile = (name) => join(FOLDER, `${name}.yaml`);

/** @type {(name: string) => string} */
export const sourceOf = (name) => readFileSync(sourceFile(name), 'utf8');

const completed = ({ mediaType = 'application/json', ...call }) => ({
  query: {},
  headers: {},
  credentials: {},
  mediaType,
  responseType: mediaType,
  ...call,
});

/**
 * An invalid call gives only what differs from the first valid call of its overload. `depth` is the `--depth` that the
 * calls need where a path is expanded, and `options` are further options of the conversion.
 *
 * @type {(name: string) => Pick<Trial, 'valid' | 'invalid' | 'unknownTag'> & { depth?: number, options?: object }}
 */
export function callsOf(name) {
  const { valid, invalid = [], unknownTag, ...settings } = parse(sourceOf(`${name}.calls`));
  const validOf = (call) => valid.find(({ overload }) => overload === call.overload);
  return {
    ...settings,
    valid: valid.map(completed),
    invalid: invalid.map((call) => completed({ ...validOf(call), ...call })),
    unknownTag: unknownTag && completed(unknownTag),
  };
}

/** Whether an `operationId` or an example is named after an overload. On the further paths of `expanded`, it has a number. */
export const isNamedAfter = (name, overload) => name?.replace(/_\d+$/, '') === overload;

/** What a node stands for, if it is a `$ref` into the document. */
export const resolved = (document, node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((holder, key) => holder[key], document)
    : node;

/** The name of an overload's example in a Media Type Object. */
export const exampleName = (holder, overload) =>
  Object.keys(holder?.examples ?? {}).find((name) => isNamedAfter(name, overload));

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

/** A key without the label of `dot-segments` or `fragment`. */
const pathOf = (key) => key.replace(/^\/[^/]+\/\.\.(?=\/)|#.*/g, '');

/** The operation that a user of the document would pick for a call, and the arguments that it asks for. */
export function operationFor(document, { overload, method, path, query }) {
  const fitting = Object.entries(document.paths).flatMap(([template, pathItem]) => {
    const operation = pathItem[method.toLowerCase()];
    const parameters = [...(pathItem.parameters ?? []), ...(operation?.parameters ?? [])].map((parameter) =>
      resolved(document, parameter),
    );
    const pathParams = operation && match(pathOf(template), path, parameters);
    if (!pathParams) return [];
    const hasQueryObject = parameters.some(({ name }) => name === 'params');
    const queryParams = hasQueryObject ? { params: query } : query;
    const declares = (place) => parameters.some((parameter) => parameter.in === place);
    return { id: operation.operationId, template, operation, parameters, declares, pathParams, queryParams };
  });
  if (fitting.length === 0) throw new Error(`no operation takes ${method} ${path}`);
  return fitting.find(({ id }) => isNamedAfter(id, overload)) ?? fitting[0];
}
