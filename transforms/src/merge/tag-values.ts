import { model, openapi, tree, type Node, type Scalar, type Specification } from '@oas-xform/core';
import { alternativesIn, DEEPEST } from './declarations';

/** The values that a tag has in a schema, and in a key. */

const scalar = (type: Scalar['type'], text: string): Scalar => tree.newScalar(type, text);

export const stringValue = (text: string): Scalar => scalar('string', text);

/** The strings, numbers and booleans that the schemas list, if they list nothing else. */
export function listedValues(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar[] | undefined {
  const values = openapi.allowedValues(schemas, specification)?.map(tree.unalias);
  const areScalars = values?.every((value) => value?.kind === 'scalar' && value.type !== 'null');
  return values?.length && areScalars
    ? (values as Scalar[]).map(({ type, text }) => scalar(type, text))
    : undefined;
}

/** What the text of a key stands for, by the schemas of the tag: `1` is a number for an `integer`. */
export function typedValue(
  text: string,
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar {
  const listed = openapi.allowedValues(schemas, specification)?.map(tree.unalias);
  const same = listed?.find((value) => value?.kind === 'scalar' && value.text === text) as Scalar | undefined;
  if (same) return scalar(same.type, text);
  const types = openapi.typesOf(schemas, specification) ?? ['string'];
  if (types.includes('string')) return stringValue(text);
  if (types.includes('boolean') && /^(?:true|false)$/.test(text)) return scalar('boolean', text);
  const isNumber = (types.includes('integer') || types.includes('number')) && /^-?\d+(?:\.\d+)?$/.test(text);
  return isNumber ? scalar('number', text.replace(/(?<=^-?)0+(?=\d)/, '')) : stringValue(text);
}

/** The values of a property that an object must have. One with the flag `unsent` is not in these messages at all. */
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

/** The values that a request must have for a property. In a union, each member may require its own. */
export function sentValues(
  schema: Node | undefined,
  name: string,
  specification: Specification,
  depth = 0,
): Scalar[] | undefined {
  const own = requiredValues(schema, name, 'readOnly', specification);
  if (own || depth >= DEEPEST) return own;
  const parts = openapi.partsOf(schema, specification);
  // A branch for such a union demands an object with the tag, which would refuse `null`.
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

export const textsOf = (values: readonly Scalar[] | undefined): string[] =>
  values?.map(({ text }) => text) ?? [];

/** The values of each of `count` owners, if all have some and no two share one. It stops at the first that fails. */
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

/** A property by which a response says which of the schemas it has. One with a single value for each is preferred. */
export function payloadTag(
  schemas: readonly Node[],
  specification: Specification,
): { name: string; values: string[][] } | undefined {
  const tags = [...openapi.requiredIn(openapi.partsOf(schemas[0], specification))].flatMap((name) => {
    const values = disjoint(schemas.length, (index) =>
      requiredValues(schemas[index], name, 'writeOnly', specification),
    );
    return values && areStrings(values) ? { name, values: values.map(textsOf) } : [];
  });
  return tags.find(({ values }) => values.every((own) => own.length === 1)) ?? tags[0];
}
