import { RECORDS, type Node, type Parameter } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

export const MARKER = openapi.MULTI_SEGMENT;

/** Keeps the place and the comments of a marker that the key has made needless. */
const PLACE = RECORDS.marker.key;

export const isMarked = (parameter: Node): boolean => tree.isTrue(tree.get(parameter, MARKER));

/** The tools that read the marker do not know its camel-case alias. */
export const hasOnlyAlias = ({ resolved }: Parameter): boolean =>
  tree.isTrue(tree.get(resolved, openapi.MULTI_SEGMENT_ALIAS)) && !isMarked(resolved);

/** Puts back a marker whose place was kept. */
export const remark = (parameter: Node): Node =>
  tree.has(parameter, PLACE) ? tree.renameKey(parameter, PLACE, MARKER) : parameter;

export const mark = (parameter: Node): Node =>
  isMarked(remark(parameter)) ? remark(parameter) : tree.set(parameter, MARKER, true);

/** Whether the parameter has its marker as `mark` would write it. */
export function isMarkedAsUsual(parameter: Node): boolean {
  const entry = tree.editable(parameter).entries.at(-1);
  return (
    entry?.key === MARKER &&
    tree.leadOf(entry).lines === '' &&
    !tree.hasComments(entry.value) &&
    tree.textOf(entry.value) === 'true'
  );
}

export function unmark(parameter: Node, keepsPlace: boolean): Node {
  if (!tree.has(parameter, MARKER)) return parameter;
  const isOwn = tree.editable(parameter).entries.some(({ key }) => key === MARKER);
  return (isMarkedAsUsual(parameter) && !keepsPlace) || !isOwn
    ? tree.omit(parameter, MARKER)
    : tree.renameKey(parameter, MARKER, PLACE);
}
