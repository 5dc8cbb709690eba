import { groupBy, type Node, type Parameter } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { newParameter } from '../parameters';
import { collectionLike } from '../path-items/unite';
import type { Merger, Share } from './merger';
import { mergeParameter } from './parameter';
import { queryObject } from './query-object';
import { mergeRequestBody } from './request-body';

/** Merges the overloads' lists of parameters: it finds those that correspond, and drops those that cannot coexist. */

type Lists = readonly (readonly Parameter[])[];

/** Adds the body's tag to a Swagger 2.0 form, whose properties are `formData` parameters. */
function withFormTag(parameters: readonly Parameter[], owner: number, merger: Merger): readonly Parameter[] {
  const { specification } = merger;
  const { tag } = merger.selection;
  if (tag?.place !== 'body') return parameters;
  const form = parameters.filter(({ place }) => place === 'formData');
  if (form.length === 0 || form.some(({ name }) => name === tag.name)) return parameters;
  const added = newParameter(tag.name, 'formData', true, tag.values[owner]?.[0]?.text, specification);
  return [...parameters, openapi.parameterOf(added, specification)];
}

/** Returns the key under which parameters are merged. An operation has only one `querystring`, whatever its name. */
const slotOf = ({ id, place }: Parameter): string => (place === 'querystring' ? place : id);

const namesOf = (parameters: readonly Parameter[]): string =>
  [...new Set(parameters.map(({ name }) => name))].join(', ');

/**
 * Returns the parameters that must be dropped, since OpenAPI forbids `formData` beside `body`, and `querystring` beside
 * `query`. Dropping them is sound, because a request may still send what is not declared.
 */
function conflictingParameters(lists: Lists, merger: Merger): Set<string> {
  const { isSwagger, version } = merger.specification;
  if (!isSwagger && version < 3.2) return new Set();
  const [kept, lost] = isSwagger ? ['body', 'formData'] : ['query', 'querystring'];
  const all = lists.flat();
  const going = all.filter(({ place }) => place === lost);
  const mediaTypes = new Set(going.flatMap(({ resolved }) => tree.keys(tree.get(resolved, 'content'))));
  if (going.length === 0 || (mediaTypes.size < 2 && !all.some(({ place }) => place === kept)))
    return new Set();
  const text = isSwagger
    ? `the body is any value, since form fields (${namesOf(going)}) cannot stand beside it`
    : `the querystring ${namesOf(going)} is not declared, since the others describe the query in another way`;
  merger.widen(text, going[0]?.node);
  return new Set(going.map(slotOf));
}

function bySlot(lists: Lists, isWanted: (parameter: Parameter) => boolean): Map<string, Share[]> {
  const wanted = lists.flatMap((list, owner) =>
    list.filter(isWanted).map((parameter) => ({ owner, parameter })),
  );
  return groupBy(
    wanted,
    ({ parameter }) => slotOf(parameter),
    ({ owner, parameter }) => ({ owner, node: parameter.node }),
  );
}

/** Builds the merged operation's `parameters`. Those that it inherits unchanged from the path item are left out. */
export function mergeParameters(merger: Merger): Node | undefined {
  const { overloads, specification, declared, exploded } = merger;
  const hosted = new Set(
    openapi.parametersOf(overloads[0].item.entry.value, specification).map(({ node }) => node),
  );
  const lists = declared.map((list, owner) => withFormTag(list, owner, merger));
  const gone = conflictingParameters(lists, merger);
  const slots = bySlot(lists, (parameter) => !exploded?.has(parameter.id) && !gone.has(slotOf(parameter)));

  const merged = [...slots].flatMap(([slot, shares]) => {
    if (shares.every(({ node }) => hosted.has(node))) return [];
    if (slot !== 'body') return mergeParameter(shares, overloads.length, merger) ?? [];
    return gone.size > 0
      ? tree.mapping({ name: 'body', in: 'body', schema: {} })
      : (mergeRequestBody(shares, merger) ?? []);
  });
  if (exploded) merged.push(queryObject(exploded, merger));
  if (merged.length === 0) return undefined;
  const models = exploded ? [] : overloads.map(({ operation }) => tree.get(operation, 'parameters'));
  return collectionLike(
    'sequence',
    models,
    merged.map((node) => tree.entryOf('', node)),
  );
}
