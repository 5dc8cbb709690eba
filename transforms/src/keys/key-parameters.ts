import { RECORDS, type Node, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapEveryParameter, newParameter } from '../parameters';
import { addParameters, revise, unreviseAll } from '../way-back/revision';

/** A query in a key declares parameters by itself. Once the key has lost it, the operations must declare them. */

const NOTE = RECORDS.query.key;

/** Whether the parameter is in the query only because a key said so. */
export const isFromKey = (parameter: Node): boolean => tree.has(parameter, NOTE);

/** Makes query parameters of path parameters, given by their name and the name that they have in the query. */
function moveToQuery(
  pathItem: Node,
  names: ReadonlyMap<string, string>,
  note: string,
  specification: Specification,
): Node {
  const replace = (parameter: Node, key: string, text: string): Node =>
    tree.set(parameter, key, tree.withText(tree.get(parameter, key) as Node, text));
  return mapEveryParameter(pathItem, specification, (node) => {
    const { place, name } = openapi.parameterOf(node, specification);
    const renamed = place === 'path' ? names.get(name) : undefined;
    if (renamed === undefined) return node;
    return revise(node, note, specification, (parameter) =>
      replace(replace(parameter, 'name', renamed), 'in', 'query'),
    );
  });
}

/** Gives every operation the query parameters that it does not have yet. */
function declareMissing(
  pathItem: Node,
  parameters: readonly Node[],
  note: string,
  specification: Specification,
): Node {
  return openapi.mapEveryOperation(pathItem, specification, (operation) => {
    if (openapi.holdsList(operation, specification)) return operation;
    const declared = openapi.effectiveParameters(pathItem, operation, specification);
    // OpenAPI 3.2 allows no query parameter beside one that is the whole query.
    if (declared.some(({ place }) => place === 'querystring')) return operation;
    const ids = new Set(declared.map(({ id }) => id));
    const missing = parameters.filter((node) => !ids.has(openapi.parameterOf(node, specification).id));
    return addParameters(operation, missing, note);
  });
}

/** Declares what `{?a,b}` lists. */
export function declareOptional(
  pathItem: Node,
  names: readonly string[],
  note: string,
  specification: Specification,
): Node {
  if (names.length === 0) return pathItem;
  const moved = moveToQuery(pathItem, new Map(names.map((name) => [name, name])), note, specification);
  const parameters = [...new Set(names)].map((name) =>
    newParameter(name, 'query', false, undefined, specification),
  );
  return declareMissing(moved, parameters, note, specification);
}

/** `variable` is what stands in the braces of `?period={flag}` or `?{flag}=…`. */
function declaringToken(text: string): model.Token & { variable?: string | undefined } {
  const [, asName, asValue] = /^\{([^{}]*)\}(?:=|$)|^[^=]*=\{([^{}]*)\}$/.exec(text) ?? [];
  return asName === undefined
    ? { ...model.parseToken(text), variable: asValue }
    : { name: asName, variable: asName };
}

interface KeyQuery {
  readonly path: string;
  /** As they are written, without labels. */
  readonly tokens: readonly string[];
  /** What `{?a,b}` and `{&c}` list. */
  readonly optional: readonly string[];
  /** Whether the tokens are sent as they stand, declared or not. */
  readonly isSent: boolean;
}

export function declareKeyParameters(pathItem: Node, query: KeyQuery, specification: Specification): Node {
  const inPath = new Set(openapi.variablesOf(query.path).map(({ name }) => name));
  const tokens = query.tokens
    .map(declaringToken)
    .filter(({ place = 'query' }) => place === 'query')
    .filter(({ negated, value }) => !negated || value !== undefined);
  // People declare `{flag}` in `?period={flag}` as a path parameter, since it is in braces.
  const names = new Map(
    tokens.flatMap(({ name, variable }): [string, string][] =>
      variable === undefined || inPath.has(variable) ? [] : [[variable, name]],
    ),
  );
  const moved = moveToQuery(pathItem, names, NOTE, specification);
  const parameters = [...new Map(tokens.map((token) => [token.name, token])).values()].map(
    ({ name, value, negated }) =>
      newParameter(name, 'query', !negated, negated ? undefined : value, specification),
  );
  const declared = query.isSent ? declareMissing(moved, parameters, NOTE, specification) : moved;
  return declareOptional(
    declared,
    query.optional.filter((name) => !inPath.has(name)),
    NOTE,
    specification,
  );
}

export function undeclareKeyParameters(pathItem: Node, specification: Specification): Node {
  const undeclare = (holder: Node): Node => unreviseAll(holder, NOTE, specification);
  return openapi.mapEveryOperation(undeclare(pathItem), specification, undeclare);
}
