import {
  detach,
  entryOf,
  fields,
  get,
  has,
  items,
  keys,
  mappingOf,
  omit,
  sameData,
  set,
  short,
  shortList,
  stringOf,
  textsOf,
  type Mapping,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { hasEmptyParameters, insertParameters, mapParameters } from '../parameters';

/** Changes to parameters that can be taken back. Each leaves a note, under a key of the caller's, on the parameter. */

/** A parameter that others may share is never changed: the one that needs the change gets a copy. */
export function revise(
  parameter: Node,
  note: string,
  specification: Specification,
  edit: (parameter: Node) => Node,
): Node {
  const shared = has(parameter, '$ref');
  const resolved = specification.resolve(parameter, 'parameters') ?? parameter;
  const before = shared ? { ...(detach(resolved) as Mapping), style: 'block' as const } : parameter;
  const after = edit(before);
  if (after === before) return parameter;
  const changed = fields(before).filter(({ key, value }) => !sameData(value, get(after, key)));
  const added = keys(after).filter((key) => !has(before, key));
  const entries = [
    ...changed.map(({ key, value }) => entryOf(key, value)),
    ...(added.length > 0 ? [entryOf('added', shortList(added))] : []),
    ...(shared ? [entryOf('shared', parameter)] : []),
  ];
  return set(after, note, short(mappingOf(entries)));
}

export function unrevise(parameter: Node, note: string, specification: Specification): Node {
  const record = get(parameter, note);
  if (!record) return parameter;
  const added = textsOf(get(record, 'added'));
  const restored = fields(record)
    .filter(({ key }) => key !== 'added' && key !== 'shared')
    .reduce<Node>(
      (result, { key, value }) => set(result, key, value),
      omit(parameter, (key) => key === note || added.includes(key)),
    );
  const shared = get(record, 'shared');
  return shared && sameData(specification.resolve(shared, 'parameters'), restored) ? shared : restored;
}

const [ADDED, ADDED_TO_EMPTY] = ['added', 'added to an empty list'];

export function addParameters(holder: Node, parameters: readonly Node[], note: string): Node {
  const mark = hasEmptyParameters(holder) ? ADDED_TO_EMPTY : ADDED;
  return insertParameters(
    holder,
    parameters.map((parameter) => set(parameter, note, mark)),
    'last',
  );
}

/** Takes back every `revise` and `addParameters` with this note. */
export function unreviseAll(holder: Node, note: string, specification: Specification): Node {
  const wasEmpty = items(get(holder, 'parameters')).some(
    (parameter) => stringOf(get(parameter, note)) === ADDED_TO_EMPTY,
  );
  const undo = (parameter: Node): Node | undefined =>
    stringOf(get(parameter, note)) ? undefined : unrevise(parameter, note, specification);
  return mapParameters(holder, undo, wasEmpty);
}
