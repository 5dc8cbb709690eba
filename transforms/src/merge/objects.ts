import {
  get,
  isRecordKey,
  isTrue,
  nodeOf,
  sameData,
  stringOf,
  textAt,
  withValue,
  type Entry,
  type Mapping,
  type Node,
  type Role,
} from '@oas-xform/core';
import { like, uniteFields, withoutLead } from '../path-items/unite';
import type { Merger, Share } from './merger';

/** Merging objects field by field. A field that all have and agree on is kept; the rules decide on the rest. */

/** Is given the values that there are, and whether every object has one. `undefined` leaves the field out. */
export type Rule = (values: readonly Share[], everywhere: boolean, key: string) => Node | undefined;

export const allSame = (shares: readonly Share[]): boolean =>
  shares.every(({ node }) => sameData(node, shares[0]?.node));

export const sharesAt = (shares: readonly Share[], key: string): Share[] =>
  shares.flatMap(({ owner, node }) => {
    const value = get(node, key);
    return value ? { owner, node: value } : [];
  });

export const resolved = (shares: readonly Share[], role: Role, { specification }: Merger): Share[] =>
  shares.map(({ owner, node }) => ({ owner, node: specification.resolve(node, role) ?? node }));

/** One of equal nodes, for the merged operation. A `$ref` into `paths` may point at the very place that it would take. */
export function representative(shares: readonly Share[], role: Role, merger: Merger): Node | undefined {
  const [share] = shares;
  return (
    share &&
    (/^#\/(?:x-ms-)?paths\//.test(textAt(share.node, '$ref') ?? '')
      ? resolved([share], role, merger)[0]?.node
      : share.node)
  );
}

export function mergeObjects(
  shares: readonly Share[],
  rules: ReadonlyMap<string, Rule>,
  otherwise?: Rule,
): Mapping {
  const nodes = shares.map(({ node }) => node);
  const entries = [...uniteFields(nodes)].flatMap(([key, [first]]) => {
    const values = sharesAt(shares, key);
    const everywhere = values.length === shares.length;
    if (isRecordKey(key) && rules.size > 0) return [];
    const value =
      everywhere && allSame(values)
        ? values[0]?.node
        : (rules.get(key) ?? otherwise)?.(values, everywhere, key);
    return value ? withValue(withoutLead(first as Entry), value) : [];
  });
  return like('mapping', nodes, entries);
}

export const rules = (table: Record<string, Rule>): ReadonlyMap<string, Rule> =>
  new Map(Object.entries(table));

const NO_RULES = rules({});

/** For a mapping of named things: each name that any has, with `merge` deciding on what it stands for. */
export const byName =
  (merge: Rule): Rule =>
  (values) => {
    const merged = mergeObjects(values, NO_RULES, merge);
    return merged.entries.length > 0 ? merged : undefined;
  };

export const first: Rule = (values) => values[0]?.node;

export const ifAgreed: Rule = (values) => (allSame(values) ? values[0]?.node : undefined);

/** For a flag that allows something, which the merged operation must allow if any overload did. */
export const ifAny: Rule = (values) => values.find(({ node }) => isTrue(node))?.node;

const LONGEST_DESCRIPTION = 600;

/** A text with fenced code stays whole, since a blank line in that ends nothing. */
const paragraphsOf = (text: string): string[] => (/```|~~~/.test(text) ? [text] : text.split(/\n\n(?=\S)/));

/** Every different text, or the shortest where all together would be too much to read. */
export const allTexts: Rule = (values) => {
  const texts = [...new Set(values.flatMap(({ node }) => stringOf(node)?.trim() || []))];
  if (texts.length < 2) return (values.find(({ node }) => stringOf(node)?.trim()) ?? values[0])?.node;
  const isBrief = texts.every((text) => text.length <= 80 && !text.includes('\n'));
  const joined =
    isBrief && texts.length <= 3 && texts.every((text) => !text.endsWith('.'))
      ? texts.join(' / ')
      : [...new Set(texts.flatMap(paragraphsOf))].join('\n\n');
  if (joined.length <= LONGEST_DESCRIPTION) return nodeOf(joined);
  if (!isBrief)
    return nodeOf(texts.reduce((shortest, text) => (text.length < shortest.length ? text : shortest)));
  return nodeOf(`${texts.slice(0, 5).join(' / ')}, or one of ${texts.length - 5} others`);
};
