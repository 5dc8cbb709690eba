import type { Node, Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/**
 * An outline is a node as its author wrote it, with its order and comments, in which a placeholder (a hole) replaces
 * each part that the converted document still contains. For example, `requestBody: (same)`. `elide` makes a hole only
 * where `fill` gives the same bytes back, so a round trip is exact whatever the conversion did.
 */

export const SAME = '(same)';

const SAME_HOLE = tree.nodeOf(SAME);

export const hole = (text: string = SAME): Node => (text === SAME ? SAME_HOLE : tree.nodeOf(text));

export const isSame = (node: Node | undefined): boolean => tree.stringOf(node) === SAME;

/** Whether a node is a short scalar. Outlines keep those, since they are easier to read than a hole. */
export const isBrief = (node: Node): boolean => node.kind === 'scalar' && node.text.length < 40;

/** The rules for making and filling holes at one position in an outline. */
export interface Slot {
  /** Returns the holes that might replace a node, best first. */
  holesFor(node: Node): readonly Node[];
  isHole(node: Node): boolean;
  /** Returns the node that a hole stands for, or undefined if that node is gone. */
  meaningOf(hole: Node): Node | undefined;
  /** Returns the slots for a node's children, or undefined if no hole may stand among them. */
  inside?(node: Node): ((key: string, index: number) => Slot) | undefined;
  /** Whether `hole`, which stands for `meaning`, may replace `node`. By default the two must have the same text. */
  accepts?(node: Node, meaning: Node, hole: Node): boolean;
  /** Updates a node that the outline spells out in full. By default the node stays as it is. */
  current?(node: Node): Node | undefined;
  /** Whether a YAML alias is expanded, so that holes can be made inside it. */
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

/** Makes a slot for a node that is never a hole itself, though its children may be. */
export const container = (slotAt: (key: string, index: number, holder: Node) => Slot): Slot => ({
  opensAlias: true,
  holesFor: () => [],
  isHole: () => false,
  meaningOf: () => undefined,
  inside: (node) => (key, index) => slotAt(key, index, node),
});

/** Makes the simplest slot, in which `(same)` stands for whatever `base` has at the same position. */
export const slotIn = (base: Node | undefined): Slot => ({
  holesFor: (node) => (isBrief(node) ? [] : [hole()]),
  isHole: isSame,
  meaningOf: () => base,
  inside: (node) =>
    tree.isCollection(node) && tree.unalias(base)?.kind === node.kind
      ? (key, index) => slotIn(tree.child(base, node.kind === 'sequence' ? String(index) : key))
      : undefined,
});

/** Works like `tree.mapValues`, but skips the fields that a YAML `<<` merges in, so that the `<<` is kept. */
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
