import { parameterId, requestContent, schemaOfParameter, type Parameter } from '../openapi/operation';
import { constantsOf, onlyValue, partsOf, propertySchemas } from '../openapi/schema';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { get, isTrue, stringOf, textAt } from '../source/tree/access';
import type { Node, Scalar } from '../source/tree/node';
import { CONDITION, parseCondition } from './condition';
import { formatToken, isDeprecationMark, parseFragment, type Place, type Token } from './fragment';
import type { Overload } from './overload';

/** A query parameter, header or body property that a request must have to reach an overload. */
export interface Selector {
  /** For example `query.Action`, `header.x-amz-target` or `body.kind`. */
  readonly id: string;
  readonly place: Place;
  readonly name: string;
  /** The value as text. Undefined means that presence is enough. */
  readonly value: string | undefined;
  /** Whether the key or a routing condition states the selector, as opposed to only a schema. */
  readonly stated: boolean;
  /** The only value that the schema allows, if it allows just one. */
  readonly constant: Scalar | undefined;
}

export const selectorId = (place: Place, name: string): string =>
  place === 'body' ? `body.${name}` : parameterId(place, name);

const bodySchemas = (
  { operation, parameters }: Overload,
  specification: Specification,
): (Node | undefined)[] => requestContent(operation, parameters, specification).map(({ schema }) => schema);

/** Returns the schemas that the request body declares for a property. The list is empty if there are none. */
export const bodyProperty = (overload: Overload, name: string, specification: Specification): Node[] =>
  bodySchemas(overload, specification).flatMap((schema) =>
    propertySchemas(partsOf(schema, specification), name),
  );

/** Whether a property is `readOnly`, which keeps it out of requests even if it is required. */
export const isReadOnly = (schemas: readonly Node[], specification: Specification): boolean =>
  schemas
    .flatMap((schema) => [schema, ...partsOf(schema, specification)])
    .some((part) => isTrue(get(part, 'readOnly')));

const findParameter = ({ parameters }: Overload, place: string, name: string): Parameter | undefined => {
  const wanted = parameterId(place, name);
  return parameters.find(({ id }) => id === wanted);
};

/** OpenAPI 3 says to ignore header parameters of these names. */
const RESERVED = new Set(['header.accept', 'header.content-type', 'header.authorization']);

export const isIgnored = ({ id }: Parameter, { isSwagger }: Specification): boolean =>
  !isSwagger && RESERVED.has(id);

/**
 * Returns where in a request a token is found. A token that names nothing declared is a label, and has no place. A
 * negated token is the exception: operations rarely declare what must be absent, so it is assumed to be in the query.
 */
export function placeOf(token: Token, overload: Overload, specification: Specification): Place | undefined {
  if (token.place) return token.place;
  if (isDeprecationMark(token)) return undefined;
  const declared = (['query', 'header'] as const).find((place) => findParameter(overload, place, token.name));
  if (declared) return declared;
  if (bodyProperty(overload, token.name, specification).length > 0) return 'body';
  return token.negated ? 'query' : undefined;
}

/** Formats a selector as a token. Its place is spelled out only if it would otherwise be misread. */
export function tokenFor(
  { place, name, value }: Token,
  overload: Overload,
  specification: Specification,
): string {
  const isClear = placeOf({ name, value }, overload, specification) === place;
  return formatToken({ place: isClear ? undefined : place, name, value });
}

const knownTokens = new WeakMap<Overload, readonly Token[]>();

/** Returns the tokens of an overload's key, and those recorded when its key was replaced by a label. */
function statedTokens(overload: Overload): readonly Token[] {
  let tokens = knownTokens.get(overload);
  if (!tokens) {
    const recorded = textAt(overload.operation, RECORDS.selectors.key);
    tokens = parseFragment(overload.fragment ?? '');
    knownTokens.set(overload, (tokens = recorded ? [...tokens, ...parseFragment(recorded)] : tokens));
  }
  return tokens;
}

/** Whether the overload loses a tie. */
export const isDeprecated = (overload: Overload): boolean =>
  isTrue(get(overload.operation, 'deprecated')) || statedTokens(overload).some(isDeprecationMark);

