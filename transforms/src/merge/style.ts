import { tree, type Node } from '@oas-xform/core';

/** `style` and `explode`: how a parameter, a header or a form field is written. OpenAPI can state only one way. */

export interface Styled {
  readonly node: Node;
  /** The types of its values. Undefined for any. */
  readonly types: readonly string[] | undefined;
}

/** The fields for the merged object, as one of the overloads wrote them. */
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

export const mayHaveParts = (styled: Styled): boolean => mayBe(styled, 'array') || mayBe(styled, 'object');

/** A way to write them all that changes nothing on the wire, if there is one. */
export function commonStyle(all: readonly Styled[], place: string): CommonStyle | undefined {
  // The delimited styles write a single value as `form` does, and `simple` writes a list alike, exploded or not.
  const isIndifferent = (each: Styled): boolean =>
    !mayHaveParts(each) && /^form$|Delimited$/.test(styleOf(each.node, place));
  const minding = all.filter((each) => !isIndifferent(each));
  const styles = new Set(minding.map(({ node }) => styleOf(node, place)));
  if (
    styles.size > 1 ||
    (minding.length < all.length && [...styles].some((style) => !/^form$|Delimited$/.test(style)))
  )
    return undefined;
  const compound = all.filter((each) => (styles.has('simple') ? mayBe(each, 'object') : mayHaveParts(each)));
  if (new Set(compound.map(({ node }) => explodes(node, place))).size > 1) return undefined;
  return { style: written('style', minding, all), explode: written('explode', compound, all) };
}

/** The field as the first of those that it matters to has it. If it matters to none, as all have it. */
function written(key: string, concerned: readonly Styled[], all: readonly Styled[]): Node | undefined {
  if (concerned.length > 0) return concerned.map(({ node }) => tree.get(node, key)).find(Boolean);
  const value = tree.get(all[0]?.node, key);
  return all.every(({ node }) => tree.sameData(tree.get(node, key), value)) ? value : undefined;
}
