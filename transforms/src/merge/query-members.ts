import { openapi, tree, type Overload, type Parameter, type Specification } from '@oas-xform/core';
import { explodes, mayHaveParts, styleOf } from './style';
import type { Tag } from './tag';

/** Which query parameters go into the exploded object, and which stay beside it. */

export const typesOf = ({ resolved }: Parameter, specification: Specification): string[] | undefined =>
  openapi.typesOf([tree.get(resolved, 'schema')], specification);

/** A property of an exploded form object is sent as a parameter of the default style is. */
export function hasUsualStyle(parameter: Parameter, specification: Specification): boolean {
  const { resolved } = parameter;
  if (styleOf(resolved, 'query') !== 'form') return false;
  return (
    explodes(resolved, 'query') || !mayHaveParts({ node: resolved, types: typesOf(parameter, specification) })
  );
}

/** The members of an object are sent under names of their own, unless it is written as one text. */
export function isSentByName(parameter: Parameter, specification: Specification): boolean {
  const { resolved } = parameter;
  if (tree.has(resolved, 'content')) return true;
  if (styleOf(resolved, 'query') === 'deepObject') return false;
  return !explodes(resolved, 'query') || !typesOf(parameter, specification)?.includes('object');
}

const ABOUT_WIRE = new Set(['style', 'explode', 'allowReserved', 'content']);

/** Whether a parameter says how it is sent. Most do not, and so are sent as a property of the object is. */
export const saysHowItIsSent = ({ resolved }: Parameter): boolean =>
  tree.fields(resolved).some(({ key }) => ABOUT_WIRE.has(key));

/** Whether a parameter says something about the wire that a property cannot. */
function needsOwnPlace(parameter: Parameter, specification: Specification): boolean {
  const { resolved, required } = parameter;
  if (!saysHowItIsSent(parameter)) return false;
  if (tree.has(resolved, 'content') || tree.isTrue(tree.get(resolved, 'allowReserved'))) return true;
  // Beside the object, nothing could say for which overload a `deepObject` is required.
  return !hasUsualStyle(parameter, specification) && (!required || isSentByName(parameter, specification));
}

/** The query parameters of all the overloads. */
export function queryParametersIn(lists: readonly (readonly Parameter[])[]): Parameter[] {
  const found: Parameter[] = [];
  for (const list of lists)
    for (const parameter of list) if (parameter.place === 'query') found.push(parameter);
  return found;
}

/** The query parameters that links, callbacks and API Gateway name. They find only what is declared. */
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
 * The ids of the parameters that become properties of one exploded object, or undefined if the group gets none.
 * A name is inside for all the overloads or for none, since a parameter beside the object applies to them all.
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
      (tree.has(resolved, 'content') || !(typesOf(parameter, specification)?.includes('string') ?? true))
    )
      return undefined;
    const staysOut =
      id !== tag.id && (hosted.has(node) || named.has(name) || needsOwnPlace(parameter, specification));
    (staysOut ? outside : inside).add(id);
  }
  return inside.has(tag.id) ? new Set([...inside].filter((id) => !outside.has(id))) : undefined;
}
