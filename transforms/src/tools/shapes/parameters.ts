import type { Node, Parameter, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { MergedGroup, Shape } from '../shape';
import { alternativesOf, commonType, typeFields } from './alternatives';
import { mapField, mapResolvedParameters, mapResolved } from './operation-parts';
import { hasType, keywordOf } from './schema-parts';

/** The shapes that change one parameter of a merged operation at a time. */

const ofParameters = (
  change: (parameter: Parameter, specification: Specification, group: MergedGroup) => Node,
): Shape['apply'] => {
  return (specification, context) =>
    context.mapMerged(specification, (operation, group) =>
      mapResolvedParameters(operation, specification, (parameter) => change(parameter, specification, group)),
    );
};

const isInAll = (id: string, { overloads }: MergedGroup): boolean =>
  overloads.every(({ parameters }) => parameters.some((own) => own.id === id));

const isArrayHeader = ({ place, resolved }: Parameter, specification: Specification): boolean =>
  place === 'header' && hasType(tree.get(resolved, 'schema'), 'array', specification);

/**
 * Removes the default of a parameter that only some overloads have, since a server would apply it to the others too.
 */
export const sharedDefaults: Shape = {
  name: 'shared-defaults',
  givesUp: 'a parameter that only some overloads have has no default',
  apply: ofParameters(({ id, resolved }, specification, group) => {
    if (isInAll(id, group)) return resolved;
    if (specification.isSwagger) return tree.omit(resolved, 'default');
    return mapField(resolved, 'schema', (schema) =>
      mapResolved(schema, 'schemas', specification, (own) => tree.omit(own, 'default')),
    );
  }),
};

/** Spells out `style: simple` on array headers, for a tool that does not know that it is the default. */
export const headerStyle: Shape = {
  name: 'header-style',
  apply: ofParameters((parameter, specification) =>
    isArrayHeader(parameter, specification) && !tree.has(parameter.resolved, 'style')
      ? tree.set(parameter.resolved, 'style', 'simple', ['schema'])
      : parameter.resolved,
  ),
};

/** Lets an array header be any string, for a tool that cannot split it and so fails every overload of the group. */
export const headerAsText: Shape = {
  name: 'header-as-text',
  givesUp: 'an array header may be any text',
  apply: ofParameters((parameter, specification) =>
    isArrayHeader(parameter, specification)
      ? mapField(parameter.resolved, 'schema', (array) =>
          tree.mapping({ anyOf: [array, tree.short(tree.mapping({ type: 'string' }))] }),
        )
      : parameter.resolved,
  ),
};

const mapQueryUnion = (
  { place, resolved }: Parameter,
  change: (union: Node, branches: Node[]) => Node,
): Node =>
  place === 'query'
    ? mapField(resolved, 'schema', (schema) =>
        tree.has(schema, 'anyOf') ? change(schema, openapi.branchesOf(schema)) : schema,
      )
    : resolved;

/** Adds `properties: {}` to object branches, for a tool that crashes if an object has no `properties`. */
export const emptyProperties: Shape = {
  name: 'empty-properties',
  apply: ofParameters((parameter, specification) => {
    const listed = (branch: Node): Node =>
      tree.textAt(branch, 'type') === 'object' && !tree.has(branch, 'properties')
        ? tree.set(branch, 'properties', {})
        : branch;
    return mapQueryUnion(parameter, (union) =>
      mapField(union, 'anyOf', (branches) =>
        tree.mapValues(branches, (branch) => mapResolved(branch, 'schemas', specification, listed)),
      ),
    );
  }),
};

/** Returns the `items` that `type: array` needs beside it. Many tools ask for their type, so it has one where it can. */
function itemsOfAll(items: readonly Node[], specification: Specification): Node {
  const alternatives = alternativesOf(
    items.map((item) => [item]),
    specification,
  );
  const type = commonType(alternatives, specification);
  return ['any', 'array'].includes(type)
    ? tree.mapping({ anyOf: tree.distinct(items, (item) => item) })
    : tree.short(tree.mapping(typeFields(type, alternatives, specification)));
}

/** Makes `?id=1` valid for a union with arrays, for a tool that wraps a single value only if `type` is `array`. */
export const listOfOne: Shape = {
  name: 'list-of-one',
  apply: ofParameters((parameter, specification) =>
    mapQueryUnion(parameter, (union, branches) => {
      const arrays = branches.filter((branch) => hasType(branch, 'array', specification));
      if (arrays.length === 0 || tree.has(union, 'type')) return union;
      const items = arrays.map((array) =>
        tree.detach(keywordOf(array, 'items', specification) ?? tree.mapping({})),
      );
      if (arrays.length === branches.length)
        return tree.set(
          tree.set(union, 'type', 'array', ['anyOf']),
          'items',
          itemsOfAll(items, specification),
          ['anyOf'],
        );
      // In a query, a list of one looks just like its item, so the item's schema is allowed too.
      const all = tree.distinct([...branches, ...items], (branch) => branch);
      return all.length > branches.length ? tree.set(union, 'anyOf', all) : union;
    }),
  ),
};

/**
 * Puts text first in the union of a parameter. A validator that coerces takes the first branch that it can make fit,
 * and so makes `7` of another overload's `007`.
 */
export const textFirst: Shape = {
  name: 'text-first',
  givesUp: 'a parameter that is text in one overload reaches the handler as text in the others too',
  apply: ofParameters(({ resolved }, specification) => {
    const isText = (schema: Node | undefined): boolean => hasType(schema, 'string', specification);
    const rankOf = (branch: Node): number =>
      isText(branch) ? 0 : isText(keywordOf(branch, 'items', specification)) ? 1 : 2;
    return mapField(resolved, 'schema', (schema) => {
      const branches = tree.items(tree.get(schema, 'anyOf'));
      const sorted = branches.toSorted((a, b) => rankOf(a) - rankOf(b));
      return sorted.every((branch, index) => branch === branches[index])
        ? schema
        : tree.set(schema, 'anyOf', sorted.map(tree.detach));
    });
  }),
};

/**
 * Hides the `properties` of a `deepObject` that only some overloads have. A tool that sees them makes `{}` of the absent
 * parameter, and then rejects the other overloads for what that object lacks.
 */
export const absentObject: Shape = {
  name: 'absent-object',
  apply: ofParameters(({ id, resolved }, specification, group) =>
    tree.textAt(resolved, 'style') === 'deepObject' && !isInAll(id, group)
      ? mapField(resolved, 'schema', (schema) =>
          tree.has(specification.resolve(schema, 'schemas'), 'properties')
            ? tree.mapping({ allOf: [schema] })
            : schema,
        )
      : resolved,
  ),
};

/** Allows an empty string for a flag such as `?acl`. A validator that ignores `allowEmptyValue` would reject it. */
export const emptyFlag: Shape = {
  name: 'empty-flag',
  apply: ofParameters(({ resolved }, specification) => {
    const isFlag = tree.isTrue(tree.get(resolved, 'allowEmptyValue'));
    const empty = tree.short(tree.mapping({ type: 'string', enum: tree.shortList(['']) }));
    return mapField(resolved, 'schema', (schema) =>
      isFlag && hasType(schema, 'boolean', specification) ? tree.mapping({ anyOf: [schema, empty] }) : schema,
    );
  }),
};
