import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Making and changing the parameters of an operation or a path item. */

const AFTER_PARAMETERS = ['requestBody', 'responses'];

/** Adds parameters to an operation or path item, creating its list if it has none. */
export function insertParameters(holder: Node, parameters: readonly Node[], where: 'first' | 'last'): Node {
  if (parameters.length === 0) return holder;
  const list = tree.editableSequence(tree.get(holder, 'parameters'));
  const added = parameters.map((parameter) => tree.entryOf('', parameter));
  return tree.set(
    holder,
    'parameters',
    tree.withEntries(list, where === 'first' ? [...added, ...list.entries] : [...list.entries, ...added]),
    AFTER_PARAMETERS,
  );
}

export const hasEmptyParameters = (holder: Node): boolean =>
  tree.asSequence(tree.get(holder, 'parameters'))?.entries.length === 0;

/** Maps the parameters of an operation or path item. If that empties the list, it is removed unless `keepsEmpty`. */
export function mapParameters(
  holder: Node,
  change: (parameter: Node) => Node | undefined,
  keepsEmpty = false,
): Node {
  const list = tree.get(holder, 'parameters');
  const changed = list && tree.mapValues(list, change);
  if (!changed || changed === list) return holder;
  if (tree.items(changed).length === 0 && !keepsEmpty) return tree.omit(holder, 'parameters');
  // If the result equals the list that `<<` merges in, the overriding key is no longer needed.
  const inheriting =
    holder.kind === 'mapping' &&
    tree.withEntries(
      holder,
      holder.entries.filter(({ key }) => key !== 'parameters'),
    );
  return inheriting && tree.sameData(tree.get(inheriting, 'parameters'), changed)
    ? inheriting
    : tree.set(holder, 'parameters', changed);
}

/** Builds a string parameter for the document's version of OpenAPI. With `value`, it allows only that value. */
export function newParameter(
  name: string,
  place: string,
  required: boolean,
  value: string | undefined,
  specification: Specification,
): Node {
  const schema = { type: 'string', enum: value === undefined ? undefined : tree.shortList([value]) };
  const head = { name, in: place, required: required || undefined };
  return tree.mapping(
    specification.isSwagger ? { ...head, ...schema } : { ...head, schema: tree.short(tree.mapping(schema)) },
  );
}

export const constantSchema = (value: string): Node =>
  tree.short(tree.mapping({ type: 'string', enum: tree.shortList([value]) }));

/** Changes the parameters of a path item and of all its operations. */
export const mapEveryParameter = (
  pathItem: Node,
  specification: Specification,
  change: (parameter: Node) => Node | undefined,
): Node =>
  openapi.mapEveryOperation(mapParameters(pathItem, change), specification, (operation) =>
    mapParameters(operation, change),
  );
