import { RECORDS, type Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { hole, isSame } from '../way-back/holes';

/** `expanded` writes `{name=users/me}` as plain text, which leaves the declaration of `name` nothing to declare. */

/** The list of parameters as it was, with a hole for each that is still there. */
const DROPPED = RECORDS.dropped.key;

export function dropParameters(holder: Node, isDropped: (parameter: Node) => boolean): Node {
  const list = tree.editableSequence(tree.get(holder, 'parameters'));
  const kept = list.entries.filter(({ value }) => !isDropped(value));
  if (kept.length === list.entries.length) return holder;
  if (kept.length === 0) return tree.renameKey(holder, 'parameters', DROPPED);
  const outline = list.entries.map((entry) => (kept.includes(entry) ? tree.entryOf('', hole()) : entry));
  return tree.set(
    tree.set(holder, 'parameters', tree.withEntries(list, kept)),
    DROPPED,
    tree.sequenceOf(outline),
  );
}

export function restoreDropped(holder: Node): Node {
  const outline = tree.asSequence(tree.get(holder, DROPPED));
  if (!outline) return holder;
  if (!tree.has(holder, 'parameters')) {
    const own = tree.mapValues(outline, (value) => (isSame(value) ? undefined : value));
    return tree.renameKey(tree.set(holder, DROPPED, own), DROPPED, 'parameters');
  }
  const list = tree.editableSequence(tree.get(holder, 'parameters'));
  const entries = outline.entries.reduce(
    (all, entry, at) => (isSame(entry.value) ? all : all.toSpliced(at, 0, entry)),
    list.entries,
  );
  return tree.set(tree.omit(holder, DROPPED), 'parameters', tree.withEntries(list, entries));
}
