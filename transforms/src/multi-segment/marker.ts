import {
  editable,
  field,
  get,
  has,
  hasComments,
  isTrue,
  leadOf,
  omit,
  set,
  textOf,
  renameKey,
  RECORDS,
  type Node,
} from '@oas-xform/core';

export const MARKER = 'x-multi-segment';

/** Keeps the place and the comments of a marker that the key has made needless. */
const PLACE = RECORDS.marker.key;

export const isMarked = (parameter: Node): boolean => isTrue(get(parameter, MARKER));

/** Puts back a marker whose place was kept. */
export const remark = (parameter: Node): Node =>
  has(parameter, PLACE) ? renameKey(parameter, PLACE, MARKER) : parameter;

export const mark = (parameter: Node): Node =>
  isMarked(remark(parameter)) ? remark(parameter) : set(parameter, MARKER, true);

export function unmark(parameter: Node, keepsPlace: boolean): Node {
  const entry = field(parameter, MARKER);
  if (!entry) return parameter;
  const { entries } = editable(parameter);
  const isUsual =
    entries.at(-1)?.key === MARKER &&
    leadOf(entry).lines === '' &&
    !hasComments(entry.value) &&
    textOf(entry.value) === 'true';
  return (isUsual && !keepsPlace) || !entries.some(({ key }) => key === MARKER)
    ? omit(parameter, MARKER)
    : renameKey(parameter, MARKER, PLACE);
}
