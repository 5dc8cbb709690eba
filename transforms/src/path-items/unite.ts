import type { Collection, Entry, Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/** Groups the entries of several mappings by key. The keys keep the order of each mapping as far as possible. */
export function uniteFields(nodes: readonly (Node | undefined)[]): Map<string, Entry[]> {
  const found = new Map<string, Entry[]>();
  const order: string[] = [];
  for (const entries of nodes.map(tree.fields)) {
    let fresh: string[] = [];
    for (const entry of entries) {
      const known = found.get(entry.key)?.push(entry);
      if (!known) {
        found.set(entry.key, [entry]);
        fresh.push(entry.key);
      } else if (fresh.length > 0) {
        order.splice(order.indexOf(entry.key), 0, ...fresh);
        fresh = [];
      }
    }
    for (const key of fresh) order.push(key);
  }
  return new Map(order.map((key) => [key, found.get(key) ?? []]));
}

/** Returns the entry without the comments and blank lines above it. */
export const withoutLead = (entry: Entry): Entry =>
  tree.leadOf(entry).lines === ''
    ? entry
    : { key: entry.key, value: entry.value, spelling: tree.keySpelling(entry) };

const hasOwnText = (node: Node): boolean =>
  node.anchor !== undefined || node.tag !== undefined || tree.commentsAround(node).length > 0;

const isOnOneLine = ({ origin }: Node): boolean =>
  origin !== undefined && !origin.source.text.slice(origin.start, origin.end).includes('\n');

/** Builds a collection of entries taken from `models`. It copies the first model's layout if that suits them all. */
export function collectionLike<T extends Collection>(
  kind: T['kind'],
  models: readonly (Node | undefined)[],
  entries: readonly Entry[],
): T {
  const collections = models.filter(tree.isCollection);
  const [first] = collections;
  const suits =
    first?.kind === kind &&
    !hasOwnText(first) &&
    collections.every(({ style }) => style === first.style) &&
    (first.style !== 'flow' ||
      first.origin?.source.format === 'json' ||
      entries.every(({ value }) => tree.fitsInFlow(value)));
  // A list that has grown would be too long for the single line that the shorter one had.
  const outgrows =
    kind === 'sequence' &&
    first?.style === 'flow' &&
    entries.length > Math.max(2, first.entries.length) &&
    isOnOneLine(first);
  if (!suits || outgrows)
    return (kind === 'mapping' ? tree.mappingOf(entries) : tree.sequenceOf(entries)) as T;
  return tree.withEntries(first as T, entries);
}
