import { RECORDS, type Family, type Node, type Overload, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isSame } from '../../way-back/holes';
import { filled, outlineOf } from './outline';
import { ownPartsOf } from './own-part';

/** The record of a split. It stands on the first overload, which is the default one if there is one. */

export const SPLIT = RECORDS.split.key;

/** Reports use this in place of an encoding's name, for an operation that is not split. */
export const PLAIN = 'plain';

const holdsRecord = (node: Node): boolean =>
  tree.isCollection(node) &&
  tree.mayMention(node, SPLIT) &&
  node.entries.some(
    ({ key, value }) => key === SPLIT || (!/^(?:requestBody|responses)$/.test(key) && holdsRecord(value)),
  );

/** Whether a family has the record, in any encoding. A merge keeps it inside its own. */
export const hasSplit = ({ items }: Family): boolean => items.some(({ entry }) => holdsRecord(entry.value));

export interface SplitRecord {
  readonly node: Node;
  readonly by: readonly string[];
  /** The fragment that the operation had, if no overload has kept its key. */
  readonly key: string | undefined;
  /** In that case too, the field of the path item that came after its method. */
  readonly before: string | undefined;
  /** The checksum of each overload's own part, by its `operationId`. The first is the one that holds the record. */
  readonly overloads: ReadonlyMap<string, string>;
  readonly outline: Node;
  /** The `operationId` that the operation had. */
  readonly operationId: string | undefined;
}

export function recordOn(operation: Node | undefined): SplitRecord | undefined {
  const node = tree.get(operation, SPLIT);
  const outline = tree.get(node, 'operation');
  if (!node || !outline) return undefined;
  const overloads = tree.fields(tree.get(node, 'overloads'));
  return {
    node,
    by: tree.textsOf(tree.get(node, 'by')),
    key: tree.textAt(node, 'key'),
    before: tree.textAt(node, 'before'),
    overloads: new Map(overloads.map(({ key, value }) => [key, tree.textOf(value) ?? ''])),
    outline,
    operationId: isSame(tree.get(outline, 'operationId'))
      ? overloads[0]?.key
      : tree.textAt(outline, 'operationId'),
  };
}

/** Returns the record on an operation, and those of earlier splits that are inside its outline. */
export function recordsOn(operation: Node | undefined): SplitRecord[] {
  const record = recordOn(operation);
  return record ? [record, ...recordsOn(record.outline)] : [];
}

function fieldAfter({ item, method }: Overload): string | undefined {
  const pathItem = item.entry.value;
  const order = tree
    .keys(pathItem)
    .flatMap((key) => (key === openapi.ADDITIONAL ? tree.keys(tree.get(pathItem, key)) : key));
  return order[order.indexOf(method) + 1];
}

/** Returns the overloads of an operation with the record on the first. `keepsKey` says that this one has the old key. */
export function withRecord(
  whole: Overload,
  overloads: readonly Node[],
  by: readonly string[],
  keepsKey: boolean,
  specification: Specification,
): Node[] {
  const named = new Map(overloads.map((each) => [tree.textAt(each, 'operationId') ?? 'default', each]));
  const outline = outlineOf(whole.operation, named, specification);
  const { operation, borrowed } = filled(outline, named, specification);
  const parts = ownPartsOf(overloads, operation, borrowed, specification);
  const record = tree.mapping({
    by: tree.shortList(by),
    key: keepsKey ? undefined : model.keyWith('', whole.fragment),
    before: keepsKey ? undefined : fieldAfter(whole),
    overloads: tree.mappingOf(
      [...named.keys()].map((name, index) => tree.entryOf(name, parts[index]?.checksum ?? '')),
    ),
    operation: outline,
  });
  return overloads.map((each, index) => (index === 0 ? tree.set(each, SPLIT, record) : each));
}
