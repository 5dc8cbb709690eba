import { isRecordKey, openapi, tree, type Entry, type Mapping, type Node, type Role } from '@oas-xform/core';
import { like, uniteFields, withoutLead } from '../path-items/unite';
import type { Merger, Share } from './merger';

/** Objects are merged field by field, each by its rule in a table. */

/** One field of the objects that are being merged. */
export interface Field {
  readonly key: string;
  /** Its values. Never empty. */
  readonly values: readonly Share[];
  /** The objects, with those that lack the field. */
  readonly objects: readonly Share[];
}

export interface Context {
  readonly merger: Merger;
}

/** Gives the value of a field in the merged object, or `undefined` to leave it out. */
export type Rule<C = unknown> = (field: Field, context: C) => Node | undefined;

export type Rules<C> = Readonly<Record<string, Rule<C>>>;

export const allSame = (shares: readonly Share[]): boolean =>
  shares.every(({ node }) => tree.sameData(node, shares[0]?.node));

export function sharesAt(shares: readonly Share[], key: string): Share[] {
  const found: Share[] = [];
  for (const { owner, node } of shares) {
    const value = tree.get(node, key);
    if (value) found.push({ owner, node: value });
  }
  return found;
}

/** What each `$ref` stands for. From OpenAPI 3.1 on, a description beside it replaces that of its target. */
export const resolved = (shares: readonly Share[], role: Role, { specification }: Merger): Share[] =>
  shares.map((share) => {
    const target = specification.resolve(share.node, role) ?? share.node;
    if (target === share.node) return share;
    const own = specification.version >= 3.1 ? tree.get(share.node, 'description') : undefined;
    return { owner: share.owner, node: own ? tree.set(target, 'description', own) : target };
  });

/** One of equal nodes, for the merged operation. A `$ref` into `paths` may point at the very place that it would take. */
export function representative([share]: readonly Share[], role: Role, merger: Merger): Node | undefined {
  const path = openapi.parseReference(tree.textAt(share?.node, '$ref') ?? '');
  const isInPaths = path.file === '' && /^(?:x-ms-)?paths$/.test(path.path?.[0] ?? '');
  return share && isInPaths ? resolved([share], role, merger)[0]?.node : share?.node;
}

export const isEverywhere = ({ values, objects }: Field): boolean => values.length === objects.length;

export const first: Rule = ({ values }) => values[0]?.node;

/** The rule of every field that has no other, extensions included: what only some say is not said of all. */
export const ifAllAgree: Rule = (field) =>
  isEverywhere(field) && allSame(field.values) ? field.values[0]?.node : undefined;

/** For a flag that allows something, which the merged operation must allow if any overload did. */
export const ifAny: Rule = (field, context) =>
  field.values.find(({ node }) => tree.isTrue(node))?.node ?? ifAllAgree(field, context);

function mergeFields(objects: readonly Share[], valueOf: (field: Field) => Node | undefined): Mapping {
  const nodes = objects.map(({ node }) => node);
  const entries: Entry[] = [];
  for (const [key, [entry]] of uniteFields(nodes)) {
    const value = valueOf({ key, values: sharesAt(objects, key), objects });
    if (value) entries.push(tree.withValue(withoutLead(entry as Entry), value));
  }
  return like('mapping', nodes, entries);
}

export const ruleFor = <C>(rules: Rules<C>, key: string): Rule<C> =>
  (Object.hasOwn(rules, key) ? rules[key] : undefined) ?? ifAllAgree;

export const mergeObjects = <C>(objects: readonly Share[], rules: Rules<C>, context: C): Mapping =>
  mergeFields(objects, (field) =>
    isRecordKey(field.key) ? undefined : ruleFor(rules, field.key)(field, context),
  );

/** For a mapping of named things: each name that any has, with `rule` deciding on what it stands for. */
export const byName =
  <C>(rule: Rule<C>): Rule<C> =>
  (field, context) => {
    const merged = mergeFields(field.values, (named) => rule(named, context));
    return merged.entries.length > 0 ? merged : ifAllAgree(field, context);
  };

/** For named things that cannot be merged, such as links: all stay, and one whose name is taken gets a number. */
export function keepingEach(maps: readonly Share[], role: Role, merger: Merger): Node {
  const nodes = maps.map(({ node }) => node);
  const united = uniteFields(nodes);
  const taken = new Set(united.keys());
  const entries = [...united].flatMap(([name, found]) =>
    tree
      .distinct(found, ({ value }) => merger.specification.resolve(value, role) ?? value)
      .map((entry, index) =>
        index === 0 ? withoutLead(entry) : tree.entryOf(openapi.claim(taken, name), entry.value),
      ),
  );
  return like('mapping', nodes, entries);
}
