import type { Collection, Entry, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Finding a place by the names that a record uses, which outlast the reordering of parameters. */

export const collectionOf = (node: Node | undefined): Collection | undefined =>
  tree.asMapping(node) ?? tree.asSequence(node);

/** The entries by key, by parameter id, or by index. `key` is the one that the collection stands under. */
export function membersOf(
  node: Node | undefined,
  key: string | undefined,
  specification: Specification,
): Map<string, Entry> {
  const entries = collectionOf(node)?.entries ?? [];
  if (!tree.asSequence(node)) return new Map(entries.map((entry) => [entry.key, entry]));
  if (key === 'parameters' && entries.every(({ value }) => specification.leadsSomewhere(value))) {
    const byId = new Map(entries.map((entry) => [openapi.parameterOf(entry.value, specification).id, entry]));
    if (byId.size === entries.length) return byId;
  }
  return new Map(entries.map((entry, index) => [String(index), entry]));
}

export const nodeAt = (
  holder: Node,
  path: readonly string[],
  specification: Specification,
): Node | undefined =>
  path.reduce<Node | undefined>(
    (node, step, index) => membersOf(node, path[index - 1], specification).get(step)?.value,
    holder,
  );

/** Changes the entries of the collection at a path that exists. */
export function changeEntriesAt(
  holder: Node,
  path: readonly string[],
  specification: Specification,
  change: (members: Map<string, Entry>, isList: boolean) => Entry[],
  depth = 0,
): Node {
  const collection = tree.asSequence(holder) ? tree.editableSequence(holder) : tree.editable(holder);
  const members = membersOf(collection, path[depth - 1], specification);
  if (depth === path.length)
    return tree.withEntries(collection, change(members, collection.kind === 'sequence'));
  const next = members.get(path[depth] ?? '');
  const changed = (entry: Entry): Entry =>
    tree.withValue(entry, changeEntriesAt(entry.value, path, specification, change, depth + 1));
  return tree.withEntries(
    collection,
    collection.entries.map((entry) => (entry === next ? changed(entry) : entry)),
  );
}