function conditionTokens({ operation }: Overload, specification: Specification): Token[] {
  const node = get(operation, CONDITION);
  const text = stringOf(node);
  const tokens = text === undefined ? [] : parseCondition(text);
  if (tokens) return tokens;
  specification.report('warning', node, {
    code: 'unparsed-condition',
    cause: `the routing condition ${JSON.stringify(text)} is not understood, so it selects nothing`,
    hint: "write it as comparisons joined by &&, such as req.body.action == 'Add'",
  });
  return [];
}

const constantOf = (parameter: Parameter, specification: Specification): Scalar | undefined =>
  onlyValue([schemaOfParameter(parameter)], specification);

/**
 * Returns the value that a constant demands. A flag such as `?acl` is declared as always true, but sent with no value.
 */
const valueOf = (place: Place, constant: Scalar | undefined): string | undefined =>
  place === 'query' && (constant?.text === '' || isTrue(constant)) ? undefined : constant?.text;

/** Returns the selectors that the key and the routing condition state. */
export function statedSelectors(overload: Overload, specification: Specification): Selector[] {
  const selectors = new Map<string, Selector>();
  for (const token of [...statedTokens(overload), ...conditionTokens(overload, specification)]) {
    const place = placeOf(token, overload, specification);
    if (!place || token.negated) continue;
    const parameter = place === 'body' ? undefined : findParameter(overload, place, token.name);
    const declared = place === 'body' ? bodyProperty(overload, token.name, specification) : [];
    const constant = parameter ? constantOf(parameter, specification) : onlyValue(declared, specification);
    const id = selectorId(place, token.name);
    const value = token.value ?? selectors.get(id)?.value ?? valueOf(place, constant);
    selectors.set(id, { id, place, name: parameter?.name ?? token.name, value, stated: true, constant });
  }
  return [...selectors.values()];
}

/** Returns the selectors written as `!name` or `name!=value`, which a request must not match. */
export function negatedSelectors(overload: Overload, specification: Specification): Selector[] {
  const tokens = statedTokens(overload).filter(({ negated }) => negated);
  return tokens.flatMap((token) => {
    const { name, value } = token;
    const place = placeOf(token, overload, specification);
    return place
      ? { id: selectorId(place, name), place, name, value, stated: true, constant: undefined }
      : [];
  });
}

/** Returns the stated selectors, followed by the required parameters and properties that allow only one value. */
export function selectorsOf(overload: Overload, specification: Specification): Selector[] {
  const selectors = new Map(
    statedSelectors(overload, specification).map((selector) => [selector.id, selector]),
  );
  const found = (place: Place, name: string, constant: Scalar): void => {
    const id = selectorId(place, name);
    if (!selectors.has(id))
      selectors.set(id, { id, place, name, value: valueOf(place, constant), stated: false, constant });
  };
  for (const parameter of overload.parameters) {
    const { place, name, required } = parameter;
    if (!required || (place !== 'query' && place !== 'header') || isIgnored(parameter, specification))
      continue;
    const constant = constantOf(parameter, specification);
    if (constant) found(place, name, constant);
  }
  const [first, ...others] = bodySchemas(overload, specification).map((schema) =>
    constantsOf(schema, specification),
  );
  for (const [name, constant] of first ?? []) {
    const isSent = !isReadOnly(bodyProperty(overload, name, specification), specification);
    if (isSent && others.every((other) => other.get(name)?.text === constant.text))
      found('body', name, constant);
  }
  return [...selectors.values()];
}

/** Returns for each overload the selectors that not all overloads of its group share. */
export function tellingSelectors(group: readonly (readonly Selector[])[]): Selector[][] {
  const counts = new Map<string, number>();
  const identity = ({ id, value }: Selector): string => `${id}\n${value ?? '\n'}`;
  for (const selector of group.flat())
    counts.set(identity(selector), (counts.get(identity(selector)) ?? 0) + 1);
  return group.map((selectors) =>
    selectors.filter((selector) => counts.get(identity(selector)) !== group.length),
  );
}
