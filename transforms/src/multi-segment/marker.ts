import { openapi, RECORDS, tree, type Node } from '@oas-xform/core';

export const MARKER = openapi.MULTI_SEGMENT;

/** Keeps the place and the comments of a marker that the key has made needless. */
const PLACE = RECORDS.marker.key;

export const isMarked = (parameter: Node): boolean => tree.isTrue(tree.get(parameter, MARKER));

/** Puts back a marker whose place was kept. */
export const remark = (parameter: Node): Node =>
  tree.has(parameter, PLACE) ? tree.renameKey(parameter, PLACE, MARKER) : parameter;

export const mark = (parameter: Node): Node =>
  isMarked(remark(parameter)) ? remark(parameter) : tree.set(parameter, MARKER, true);

export function unmark(parameter: Node, keepsPlace: boolean): Node {
  const entry = tree.field(parameter, MARKER);
  if (!entry) return parameter;
  const { entries } = tree.editable(parameter);
  const isUsual =
    entries.at(-1)?.key === MARKER &&
    tree.leadOf(entry).lines === '' &&
    !tree.hasComments(entry.value) &&
    tree.textOf(entry.value) === 'true';
  return (isUsual && !keepsPlace) || !entries.some(({ key }) => key === MARKER)
    ? tree.omit(parameter, MARKER)
    : tree.renameKey(parameter, MARKER, PLACE);
}
