import {
  asSequence,
  detach,
  editableSequence,
  entryOf,
  fields,
  get,
  has,
  items,
  keys,
  mapping,
  mappingOf,
  mapValues,
  omit,
  sameData,
  set,
  short,
  shortList,
  stringOf,
  textsOf,
  withEntries,
  type Mapping,
  type Node,
  type Specification,
} from '@oas-xform/core';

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

const AFTER_PARAMETERS = ['requestBody', 'responses'];

/** Puts parameters into the list of an operation, which is made if there is none. */
export function insertParameters(holder: Node, parameters: readonly Node[], where: 'first' | 'last'): Node {
  if (parameters.length === 0) return holder;
  const list = editableSequence(get(holder, 'parameters'));
  const added = parameters.map((parameter) => entryOf('', parameter));
  return set(
    holder,
    'parameters',
    withEntries(list, where === 'first' ? [...added, ...list.entries] : [...list.entries, ...added]),
    AFTER_PARAMETERS,
  );
}

export const hasEmptyParameters = (holder: Node): boolean =>
  asSequence(get(holder, 'parameters'))?.entries.length === 0;

/** Changes the parameters that a holder lists. A list that this empties goes too, unless `keepsEmpty`. */
export function mapParameters(
  holder: Node,
  change: (parameter: Node) => Node | undefined,
  keepsEmpty = false,
): Node {
  const list = get(holder, 'parameters');
  const changed = list && mapValues(list, change);
  if (!changed || changed === list) return holder;
  if (items(changed).length === 0 && !keepsEmpty) return omit(holder, 'parameters');
  // What `<<` brings in again needs no list of its own.
  const inheriting =
    holder.kind === 'mapping' &&
    withEntries(
      holder,
      holder.entries.filter(({ key }) => key !== 'parameters'),
    );
  return inheriting && sameData(get(inheriting, 'parameters'), changed)
    ? inheriting
    : set(holder, 'parameters', changed);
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

/** A string parameter, as the document's version of OpenAPI writes one. */
export function newParameter(
  name: string,
  place: string,
  required: boolean,
  value: string | undefined,
  specification: Specification,
): Node {
  const schema = { type: 'string', enum: value === undefined ? undefined : shortList([value]) };
  const head = { name, in: place, required: required || undefined };
  return mapping(
    specification.isSwagger ? { ...head, ...schema } : { ...head, schema: short(mapping(schema)) },
  );
}
