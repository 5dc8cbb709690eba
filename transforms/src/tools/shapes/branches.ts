import { openapi, tree, type Node, type Specification } from '@oas-xform/core';
import type { Shape } from '../shape';
import { dropInBranches } from './drop-in-branches';
import { mapField, mapRequestSchemas } from './operation-parts';
import { branchesOf, tagOf, tagValuesOf } from './schema-parts';

/**
 * Some validators change a request while they try a branch: they fill in defaults, remove unknown properties and
 * convert types. What a branch that then fails has done stays done, to another overload's request.
 */

export const noBranchDefaults: Shape = {
  name: 'no-branch-defaults',
  givesUp: "the properties of an overload's body have no default",
  apply: (specification, context) => dropInBranches(specification, context, (key) => key === 'default'),
};

const isFalse = (node: Node): boolean => tree.toData(node) === false;

export const openBranches: Shape = {
  name: 'open-branches',
  givesUp: "an overload's body may have properties that it does not declare",
  apply: (specification, context) =>
    dropInBranches(specification, context, (key, value) => key === 'additionalProperties' && isFalse(value)),
};

/** Whether two branches give some other property than the tag different schemas. */
function mayConvert(branches: readonly Node[], tag: string, specification: Specification): boolean {
  const parts = branches.flatMap((branch) => openapi.partsOf(branch, specification));
  const meaning = (schema: Node): Node =>
    tree.omit(schema, (key) => key === 'description' || key === 'title');
  return openapi
    .propertyNames(parts)
    .some((name) => name !== tag && tree.distinct(openapi.propertySchemas(parts, name), meaning).length > 1);
}

function withTagFirst(union: Node, specification: Specification): Node {
  const branches = branchesOf(union);
  const tag = tree.has(union, 'discriminator') ? undefined : tagOf(branches, specification);
  if (tag === undefined || !mayConvert(branches, tag, specification)) return union;
  const guarded = (branch: Node): Node => {
    const parts = openapi.partsOf(branch, specification);
    if (openapi.propertyNames(parts)[0] === tag && parts.length === 1) return branch;
    // `null` has no tag to check.
    if (parts.some((part) => tree.has(part, 'nullable') || tree.asSequence(tree.get(part, 'type'))))
      return branch;
    const values = tree.shortList(tagValuesOf(branch, tag, specification).map(tree.detach));
    const properties = tree.mappingOf([tree.entryOf(tag, tree.short(tree.mapping({ enum: values })))]);
    return tree.mapping({ allOf: [{ type: 'object', required: tree.shortList([tag]), properties }, branch] });
  };
  return mapField(union, tree.has(union, 'oneOf') ? 'oneOf' : 'anyOf', (list) =>
    tree.mapValues(list, guarded),
  );
}

/** Each branch checks the tag before anything else, so that only the right one looks at the rest. */
export const tagFirst: Shape = {
  name: 'tag-first',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      mapRequestSchemas(operation, specification, (schema) => withTagFirst(schema, specification)),
    ),
};
