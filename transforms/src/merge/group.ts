import {
  get,
  has,
  operationIdFor,
  parametersOf,
  schemaOfParameter,
  textAt,
  type Family,
  type Group,
  type Overload,
  type Parameter,
  type Specification,
  type Step,
} from '@oas-xform/core';
import type { Members } from '../path-items/gather';
import { explain } from './explain';
import { Merger } from './merger';
import { mergeOperations } from './operation';
import { withSelectors } from './parameters';
import { tellingOf, type Telling } from './tag';
import type { MergedGroup } from '../record/merged/write';
import { conditionsOf } from './prose';
import { fitsInObject } from './query-object';

const isNumber = (parameter: Parameter): boolean =>
  /^(?:integer|number)$/.test(textAt(schemaOfParameter(parameter), 'type') ?? '');

/** Whether the group's query parameters can be one exploded object. */
export const canExplode = (
  overloads: readonly Overload[],
  { tag }: Telling,
  specification: Specification,
): boolean =>
  tag?.place === 'query' &&
  tag.isString &&
  !specification.isSwagger &&
  overloads.every(({ parameters }) =>
    parameters.every(
      (parameter) => parameter.id !== tag.id || (fitsInObject(parameter) && !isNumber(parameter)),
    ),
  );

/** The query parameters that the merge of a group moves into an exploded object, if its path items declare any. */
export function explodedParameters({ overloads }: Group, imposed: string | undefined, step: Step): string[] {
  const { specification } = step;
  const inherits = overloads.some(({ item }) =>
    parametersOf(item.entry.value, specification).some(({ place }) => place === 'query'),
  );
  const telling = inherits && overloads.length > 1 ? tellingOf(overloads, imposed, specification) : undefined;
  if (!telling?.tag || !explodes(overloads, telling, step)) return [];
  const stated = telling.selectors.flat().filter((selector) => selector.stated);
  return [...overloads.flatMap(({ operation }) => parametersOf(operation, specification)), ...stated]
    .filter(({ place }) => place === 'query')
    .map(({ id }) => id);
}

const explodes = (
  overloads: readonly Overload[],
  telling: Telling,
  { options, specification }: Step,
): boolean => options.queryStyle !== 'flat' && canExplode(overloads, telling, specification);

/** One operation for the overloads of a group. Undefined for a group of one that is right as it stands. */
export function mergeGroup(
  members: Members,
  imposed: string | undefined,
  family: Family,
  step: Step,
): MergedGroup | undefined {
  const { specification } = step;
  const [first] = members;
  const hidden = members.length > 1 ? members.find(({ operation }) => has(operation, '$ref')) : undefined;
  if (hidden) {
    specification.fail(get(hidden.operation, '$ref'), {
      code: 'broken-reference',
      cause: `this operation is a $ref that cannot be followed, so it cannot be merged`,
      hint: 'correct the reference, or write the operation in place',
    });
  }
  const telling = tellingOf(members, imposed, specification);
  const declared = withSelectors(first, telling.selectors[0] ?? [], specification);
  if (members.length === 1 && declared.every((parameter, index) => parameter === first.parameters[index]))
    return undefined;
  const operationId = members.length > 1 ? step.newOperationId(operationIdFor(first.method, first.host)) : '';
  const settings = { explodes: explodes(members, telling, step), operationId };
  const merger = new Merger(members, telling, settings, specification, step.components);
  const operation = mergeOperations(merger);
  const tag = explain(merger, first.host, imposed);
  if (tag !== undefined) step.tagged(family, first.method, tag);
  return {
    operation,
    schemas: merger.schemas,
    moved: merger.moved,
    query: merger.query,
    conditions: conditionsOf(merger),
    imposedTag: imposed !== undefined && telling.tag?.id === `body.${imposed}` ? imposed : undefined,
  };
}
