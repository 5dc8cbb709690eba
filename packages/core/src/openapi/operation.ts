import { asMapping, fields, get, has, isTrue, items, textAt, textsOf } from '../source/tree/access';
import { mapping, mappingOf, mapValues, set } from '../source/tree/build';
import { hashOf } from '../source/tree/compare';
import type { Entry, Node } from '../source/tree/node';
import { METHODS } from './grammar';
import type { Specification } from './specification';

/** Operations, and their parameters and content, in every version of OpenAPI. */

export { ANY_METHOD } from './grammar';
export const ADDITIONAL = 'additionalOperations';

const isOperation = ({ key, value }: Entry): boolean =>
  METHODS.has(key) && (value.kind !== 'scalar' || value.type === 'string');

export const holdsOperations = (entry: Entry): boolean => entry.key === ADDITIONAL || isOperation(entry);

/** Returns the entries of a path item whose keys are methods, including those of `additionalOperations`. */
export function operationsOf(pathItem: Node | undefined): Entry[] {
  const operations: Entry[] = [];
  for (const entry of fields(pathItem)) {
    if (isOperation(entry)) operations.push(entry);
    else if (entry.key === ADDITIONAL)
      for (const additional of fields(entry.value)) operations.push(additional);
  }
  return operations;
}

/** Changes the operations of a path item; `undefined` removes one. */
export function mapOperations(
  pathItem: Node,
  change: (operation: Node, method: string) => Node | undefined,
): Node {
  return mapValues(pathItem, (value, key) => {
    if (key !== ADDITIONAL) return isOperation({ key, value }) ? change(value, key) : value;
    const changed = mapValues(value, change);
    return changed === value || fields(changed).length > 0 ? changed : undefined;
  });
}

export const setOperation = (pathItem: Node, method: string, operation: Node): Node =>
  METHODS.has(method)
    ? set(pathItem, method, operation)
    : set(pathItem, ADDITIONAL, set(get(pathItem, ADDITIONAL), method, operation));

export interface Parameter {
  /** For example `query.limit`, `header.x-trace` or `body`. Parameters with the same id override one another. */
  readonly id: string;
  readonly name: string;
  /** The value of `in`. It is empty if the parameter is a `$ref` that cannot be followed. */
  readonly place: string;
  readonly required: boolean;
  /** `node` is the parameter as written, and `resolved` is the target if that is a `$ref`. */
  readonly node: Node;
  readonly resolved: Node;
}

export const parameterId = (place: string, name: string): string =>
  place === 'body' ? place : `${place}.${place === 'header' ? name.toLowerCase() : name}`;

export function parameterOf(node: Node, specification: Specification): Parameter {
  const resolved = specification.resolve(node, 'parameters') ?? node;
  const name = textAt(resolved, 'name') ?? '';
  const place = textAt(resolved, 'in') ?? '';
  const id = place === '' ? `ref.${textAt(node, '$ref') ?? hashOf(node)}` : parameterId(place, name);
  return { id, name, place, required: isTrue(get(resolved, 'required')), node, resolved };
}

/** The lists are cached, since every step asks about the same ones many times. */
const knownLists = new WeakMap<Specification, Map<Node, readonly Parameter[]>>();

/** Returns the parameters that an operation or a path item lists itself. */
export function parametersOf(holder: Node | undefined, specification: Specification): readonly Parameter[] {
  const list = get(holder, 'parameters');
  if (!list) return [];
  let lists = knownLists.get(specification);
  if (!lists) knownLists.set(specification, (lists = new Map<Node, readonly Parameter[]>()));
  let parameters = lists.get(list);
  if (!parameters)
    lists.set(list, (parameters = items(list).map((node) => parameterOf(node, specification))));
  return parameters;
}

/** Returns the path item's parameters that the operation does not override, followed by its own. */
export function effectiveParameters(
  pathItem: Node,
  operation: Node,
  specification: Specification,
): Parameter[] {
  const own = parametersOf(operation, specification);
  const inherited = parametersOf(pathItem, specification);
  if (inherited.length === 0) return own.slice();
  const ids = new Set(own.map(({ id }) => id));
  return inherited.filter(({ id }) => !ids.has(id)).concat(own);
}

const NOT_SCHEMA = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);

/** Returns a parameter's schema. In Swagger 2.0, a parameter other than the body has the schema keywords inline. */
export function schemaOfParameter({ resolved }: Parameter): Node | undefined {
  if (has(resolved, 'type')) return mappingOf(fields(resolved).filter(({ key }) => !NOT_SCHEMA.has(key)));
  return get(resolved, 'schema') ?? get(fields(get(resolved, 'content'))[0]?.value, 'schema');
}

export interface Content {
  readonly mediaType: string;
  readonly schema: Node | undefined;
}

const contentIn = (holder: Node | undefined, specification: Specification): Content[] =>
  fields(get(holder, 'content')).map(({ key, value }) => ({
    mediaType: key,
    schema: get(specification.resolve(value), 'schema'),
  }));

function swaggerContent(
  operation: Node,
  list: string,
  schema: Node | undefined,
  specification: Specification,
): Content[] {
  const mediaTypes = textsOf(get(operation, list) ?? get(specification.root, list));
  return (mediaTypes.length > 0 ? mediaTypes : ['*/*']).map((mediaType) => ({ mediaType, schema }));
}

/** Returns the media types and schemas of a request body. Swagger 2.0's form parameters are returned as one object. */
export function requestContent(
  operation: Node,
  parameters: readonly Parameter[],
  specification: Specification,
): Content[] {
  if (!specification.isSwagger)
    return contentIn(specification.resolve(get(operation, 'requestBody'), 'requestBodies'), specification);
  const body = parameters.find(({ place }) => place === 'body');
  if (body) return swaggerContent(operation, 'consumes', get(body.resolved, 'schema'), specification);
  const form = parameters.filter(({ place }) => place === 'formData');
  if (form.length === 0)
    return has(operation, 'consumes') ? swaggerContent(operation, 'consumes', undefined, specification) : [];
  const properties = mappingOf(
    form.map((parameter) => ({ key: parameter.name, value: schemaOfParameter(parameter) ?? mapping({}) })),
  );
  const required = form.filter((parameter) => parameter.required).map(({ name }) => name);
  return swaggerContent(operation, 'consumes', mapping({ required, properties }), specification);
}

/** Returns the media types and schemas of an operation's responses, with their statuses. */
export function responseContent(
  operation: Node,
  specification: Specification,
): (Content & { status: string })[] {
  return fields(get(operation, 'responses')).flatMap(({ key: status, value }) => {
    const response = status.startsWith('x-')
      ? undefined
      : asMapping(specification.resolve(value, 'responses'));
    if (!response) return [];
    const schema = get(response, 'schema');
    const content = !specification.isSwagger
      ? contentIn(response, specification)
      : schema || has(operation, 'produces')
        ? swaggerContent(operation, 'produces', schema, specification)
        : [];
    return content.map((each) => ({ ...each, status }));
  });
}
