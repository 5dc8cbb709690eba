import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/**
 * Merges `style` and `explode`, which say how a parameter, header or form field is serialised. Only one way can stay.
 */

export interface Styled {
  readonly node: Node;
  /** The types that its schema allows. Undefined means any type. */
  readonly types: readonly string[] | undefined;
}

/** The `style` and `explode` nodes for the merged object, each taken from one of the overloads. */
export interface CommonStyle {
  readonly style: Node | undefined;
  readonly explode: Node | undefined;
}

export const styleOf = (node: Node, place: string): string =>
  tree.textAt(node, 'style') ?? (place === 'query' || place === 'cookie' ? 'form' : 'simple');

export const explodes = (node: Node, place: string): boolean =>
  tree.has(node, 'explode')
    ? tree.isTrue(tree.get(node, 'explode'))
    : ['form', 'cookie'].includes(styleOf(node, place));

const mayBe = ({ types }: Styled, type: string): boolean => types?.includes(type) ?? true;

export const mayBeCompound = (styled: Styled): boolean => mayBe(styled, 'array') || mayBe(styled, 'object');

/** Finds a style that serialises every overload's values as before, or returns undefined if there is none. */
export function commonStyle(all: readonly Styled[], place: string): CommonStyle | undefined {
  // The delimited styles write a single value as `form` does, and `explode` makes no difference to a `simple` list.
  const isIndifferent = (each: Styled): boolean =>
    !mayBeCompound(each) && /^form$|Delimited$/.test(styleOf(each.node, place));
  const minding = all.filter((each) => !isIndifferent(each));
  const styles = new Set(minding.map(({ node }) => styleOf(node, place)));
  if (
    styles.size > 1 ||
    (minding.length < all.length && [...styles].some((style) => !/^form$|Delimited$/.test(style)))
  )
    return undefined;
  const compound = all.filter((each) => (styles.has('simple') ? mayBe(each, 'object') : mayBeCompound(each)));
  if (new Set(compound.map(({ node }) => explodes(node, place))).size > 1) return undefined;
  return { style: written('style', minding, all), explode: written('explode', compound, all) };
}

/** Takes a field from the first overload to which it matters. If it matters to none, it stays only if all agree. */
function written(key: string, concerned: readonly Styled[], all: readonly Styled[]): Node | undefined {
  if (concerned.length > 0) return concerned.map(({ node }) => tree.get(node, key)).find(Boolean);
  const value = tree.get(all[0]?.node, key);
  return all.every(({ node }) => tree.sameData(tree.get(node, key), value)) ? value : undefined;
}
