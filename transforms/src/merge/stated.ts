import type { Node, Overload, Parameter, Selector, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isFromKey } from '../keys/key-parameters';
import { newParameter } from '../parameters';
import { typedValue } from '../schemas/typed-value';
import { withoutDefault } from './defaults';

/** The merged operation has one key for all, so what the key of an overload stated has to be declared. */

/** What a schema says of other values than the one that is left. */
const ABOUT_VALUES = ['default', 'const', 'example', 'examples'];

/** The parameter as the selector needs it: required, and with the one value that the key gives it. */
export function narrowed(
  parameter: Parameter,
  { value, constant }: Selector,
  specification: Specification,
): Node {
  const { node, resolved, required } = parameter;
  // `?page={page}` shows where a value goes. Keys like it list optional parameters too, so it demands none.
  if (value === undefined)
    return required && isFromKey(resolved) ? tree.omit(tree.detach(resolved), 'required') : node;
  const needsValue = constant?.text !== value && !tree.has(resolved, 'content');
  if (!needsValue && required) return node;
  const copy = tree.set(tree.detach(resolved), 'required', true, ['schema', 'type']);
  const schema = openapi.schemaOfParameter(parameter);
  if (!needsValue || openapi.typesOf([schema], specification)?.includes('array')) return copy;
  const allowed = tree.shortList([typedValue(value, [schema], specification)]);
  const restrict = (holder: Node): Node =>
    tree.set(
      tree.omit(holder, (key) => ABOUT_VALUES.includes(key)),
      'enum',
      allowed,
    );
  if (specification.isSwagger) return restrict(copy);
  const target = specification.resolve(schema, 'schemas') ?? tree.mapping({});
  return tree.set(
    copy,
    'schema',
    restrict(withoutDefault(openapi.copyOfSchema(target, specification), specification)),
  );
}

/**
 * The parameters of an overload, with those that only its key or its routing condition speak of. `places` are
 * where one can be added.
 */
function withSelectors(
  { parameters }: Overload,
  selectors: readonly Selector[],
  places: readonly string[],
  specification: Specification,
): readonly Parameter[] {
  const stated = selectors.filter(({ stated, place }) => stated && place !== 'body');
  if (stated.length === 0) return parameters;
  const declared = [...parameters];
  for (const selector of stated) {
    const { id, name, place, value } = selector;
    const own = parameters.filter((parameter) => parameter.id === id);
    if (own.length === 0 && places.includes(place))
      declared.push(
        openapi.parameterOf(newParameter(name, place, true, value, specification), specification),
      );
    for (const parameter of own) {
      const node = narrowed(parameter, selector, specification);
      if (node !== parameter.node)
        declared[declared.indexOf(parameter)] = openapi.parameterOf(node, specification);
    }
  }
  return declared;
}

/** The parameters of each overload. OpenAPI 3.2 allows no `query` parameter beside a `querystring`. */
export function declaredParameters(
  overloads: readonly Overload[],
  selectors: readonly (readonly Selector[])[],
  specification: Specification,
): (readonly Parameter[])[] {
  const has = (wanted: string): boolean =>
    overloads.some(({ parameters }) => parameters.some(({ place }) => place === wanted));
  const places =
    specification.version >= 3.2 && has('querystring') && !has('query') ? ['header'] : ['header', 'query'];
  return overloads.map((overload, owner) =>
    withSelectors(overload, selectors[owner] ?? [], places, specification),
  );
}
