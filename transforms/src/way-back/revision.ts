import type { Mapping, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { hasEmptyParameters, insertParameters, mapParameters } from '../parameters';

/** Reversible changes to parameters. Each change leaves a record on the parameter, under the key given as `note`. */

/**
 * Resolves a `$ref` in order to copy it. A schema with an `$id` or `$anchor` must stay unique, so it becomes a `$ref`.
 */
const targetOf = (reference: Node, specification: Specification): Node =>
  openapi.referringToIdentified(specification.resolve(reference, 'parameters') ?? reference, specification);

/**
 * Edits a parameter, and records its old fields under `note`. If the parameter is a `$ref`, others may share its
 * target, so the edit is made to an inline copy.
 */
export function revise(
  parameter: Node,
  note: string,
  specification: Specification,
  edit: (parameter: Node) => Node,
): Node {
  const shared = tree.has(parameter, '$ref');
  const resolved = shared ? targetOf(parameter, specification) : parameter;
  const before = shared ? { ...(tree.detach(resolved) as Mapping), style: 'block' as const } : parameter;
  const after = edit(before);
  if (after === before) return parameter;
  const changed = tree.fields(before).filter(({ key, value }) => !tree.sameData(value, tree.get(after, key)));
  const added = tree.keys(after).filter((key) => !tree.has(before, key));
  const entries = [
    ...changed.map(({ key, value }) => tree.entryOf(key, value)),
    ...(added.length > 0 ? [tree.entryOf('added', tree.shortList(added))] : []),
    ...(shared ? [tree.entryOf('shared', parameter)] : []),
  ];
  return tree.set(after, note, tree.short(tree.mappingOf(entries)));
}

export function unrevise(parameter: Node, note: string, specification: Specification): Node {
  const record = tree.get(parameter, note);
  if (!record) return parameter;
  const added = tree.textsOf(tree.get(record, 'added'));
  const restored = tree
    .fields(record)
    .filter(({ key }) => key !== 'added' && key !== 'shared')
    .reduce<Node>(
      (result, { key, value }) => tree.set(result, key, value),
      tree.omit(parameter, (key) => key === note || added.includes(key)),
    );
  const shared = tree.get(record, 'shared');
  if (!shared) return restored;
  const copies = [specification.resolve(shared, 'parameters'), targetOf(shared, specification)];
  return copies.some((copy) => tree.sameData(copy, restored)) ? shared : restored;
}

const [ADDED, ADDED_TO_EMPTY] = ['added', 'added to an empty list'];

export function addParameters(holder: Node, parameters: readonly Node[], note: string): Node {
  const mark = hasEmptyParameters(holder) ? ADDED_TO_EMPTY : ADDED;
  return insertParameters(
    holder,
    parameters.map((parameter) => tree.set(parameter, note, mark)),
    'last',
  );
}

/** Reverses every `revise` and `addParameters` that was called with this `note`. */
export function unreviseAll(
  holder: Node,
  note: string,
  specification: Specification,
  isWanted: (parameter: Node) => boolean = () => true,
): Node {
  const wasEmpty = tree
    .items(tree.get(holder, 'parameters'))
    .some((parameter) => tree.stringOf(tree.get(parameter, note)) === ADDED_TO_EMPTY);
  const undo = (parameter: Node): Node | undefined => {
    if (!isWanted(parameter)) return parameter;
    return tree.stringOf(tree.get(parameter, note)) ? undefined : unrevise(parameter, note, specification);
  };
  return mapParameters(holder, undo, wasEmpty);
}
