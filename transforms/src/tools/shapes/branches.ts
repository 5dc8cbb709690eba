import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { dropInBranches } from './drop-in-branches';
import { mapField, mapRequestSchemas } from './operation-parts';
import { hasType } from './schema-parts';

/**
 * Some validators modify a request while they try a branch: they fill in defaults, remove unknown properties and coerce
 * types. If that branch then fails, the changes remain, and corrupt a request for another overload.
 */

export const noBranchDefaults: Shape = {
  name: 'no-branch-defaults',
  givesUp: "the properties of an overload's body have no default",
  apply: (specification, context) =>
    dropInBranches(specification, context, { name: 'default', isUnwanted: (key) => key === 'default' }),
};

/** A serialiser or parser takes the first branch that fits, and adds its defaults to another overload's response. */
export const noResponseDefaults: Shape = {
  name: 'no-response-defaults',
  givesUp: 'the properties of a response without a tag have no default',
  apply: (specification, context) =>
    dropInBranches(specification, context, {
      name: 'default',
      isUnwanted: (key) => key === 'default',
      isConcerned: (union) =>
        tree.has(union, 'anyOf') && openapi.tagOf(openapi.branchesOf(union), specification) === undefined,
      inResponses: true,
    }),
};

const closes = (key: string, value: Node): boolean =>
  key === 'additionalProperties' && tree.toData(value) === false;

const isClosed = (schema: Node): boolean => tree.fields(schema).some(({ key, value }) => closes(key, value));

/**
 * Returns the tag that each branch of a union could check first. A nullable union has none, since `null` has no tag.
 */
export function guardingTag(union: Node, specification: Specification): string | undefined {
  const branches = openapi.branchesOf(union);
  const mayBeNull = branches
    .flatMap((branch) => openapi.partsOf(branch, specification))
    .some((part) => tree.has(part, 'nullable') || tree.asSequence(tree.get(part, 'type')));
  return mayBeNull || tree.has(union, 'discriminator') ? undefined : openapi.tagOf(branches, specification);
}

/** Removes `additionalProperties: false` from untagged unions. With a tag, `tag-first` solves this at no cost. */
export const openBranches: Shape = {
  name: 'open-branches',
  givesUp: 'a body without a tag may have properties that it does not declare',
  apply: (specification, context) =>
    dropInBranches(specification, context, {
      name: 'additionalProperties',
      isUnwanted: closes,
      constrains: true,
      isConcerned: (union) => guardingTag(union, specification) === undefined,
    }),
};

/** Whether a validator that tries one branch could modify a property that another branch declares. */
function mayInterfere(branches: readonly Node[], tag: string, specification: Specification): boolean {
  const parts = branches.flatMap((branch) => openapi.partsOf(branch, specification));
  const meaning = (schema: Node): Node =>
    tree.omit(schema, (key) => key === 'description' || key === 'title');
  const differs = (name: string): boolean =>
    tree.distinct(openapi.propertySchemas(parts, name), meaning).length > 1;
  return parts.some(isClosed) || openapi.propertyNames(parts).some((name) => name !== tag && differs(name));
}

function withTagFirst(union: Node, specification: Specification): Node {
  const tag = guardingTag(union, specification);
  if (tag === undefined || !mayInterfere(openapi.branchesOf(union), tag, specification)) return union;
  const guarded = (branch: Node): Node => {
    const parts = openapi.partsOf(branch, specification);
    const checksItFirst =
      parts.length === 1 && openapi.propertyNames(parts)[0] === tag && !parts.some(isClosed);
    if (checksItFirst) return branch;
    const values = tree.shortList(openapi.tagValuesOf(branch, tag, specification).map(tree.detach));
    const properties = tree.mappingOf([tree.entryOf(tag, tree.short(tree.mapping({ enum: values })))]);
    // A branch without a `type` allows more than objects, and the guard must not narrow it.
    const type = hasType(branch, 'object', specification) ? 'object' : undefined;
    return tree.mapping({ allOf: [{ type, required: tree.shortList([tag]), properties }, branch] });
  };
  return mapField(union, tree.has(union, 'oneOf') ? 'oneOf' : 'anyOf', (list) =>
    tree.mapValues(list, guarded),
  );
}

/** Makes each branch check the tag first, so that only the matching branch looks at the other properties. */
export const tagFirst: Shape = {
  name: 'tag-first',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      mapRequestSchemas(operation, specification, (schema) => withTagFirst(schema, specification)),
    ),
};
