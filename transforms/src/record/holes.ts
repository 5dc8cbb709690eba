import { tree, type Node, type Specification } from '@oas-xform/core';

/**
 * An outline is a node as it was written, with its order and its comments, but with a hole wherever the document
 * still says the same. `elide` makes a hole only where `fill` gives the very bytes back, so a round trip is exact
 * whatever happened in between.
 */

export const SAME = '(same)';

const SAME_HOLE = tree.nodeOf(SAME);

export const hole = (text: string = SAME): Node => (text === SAME ? SAME_HOLE : tree.nodeOf(text));

export const isSame = (node: Node | undefined): boolean => tree.stringOf(node) === SAME;

/** A short scalar is easier to read than a hole. */
export const isBrief = (node: Node): boolean => node.kind === 'scalar' && node.text.length < 40;

/** One position in an outline. Each kind of outline is a kind of slot. */
export interface Slot {
  /** The holes that are worth trying for a node, best first. */
  holesFor(node: Node): readonly Node[];
  isHole(node: Node): boolean;
  /** Undefined if what the hole stood for is gone. */
  meaningOf(hole: Node): Node | undefined;
  /** The slots of a node's members, if holes may stand among them. */
  inside?(node: Node): ((key: string, index: number) => Slot) | undefined;
  /** Whether the meaning of a hole will do for the node. By default, if it has the same text. */
  accepts?(node: Node, meaning: Node, hole: Node): boolean;
  /** What has become of a node that the outline has in full. By default, nothing. */
  current?(node: Node): Node | undefined;
  /** Whether to write an alias out, so as to make holes in it. */
  readonly opensAlias?: boolean;
}

export function elide(node: Node, slot: Slot, specification: Specification): Node {
  for (const candidate of slot.holesFor(node)) {
    const meaning = slot.meaningOf(candidate);
    if (meaning && (slot.accepts?.(node, meaning, candidate) ?? specification.sameText(node, meaning)))
      return candidate;
  }
  const slotAt = node.kind === 'alias' && !slot.opensAlias ? undefined : slot.inside?.(node);
  return slotAt ? mapOwn(node, (value, key, index) => elide(value, slotAt(key, index), specification)) : node;
}

export function fill(outline: Node, slot: Slot): Node | undefined {
  if (slot.isHole(outline)) return slot.meaningOf(outline);
  const slotAt = slot.inside?.(outline);
  if (slotAt) return mapOwn(outline, (value, key, index) => fill(value, slotAt(key, index)));
  return slot.current ? slot.current(outline) : outline;
}

/** A slot that is never a hole itself. */
export const container = (slotAt: (key: string, index: number, holder: Node) => Slot): Slot => ({
  opensAlias: true,
  holesFor: () => [],
  isHole: () => false,
  meaningOf: () => undefined,
  inside: (node) => (key, index) => slotAt(key, index, node),
});

/** The plainest slot: `(same)` is what `base` has in the same position. */
export const slotIn = (base: Node | undefined): Slot => ({
  holesFor: (node) => (isBrief(node) ? [] : [hole()]),
  isHole: isSame,
  meaningOf: () => base,
  inside: (node) =>
    tree.isCollection(node) && tree.unalias(base)?.kind === node.kind
      ? (key, index) => slotIn(tree.child(base, node.kind === 'sequence' ? String(index) : key))
      : undefined,
});

/** As `mapValues`, but leaves alone what `<<` brings in: that is said by the alias, which stays. */
export function mapOwn(
  node: Node,
  change: (value: Node, key: string, index: number) => Node | undefined,
): Node {
  const meant = tree.unalias(node);
  if (meant?.kind !== 'mapping' || tree.fields(meant) === meant.entries) return tree.mapValues(node, change);
  const holder = tree.editable(node);
  const entries = holder.entries.flatMap((entry, index) => {
    const value = tree.isMergeKey(entry) ? entry.value : change(entry.value, entry.key, index);
    return value ? tree.withValue(entry, value) : [];
  });
  const changed = tree.withEntries(holder, entries);
  return changed === holder ? node : changed;
}
