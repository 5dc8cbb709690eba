import { isRecordKey, type Entry, type Mapping, type Node, type Role } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { collectionLike, uniteFields, withoutLead } from '../path-items/unite';
import type { Merger, Share } from './merger';

/** Objects are merged field by field. A table gives the rule for each field. */

/** One field of the objects that are being merged. */
export interface MergeField {
  readonly key: string;
  /** The field's values, from the objects that have it. This is never empty. */
  readonly values: readonly Share[];
  /** All the objects, including those that lack the field. */
  readonly objects: readonly Share[];
}

export interface MergeContext {
  readonly merger: Merger;
}

/** Returns the value of a field in the merged object, or `undefined` to leave it out. */
export type Rule<C = unknown> = (field: MergeField, context: C) => Node | undefined;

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

/** Resolves each `$ref`. From OpenAPI 3.1 on, a `description` beside a `$ref` overrides that of its target. */
export const resolved = (shares: readonly Share[], role: Role, { specification }: Merger): Share[] =>
  shares.map((share) => {
    const target = specification.resolve(share.node, role) ?? share.node;
    if (target === share.node) return share;
    const own = specification.version >= 3.1 ? tree.get(share.node, 'description') : undefined;
    return { owner: share.owner, node: own ? tree.set(target, 'description', own) : target };
  });

/** Picks the first of several equal nodes. A `$ref` into `paths` is resolved, or it might end up pointing at itself. */
export function representative([share]: readonly Share[], role: Role, merger: Merger): Node | undefined {
  const path = openapi.parseReference(tree.textAt(share?.node, '$ref') ?? '');
  const isInPaths = path.file === '' && /^(?:x-ms-)?paths$/.test(path.path?.[0] ?? '');
  return share && isInPaths ? resolved([share], role, merger)[0]?.node : share?.node;
}

export const isEverywhere = ({ values, objects }: MergeField): boolean => values.length === objects.length;

export const first: Rule = ({ values }) => values[0]?.node;

/** Keeps a field only if every object has it with the same value. This is the default rule, also for extensions. */
export const ifAllAgree: Rule = (field) =>
  isEverywhere(field) && allSame(field.values) ? field.values[0]?.node : undefined;

/** Keeps a flag if any overload sets it. This suits flags that allow something, such as `allowReserved`. */
export const ifAny: Rule = (field, context) =>
  field.values.find(({ node }) => tree.isTrue(node))?.node ?? ifAllAgree(field, context);

function mergeFields(objects: readonly Share[], valueOf: (field: MergeField) => Node | undefined): Mapping {
  const nodes = objects.map(({ node }) => node);
  const entries: Entry[] = [];
  for (const [key, [entry]] of uniteFields(nodes)) {
    const value = valueOf({ key, values: sharesAt(objects, key), objects });
    if (value) entries.push(tree.withValue(withoutLead(entry as Entry), value));
  }
  return collectionLike('mapping', nodes, entries);
}

export const ruleFor = <C>(rules: Rules<C>, key: string): Rule<C> =>
  (Object.hasOwn(rules, key) ? rules[key] : undefined) ?? ifAllAgree;

export const mergeObjects = <C>(objects: readonly Share[], rules: Rules<C>, context: C): Mapping =>
  mergeFields(objects, (field) =>
    isRecordKey(field.key) ? undefined : ruleFor(rules, field.key)(field, context),
  );

/**
 * Makes a rule for a map, such as `headers`: it keeps every name that any overload has, and merges each with `rule`.
 */
export const byName =
  <C>(rule: Rule<C>): Rule<C> =>
  (field, context) => {
    const merged = mergeFields(field.values, (named) => rule(named, context));
    return merged.entries.length > 0 ? merged : ifAllAgree(field, context);
  };

/** Unites maps whose values cannot be merged, such as `links`. Different values of one name get numbered names. */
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
  return collectionLike('mapping', nodes, entries);
}
