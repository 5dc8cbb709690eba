import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { isInBranch, parameterFrom, SAID_BY_PROPERTY, type QueryLayout } from '../merged/query-branch';
import { recordedUnionOf, type Branches } from './branches';
import { resolvedCopy, type Placer, type Spot, type OverloadNodes } from './spot';

/**
 * Handles edits to the exploded query object, each of whose branches has one overload's query parameters as properties.
 */

const USUAL_OBJECT = tree.mapping({ in: 'query', required: true, style: 'form', explode: true });
const USUAL_BRANCH = tree.mapping({ type: 'object' });

/** Returns what a branch says that parameters cannot express. `written` is the union's member, often a `$ref` to it. */
function restOf(branch: Node, written: Node): Node {
  const isSibling = tree.has(written, '$ref') && tree.keys(written).length > 1;
  const rest = isSibling ? written : tree.omit(branch, (key) => key === 'properties' || key === 'required');
  const properties = tree.get(branch, 'properties');
  const undeclared = tree.textsOf(tree.get(branch, 'required')).filter((name) => !tree.has(properties, name));
  return undeclared.length > 0 ? tree.set(rest, 'required', undeclared) : rest;
}

/** Turns a property back into a parameter. Fields that a property cannot express come from the overload's `own`. */
function asParameter(
  branch: Node,
  name: string,
  own: Node | undefined,
  layout: QueryLayout,
): Node | undefined {
  // An annotation goes on the parameter, unless the overload had it only on the schema.
  const annotations = SAID_BY_PROPERTY.filter((key) => tree.has(own, key) || !tree.dig(own, ['schema', key]));
  const parameter = parameterFrom(branch, name, layout, annotations);
  if (!parameter || !own) return parameter;
  return SAID_BY_PROPERTY.reduce((result, key) => {
    const [was, is] = [tree.get(own, key), tree.get(parameter, key)];
    if (key === 'required' ? tree.isTrue(was) === tree.isTrue(is) : tree.sameData(was, is)) return result;
    return is ? tree.set(result, key, is) : tree.omit(result, key);
  }, own);
}

/** Applies edits of the query object to `lists`, which holds each overload's parameters keyed by id. */
export function placeInQueryObject(
  parameters: Spot,
  lists: OverloadNodes,
  placement: Placer,
  branches: Branches,
): OverloadNodes {
  const { stored, specification } = placement;
  const id = `query.${stored.query ?? ''}`;
  const object = tree.get(parameters.actual, id);
  const spot = placement.spotAt(parameters, id, 'object', object, lists);
  const schema = tree.get(object, 'schema');
  if (!object || !schema || !branches.tag || !tree.has(schema, 'discriminator')) placement.refuse(spot);
  branches.requireUsual(
    spot,
    tree.omit(object, (key) => key === 'name' || key === 'schema'),
    USUAL_OBJECT,
  );

  const union = placement.spotAt(spot, 'schema', 'schema', schema, lists);
  return branches
    .branchesAt(union, recordedUnionOf(schema, branches.tag, stored), lists)
    .map((written, index) => {
      const list = lists[index];
      if (!written || !list) return list;
      const settled = written === stored.queryBranch(index) ? stored.leftToBranch(index) : new Set<string>();
      const branch = resolvedCopy(written, specification) as Node;
      const isBeside = (key: string): boolean => tree.has(parameters.actual, key) && !isInBranch(key, branch);
      const isApart = (key: string): boolean =>
        !key.startsWith('query.') || settled.has(key) || isBeside(key);
      const names = tree.keys(tree.get(branch, 'properties')).filter((name) => !settled.has(`query.${name}`));
      const rest = restOf(branch, written);
      const isAsRecorded = names.length === 0 && tree.keys(list).every(isApart);
      if (isAsRecorded && tree.sameData(rest, USUAL_BRANCH)) return list;

      const entries = names.map((name) => {
        const own = tree.get(list, `query.${name}`);
        const resolved = resolvedCopy(own, specification);
        return tree.newEntry(`query.${name}`, asParameter(branch, name, resolved, stored.layout) as Node);
      });
      const inner = placement.spotAt(
        spot,
        branches.tag?.values[index] ?? '',
        'members',
        tree.mappingOf(entries),
        [list],
      );
      branches.requireUsual(inner, rest, USUAL_BRANCH);
      return isAsRecorded ? list : placement.placeInFields(inner, isApart)[0];
    });
}
