import type { Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Share } from './merger';
import {
  ifAllAgree,
  isEverywhere,
  mergeObjects,
  sharesAt,
  type MergeContext,
  type MergeField,
  type Rule,
  type Rules,
} from './rules';

/** A Swagger 2.0 parameter or header has its schema keywords inline and no `anyOf`, so each takes its loosest value. */

interface ValueContext extends MergeContext {
  readonly subject: string;
  readonly sharedDefault: Node | undefined;
}

const numberOf = ({ node }: Share): number => Number(tree.textOf(node));

/** Makes a rule that takes the loosest bound. `sign` is 1 for an upper bound, and -1 for a lower one. */
const loosest =
  (sign: 1 | -1): Rule =>
  (field) =>
    isEverywhere(field)
      ? field.values.reduce((best, each) => (sign * (numberOf(each) - numberOf(best)) > 0 ? each : best)).node
      : undefined;

/** The merged bound is exclusive only if it is exclusive in every overload that has that bound. */
const exclusive =
  (key: string, sign: 1 | -1): Rule =>
  ({ key: flag, objects }) => {
    const values = sharesAt(objects, key);
    const bound = values.length > 0 ? loosest(sign)({ key, values, objects }, undefined) : undefined;
    const reaching = objects.filter(({ node }) => bound && tree.sameData(tree.get(node, key), bound));
    return ifAllAgree({ key: flag, values: sharesAt(reaching, flag), objects: reaching }, undefined);
  };

const allValues: Rule = (field) => {
  const values = tree.distinct(
    field.values.flatMap(({ node }) => tree.items(node)),
    (value) => value,
  );
  return (
    ifAllAgree(field, undefined) ??
    (isEverywhere(field) ? tree.shortList(values.map(tree.detach)) : undefined)
  );
};

const anyPattern: Rule = (field) => {
  const patterns = new Set(field.values.map(({ node }) => `(?:${tree.textOf(node) ?? ''})`));
  return (
    ifAllAgree(field, undefined) ?? (isEverywhere(field) ? tree.nodeOf([...patterns].join('|')) : undefined)
  );
};

function mergeItems(field: MergeField, { merger, subject }: ValueContext): Node | undefined {
  const context = { merger, subject: `an item of ${subject}`, sharedDefault: undefined };
  return ifAllAgree(field, undefined) ?? mergeSwaggerValues(field.values, {}, context, 'info');
}

const VALUE: Rules<ValueContext> = {
  // These rules run only if the types are equal, or are `integer` and `number`.
  type: (field) => ifAllAgree(field, undefined) ?? tree.nodeOf('number'),
  format: ifAllAgree,
  items: mergeItems,
  collectionFormat: ({ values }) => values[0]?.node,
  default: (_, { sharedDefault }) => sharedDefault,
  maximum: loosest(1),
  exclusiveMaximum: exclusive('maximum', 1),
  minimum: loosest(-1),
  exclusiveMinimum: exclusive('minimum', -1),
  maxLength: loosest(1),
  minLength: loosest(-1),
  pattern: anyPattern,
  maxItems: loosest(1),
  minItems: loosest(-1),
  uniqueItems: ifAllAgree,
  enum: allValues,
  multipleOf: ifAllAgree,
};

/** The rules for values whose types differ. All are text on the wire, so the result is a plain string. */
const ANY_TEXT: Rules<unknown> = {
  ...Object.fromEntries(Object.keys(VALUE).map((key) => [key, () => undefined])),
  type: () => tree.nodeOf('string'),
};

function kindOf({ node }: Share): string {
  const type = tree.textAt(node, 'type') ?? 'string';
  return type === 'array' ? `a ${tree.textAt(node, 'collectionFormat') ?? 'csv'} array` : type;
}

/** Merges Swagger 2.0 parameters or headers. `others` has the rules for fields that are not schema keywords. */
export function mergeSwaggerValues<C extends ValueContext>(
  shares: readonly Share[],
  others: Rules<C>,
  context: C,
  severity: 'warning' | 'info' = 'warning',
): Node {
  const kinds = [...new Set(shares.map(kindOf))];
  if (kinds.length === 1 || kinds.every((kind) => kind === 'integer' || kind === 'number'))
    return mergeObjects(shares, { ...others, ...VALUE }, context);
  const text = `${context.subject} is any string, since it is ${kinds.join(' in one and ')} in another`;
  context.merger.widen(text, shares[0]?.node, severity);
  return mergeObjects(shares, { ...others, ...ANY_TEXT }, context);
}
