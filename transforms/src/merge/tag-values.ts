import type { Node, Scalar, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { alternativesIn, DEEPEST } from './declarations';

/** Reads the values of a tag from schemas and from keys. */

/** Returns the values that the schemas allow by `enum` or `const`, if all are strings, numbers or booleans. */
export function listedValues(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar[] | undefined {
  const values = openapi.allowedValues(schemas, specification)?.map(tree.unalias);
  const areScalars = values?.every((value) => value?.kind === 'scalar' && value.type !== 'null');
  return values?.length && areScalars
    ? (values as Scalar[]).map(({ type, text }) => tree.newScalar(type, text))
    : undefined;
}

/**
 * Returns the listed values of a required property. A property with the flag `unsent` is never sent, so it has none.
 */
export function requiredValues(
  schema: Node | undefined,
  name: string,
  unsent: 'readOnly' | 'writeOnly',
  specification: Specification,
): Scalar[] | undefined {
  const parts = openapi.partsOf(schema, specification);
  if (!openapi.requiredIn(parts).has(name)) return undefined;
  const declared = openapi.propertySchemas(parts, name);
  const all = declared.flatMap((each) => [each, ...openapi.partsOf(each, specification)]);
  return all.some((part) => tree.isTrue(tree.get(part, unsent)))
    ? undefined
    : listedValues(declared, specification);
}

export const distinctValues = (lists: readonly (readonly Scalar[])[]): Scalar[] => [
  ...new Map(lists.flat().map((value) => [value.text, value])).values(),
];

/** Returns the values that a request can have for a required property. In a union, each member may require its own. */
export function sentValues(
  schema: Node | undefined,
  name: string,
  specification: Specification,
  depth = 0,
): Scalar[] | undefined {
  const own = requiredValues(schema, name, 'readOnly', specification);
  if (own || depth >= DEEPEST) return own;
  const parts = openapi.partsOf(schema, specification);
  // A union that allows other types, such as `null`, has no tag: its branch would require an object and reject them.
  const isObject = openapi.typesOf([schema], specification)?.every((type) => type === 'object') ?? true;
  if (!isObject || model.isReadOnly(openapi.propertySchemas(parts, name), specification)) return undefined;
  for (const members of alternativesIn(parts)) {
    const lists = members.map((member) => sentValues(member, name, specification, depth + 1));
    if (lists.every((list) => list !== undefined)) return distinctValues(lists);
  }
  return undefined;
}

export const areStrings = (values: readonly (readonly Scalar[])[]): boolean =>
  values.every((own) => own.every(({ type }) => type === 'string'));

export const valueTexts = (values: readonly Scalar[] | undefined): string[] =>
  values?.map(({ text }) => text) ?? [];

/** Returns the values of each of `count` overloads, or undefined as soon as one has none or repeats another's. */
export function disjoint(
  count: number,
  valuesOf: (owner: number) => readonly Scalar[] | undefined,
): (readonly Scalar[])[] | undefined {
  const taken = new Set<string>();
  const all: (readonly Scalar[])[] = [];
  for (let owner = 0; owner < count; owner++) {
    const values = valuesOf(owner);
    if (!values || values.some(({ text }) => taken.has(text))) return undefined;
    for (const { text } of values) taken.add(text);
    all.push(values);
  }
  return all;
}

/** Finds a property that tells a response's schemas apart. It prefers one that has a single value in each schema. */
export function payloadTag(
  schemas: readonly Node[],
  specification: Specification,
): { name: string; values: string[][] } | undefined {
  const tags = [...openapi.requiredIn(openapi.partsOf(schemas[0], specification))].flatMap((name) => {
    const values = disjoint(schemas.length, (index) =>
      requiredValues(schemas[index], name, 'writeOnly', specification),
    );
    return values && areStrings(values) ? { name, values: values.map(valueTexts) } : [];
  });
  return tags.find(({ values }) => values.every((own) => own.length === 1)) ?? tags[0];
}
