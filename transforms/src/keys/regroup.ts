import type { Entry, Node, PathItem } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { usualItem, type Placed } from '../path-items/item-outline';
import { withoutLead } from '../path-items/unite';
import { LABEL } from './usual-query';

/** Moves operations to new keys. Those that shared a path item may be separated, and others may come to share one. */

export interface Destination {
  readonly key: string;
  readonly operation: Node;
}

/** Returns the fields of a path item other than its operations. */
export const commonFields = ({ entry }: PathItem): Node =>
  tree.mappingOf(tree.fields(entry.value).filter((field) => !openapi.holdsOperations(field)));

/** Splits a path item into one for each key that its operations move to. The first keeps the comments. */
function piecesOf(item: PathItem, destinationOf: (item: PathItem, method: Entry) => Destination): PathItem[] {
  const byKey = new Map<string, Map<string, Placed>>();
  for (const method of openapi.operationsOf(item.entry.value)) {
    const { key, operation } = destinationOf(item, method);
    byKey.set(
      key,
      (byKey.get(key) ?? new Map<string, Placed>()).set(method.key, { operation, lead: method }),
    );
  }
  if (byKey.size === 0) return [item];
  return [...byKey].map(([key, operations], index) => {
    const piece = index === 0 ? item : { ...item, entry: withoutLead(item.entry) };
    return model.rekeyed(model.withNode(piece, usualItem(item.entry.value, operations, index === 0)), key);
  });
}

/** Adds the operations of `piece` to `there`. The comments above the key that disappears move to its first method. */
function joined(there: PathItem, piece: PathItem): PathItem {
  const hasLead = tree.leadOf(piece.entry).lines.includes('#');
  const add = (node: Node, method: Entry, index: number): Node => {
    if (tree.get(piece.entry.value, method.key) !== method.value)
      return openapi.setOperation(node, method.key, method.value);
    const takesLead = index === 0 && hasLead && tree.leadOf(method).lines === '';
    return tree.put(
      node,
      takesLead ? { ...method, origin: piece.entry.origin, spelling: tree.keySpelling(method) } : method,
    );
  };
  return model.withNode(there, openapi.operationsOf(piece.entry.value).reduce(add, there.entry.value));
}

export function regroup(
  items: readonly PathItem[],
  destinationOf: (item: PathItem, method: Entry) => Destination,
): PathItem[] {
  const result = new Map<string, PathItem>();
  for (const piece of items.flatMap((item) => piecesOf(item, destinationOf))) {
    const { key, value } = piece.entry;
    const there = result.get(key);
    const common = commonFields(piece);
    if (!there) result.set(key, piece);
    else if (tree.sameData(commonFields(there), common) && !tree.hasComments(common))
      result.set(key, joined(there, piece));
    else {
      const methods = openapi.operationsOf(value).map((method) => method.key);
      const apart = openapi.claim(new Set(result.keys()), withLabel(key, methods.join('-') || 'other'));
      result.set(apart, model.rekeyed(piece, apart));
    }
  }
  return [...result.values()];
}

/** Appends a label to a key: to its query if it has one, and otherwise to its fragment. */
export function withLabel(key: string, label: string): string {
  const { suffix } = openapi.splitKey(key);
  if (suffix.startsWith('?')) return `${key}&${LABEL}${label}`;
  return `${key}${suffix.startsWith('#') ? '&' : '#'}${label}`;
}
