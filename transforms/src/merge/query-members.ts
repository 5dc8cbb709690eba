import type { Overload, Parameter, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { explodes, mayBeCompound, styleOf } from './style';
import type { Tag } from './tag';

/** Decides which query parameters go into the exploded object, and which stay beside it. */

export const parameterTypes = ({ resolved }: Parameter, specification: Specification): string[] | undefined =>
  openapi.typesOf([tree.get(resolved, 'schema')], specification);

/** Whether a parameter is serialised in the default style, which is how a property of an exploded object is sent. */
export function hasUsualStyle(parameter: Parameter, specification: Specification): boolean {
  const { resolved } = parameter;
  if (styleOf(resolved, 'query') !== 'form') return false;
  return (
    explodes(resolved, 'query') ||
    !mayBeCompound({ node: resolved, types: parameterTypes(parameter, specification) })
  );
}

/** Whether a parameter appears in the query under its own name. An exploded object sends only its members' names. */
export function isSentByName(parameter: Parameter, specification: Specification): boolean {
  const { resolved } = parameter;
  if (tree.has(resolved, 'content')) return true;
  if (styleOf(resolved, 'query') === 'deepObject') return false;
  return !explodes(resolved, 'query') || !parameterTypes(parameter, specification)?.includes('object');
}

const ABOUT_WIRE = new Set(['style', 'explode', 'allowReserved', 'content']);

/** Whether a parameter has any field about its serialisation. Most have none, and so can become properties. */
export const saysHowItIsSent = ({ resolved }: Parameter): boolean =>
  tree.fields(resolved).some(({ key }) => ABOUT_WIRE.has(key));

/** Whether a parameter must stay beside the object, because a property cannot express how it is serialised. */
function needsOwnPlace(parameter: Parameter, specification: Specification): boolean {
  const { resolved, required } = parameter;
  if (!saysHowItIsSent(parameter)) return false;
  if (tree.has(resolved, 'content') || tree.isTrue(tree.get(resolved, 'allowReserved'))) return true;
  // A required `deepObject` goes inside all the same: outside, no branch could require it.
  return !hasUsualStyle(parameter, specification) && (!required || isSentByName(parameter, specification));
}

/** Returns the query parameters of all overloads. */
export function queryParametersIn(lists: readonly (readonly Parameter[])[]): Parameter[] {
  const found: Parameter[] = [];
  for (const list of lists)
    for (const parameter of list) if (parameter.place === 'query') found.push(parameter);
  return found;
}

/** Returns the query parameters that links, callbacks or API Gateway mappings name. Those must stay real parameters. */
export function namedElsewhere(overloads: readonly Overload[], specification: Specification): Set<string> {
  const names = new Set<string>();
  if (!openapi.mayReadParameters('query', specification) && openapi.linksOf(specification).length === 0)
    return names;
  for (const { item, method, operation } of overloads) {
    const read = openapi.parametersReadBy(operation, 'query', specification);
    const set = openapi.parametersSetFor({ key: item.entry.key, method, operation }, 'query', specification);
    for (const name of [...read, ...set]) names.add(name);
  }
  return names;
}

/**
 * Returns the ids of the parameters that become properties of the exploded object, or undefined if there is no object.
 * A name goes inside for all overloads or for none, since a parameter beside the object applies to all.
 */
export function queryMembers(
  overloads: readonly Overload[],
  lists: readonly (readonly Parameter[])[],
  tag: Tag | undefined,
  specification: Specification,
): Set<string> | undefined {
  if (tag?.place !== 'query' || !tag.isString || specification.isSwagger) return undefined;
  const hosted = new Set(
    openapi.parametersOf(overloads[0]?.item.entry.value, specification).map(({ node }) => node),
  );
  const named = namedElsewhere(overloads, specification);
  const [inside, outside] = [new Set<string>(), new Set<string>()];
  for (const parameter of queryParametersIn(lists)) {
    const { id, name, node, resolved } = parameter;
    if (
      id === tag.id &&
      (tree.has(resolved, 'content') ||
        !(parameterTypes(parameter, specification)?.includes('string') ?? true))
    )
      return undefined;
    const staysOut =
      id !== tag.id && (hosted.has(node) || named.has(name) || needsOwnPlace(parameter, specification));
    (staysOut ? outside : inside).add(id);
  }
  return inside.has(tag.id) ? new Set([...inside].filter((id) => !outside.has(id))) : undefined;
}
