import {
  effectiveParameters,
  get,
  has,
  holdsList,
  mapListed,
  mapOperations,
  parameterOf,
  parseToken,
  RECORDS,
  set,
  variablesOf,
  withText,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { addParameters, revise, unreviseAll } from '../record/revision';
import { mapEveryParameter, newParameter } from '../parameters';

/** A query in a key declares parameters by itself. Once the key has lost it, the operations must declare them. */

const NOTE = RECORDS.query.key;

/** Whether the parameter is in the query only because a key said so. */
export const isFromKey = (parameter: Node): boolean => has(parameter, NOTE);

/** Makes query parameters of path parameters, given by their name and the name that they have in the query. */
export function moveToQuery(
  pathItem: Node,
  names: ReadonlyMap<string, string>,
  note: string,
  specification: Specification,
): Node {
  const move = (node: Node): Node => {
    const { place, name } = parameterOf(node, specification);
    const renamed = place === 'path' ? names.get(name) : undefined;
    if (renamed === undefined) return node;
    const replace = (parameter: Node, key: string, text: string): Node =>
      set(parameter, key, withText(get(parameter, key) as Node, text));
    return revise(node, note, specification, (parameter) =>
      replace(replace(parameter, 'name', renamed), 'in', 'query'),
    );
  };
  return mapEveryParameter(pathItem, specification, move);
}

/** Gives every operation the parameters that it does not have yet. */
export function declareMissing(
  pathItem: Node,
  parameters: readonly Node[],
  note: string,
  specification: Specification,
): Node {
  return mapOperations(pathItem, (value) =>
    mapListed(value, specification, (operation) => {
      if (holdsList(operation, specification)) return operation;
      const declared = new Set(effectiveParameters(pathItem, operation, specification).map(({ id }) => id));
      return addParameters(
        operation,
        parameters.filter((node) => !declared.has(parameterOf(node, specification).id)),
        note,
      );
    }),
  );
}

/** `addsMissing` is for keys that are sent as they stand. */
export function declareKeyParameters(
  pathItem: Node,
  path: string,
  suffix: string,
  addsMissing: boolean,
  specification: Specification,
): Node {
  const inPath = new Set(variablesOf(path).map(({ name }) => name));
  const pieces = (suffix.slice(1).split('#', 1)[0] ?? '')
    .split('&')
    .filter((piece) => piece !== '' && !piece.startsWith('_overload='));
  const tokens = pieces.map((piece) => {
    const [, asName, asValue] = /^\{([^{}]*)\}=|=\{([^{}]*)\}$/.exec(piece) ?? [];
    const { name, value } = parseToken(piece);
    return asName === undefined
      ? { name, value, variable: asValue }
      : { name: asName, value: undefined, variable: asName };
  });
  // People declare `{flag}` in `?period={flag}` as a path parameter, since it is in braces.
  const names = new Map(
    tokens.flatMap(({ name, variable }): [string, string][] =>
      variable === undefined || inPath.has(variable) ? [] : [[variable, name]],
    ),
  );
  const moved = moveToQuery(pathItem, names, NOTE, specification);
  const unique = [...new Map(tokens.map((token) => [token.name, token])).values()];
  return addsMissing
    ? declareMissing(
        moved,
        unique.map(({ name, value }) => newParameter(name, 'query', true, value, specification)),
        NOTE,
        specification,
      )
    : moved;
}

export const undeclareKeyParameters = (holder: Node, specification: Specification): Node =>
  unreviseAll(holder, NOTE, specification);
