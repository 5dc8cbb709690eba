import type { Node, Scalar, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { scalarsAmong, textOfValue } from './members';

/** Reads the values that a field can have, and writes its schema for some of them. */

export interface FieldValues {
  readonly values: readonly Scalar[];
  /** Whether it also takes values that it does not list. */
  readonly isOpen: boolean;
  readonly isNullable: boolean;
  /** The value that a request without the field means: its `default`, or `false` for a boolean that has none. */
  readonly implied: Scalar | undefined;
}

type Listing = Pick<FieldValues, 'values' | 'isOpen'>;

const BOOLEANS = scalarsAmong([tree.nodeOf(false), tree.nodeOf(true)]);

/** Limits the recursion, since unions can include one another. */
const DEEPEST = 3;

const alternativesIn = (parts: readonly Node[]): Node[] =>
  parts.map(openapi.branchesOf).find((branches) => branches.length > 0) ?? [];

const partsOfAll = (schemas: readonly Node[], specification: Specification): Node[] =>
  schemas.flatMap((schema) => openapi.partsOf(schema, specification));

const isNull = (node: Node): boolean => tree.toData(node) === null;

function listingOf(schemas: readonly Node[], specification: Specification, depth = 0): Listing {
  const parts = partsOfAll(schemas, specification);
  const listed = openapi.allowedValues(schemas, specification)?.filter((value) => !isNull(value));
  if (listed) {
    const values = scalarsAmong(listed);
    // AutoRest's `modelAsString` makes a list open to other values.
    const isModelled = parts.some((part) => tree.isTrue(tree.dig(part, ['x-ms-enum', 'modelAsString'])));
    return { values, isOpen: isModelled || values.length < listed.length };
  }
  const extensible = scalarsAmong(parts.flatMap((part) => tree.items(tree.get(part, 'x-extensible-enum'))));
  if (extensible.length > 0) return { values: extensible, isOpen: true };
  const alternatives = depth < DEEPEST ? alternativesIn(parts) : [];
  if (alternatives.length > 0) {
    const each = alternatives.map((schema) => listingOf([schema], specification, depth + 1));
    return { values: each.flatMap(({ values }) => values), isOpen: each.some(({ isOpen }) => isOpen) };
  }
  const types = openapi.typesOf(schemas, specification);
  return {
    values: types?.includes('boolean') ? BOOLEANS : [],
    isOpen: types?.some((type) => type !== 'boolean' && type !== 'null') ?? true,
  };
}

/** Returns undefined for a field that splits nothing: one that is read-only, or lists fewer than two values. */
export function valuesOf(schemas: readonly Node[], specification: Specification): FieldValues | undefined {
  const listing = listingOf(schemas, specification);
  const values = tree.distinct(listing.values, (value) => tree.nodeOf(textOfValue(value)));
  const types = openapi.typesOf(schemas, specification);
  // Generators put the `enum` of the items on the array too.
  if (values.length < 2 || types?.includes('array') || model.isReadOnly(schemas, specification))
    return undefined;
  const own = [...schemas, ...partsOfAll(schemas, specification)];
  const parts = [...own, ...partsOfAll(alternativesIn(own), specification)];
  // Compared as text, since generators write `default: "false"` for a boolean.
  const stated = scalarsAmong(parts.map((part) => tree.get(part, 'default'))).map(textOfValue)[0];
  const isBoolean = values.every(({ type }) => type === 'boolean');
  const allowsNull = (part: Node): boolean =>
    ['nullable', 'x-nullable'].some((key) => tree.isTrue(tree.get(part, key))) ||
    [tree.get(part, 'const') ?? [], tree.items(tree.get(part, 'enum'))].flat().some(isNull) ||
    openapi.typesOf([part], specification)?.includes('null') === true;
  return {
    values,
    isOpen: listing.isOpen || values.length < tree.distinct(listing.values, (value) => value).length,
    isNullable: parts.some(allowsNull),
    implied: values.find((value) => textOfValue(value) === (stated ?? (isBoolean ? 'false' : undefined))),
  };
}

/** These keywords list a field's values, name them, or give one of them, so they do not fit a part of the values. */
const ABOUT_THE_VALUES =
  /^(?:\$ref|\$id|\$anchor|allOf|anyOf|oneOf|not|const|default|examples?|title|(?:x-)?nullable|x-example|x-.*enum.*)$/i;

function typeOfValues(values: readonly Scalar[]): string | undefined {
  const types = new Set(values.map(({ type }) => type));
  if (types.size !== 1) return undefined;
  return types.has('number') && values.every(({ text }) => /^-?\d+$/.test(text)) ? 'integer' : [...types][0];
}

export interface Restriction {
  readonly values: readonly Scalar[];
  readonly isNullable?: boolean;
  readonly implied?: Scalar | undefined;
}

/** Returns a schema for only some values. It keeps what `written` says of the field itself, such as its description. */
export function restricted(
  written: Node | undefined,
  { values, isNullable = false, implied }: Restriction,
  { version, isSwagger }: Specification,
): Node {
  const kept = tree.omit(tree.detach(written ?? tree.mapping({})), (key) => ABOUT_THE_VALUES.test(key));
  const type = tree.textAt(written, 'type') ?? typeOfValues(values);
  const fields: tree.Fields = {
    type: isNullable && version >= 3.1 && type !== undefined ? tree.shortList([type, 'null']) : type,
    enum: tree.shortList([...values.map(tree.detach), ...(isNullable ? [null] : [])]),
    [isSwagger ? 'x-nullable' : 'nullable']: (isNullable && version < 3.1 && type !== undefined) || undefined,
    default: implied && tree.detach(implied),
  };
  const schema = tree
    .fields(tree.mapping(fields))
    .reduce(
      (result, entry) => tree.put(result, entry, entry.key === 'type' ? ['enum'] : []),
      tree.editable(kept),
    );
  return tree.has(kept, 'description') || tree.has(kept, 'in') ? schema : tree.short(schema);
}

/** Returns a schema for all but some values. Swagger 2.0 has no `not`, so there it takes those too. */
export function excluding(
  written: Node | undefined,
  values: readonly Scalar[],
  specification: Specification,
): Node {
  const not = tree.short(tree.mapping({ enum: tree.shortList(values.map(tree.detach)) }));
  const own = tree.omit(written ?? tree.mapping({}), (key) =>
    /^(?:examples?|x-example|x-.*enum.*)$/i.test(key),
  );
  const isModelled = tree.isTrue(tree.dig(written, ['x-ms-enum', 'modelAsString']));
  const open = isModelled ? tree.omit(own, 'enum') : own;
  if (specification.isSwagger) return open;
  return tree.has(open, '$ref') || tree.has(open, 'not') || openapi.isIdentified(open)
    ? tree.mapping({ allOf: [open], not })
    : tree.set(open, 'not', not);
}
