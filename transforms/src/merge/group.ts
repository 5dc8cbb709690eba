import { RECORDS, type Family, type Group, type Specification, type Step } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Members } from '../path-items/gather';
import type { MergeResult } from '../way-back/merged/write';
import { explain, reportUndeclared } from './explain';
import { Merger } from './merger';
import { mergeOperations } from './operation';
import { queryMembers } from './query-members';
import { declaredParameters } from './stated';
import { selectionOf } from './tag';

/** Predicts which query parameters the merge moves into an exploded object. Empty if no path item declares any. */
export function explodedParameters({ overloads }: Group, imposed: string | undefined, step: Step): string[] {
  const { specification, options } = step;
  const inherits = overloads.some(({ item }) =>
    openapi.parametersOf(item.entry.value, specification).some(({ place }) => place === 'query'),
  );
  if (!inherits || overloads.length < 2 || options.queryStyle === 'flat' || specification.isSwagger)
    return [];
  const { selectors, tag } = selectionOf(overloads, imposed, specification);
  if (tag?.place !== 'query' || !tag.isString) return [];
  const stated = selectors.flat().filter((selector) => selector.stated);
  return [...overloads.flatMap(({ operation }) => openapi.parametersOf(operation, specification)), ...stated]
    .filter(({ place }) => place === 'query')
    .map(({ id }) => id);
}

function refuseHidden(members: Members, specification: Specification): void {
  const hidden =
    members.length > 1 ? members.find(({ operation }) => tree.has(operation, '$ref')) : undefined;
  if (!hidden) return;
  specification.fail(tree.get(hidden.operation, '$ref'), {
    code: 'broken-reference',
    cause: `this operation is a $ref that cannot be followed, so it cannot be merged`,
    hint: 'correct the reference, or write the operation in place',
  });
}

/** Returns the `operationId` that all overloads had before `join` made theirs unique. The newest still has it. */
function sharedId(members: Members, { root }: Specification): string | undefined {
  const renamed = tree.dig(root, [RECORDS.join.key, 'names', 'operationIds']);
  if (!renamed || members.length < 2) return undefined;
  const ids = members.map(({ operation }) => tree.textAt(operation, 'operationId'));
  const [own, ...others] = new Set(ids.map((id) => id && (tree.textAt(renamed, id) ?? id)));
  return others.length === 0 && ids.includes(own) ? own : undefined;
}

/** Merges the overloads of a group into one operation. Returns undefined for a lone overload that needs no change. */
export function mergeGroup(
  members: Members,
  imposed: string | undefined,
  family: Family,
  step: Step,
): MergeResult | undefined {
  const { specification, options } = step;
  const [{ method, host, parameters }] = members;
  refuseHidden(members, specification);
  reportUndeclared(members, host, specification);
  const selection = selectionOf(members, imposed, specification);
  const declared = declaredParameters(members, selection.selectors, specification);
  if (members.length === 1 && declared[0]?.every((parameter, index) => parameter === parameters[index]))
    return undefined;

  const plan = {
    title: `${method.toUpperCase()} ${host}`,
    operationId: members.length > 1 ? step.newOperationId(openapi.operationIdFor(method, host)) : '',
    selection,
    declared,
    exploded:
      options.queryStyle === 'flat'
        ? undefined
        : queryMembers(members, declared, selection.tag, specification),
  };
  const merger = new Merger(members, plan, specification, step.components);
  const merged = mergeOperations(merger);
  const id = sharedId(members, specification);
  const operation = id === undefined ? merged : tree.set(merged, 'operationId', id);
  const tag = explain(merger, imposed);
  if (tag !== undefined) step.tagged(family, method, tag);
  const { schemas, moved, query, conditions } = merger;
  const imposedTag = imposed !== undefined && selection.tag?.id === `body.${imposed}` ? imposed : undefined;
  return { operation, schemas, moved, query, conditions, imposedTag };
}
