import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** Reads a union as a flat list of alternatives, and finds what they have in common. */

/** Schemas that a value must all satisfy. An empty list allows any value. */
export type Parts = readonly Node[];

/** Unions that share inner unions can be satisfied in exponentially many ways, so each is opened only so often. */
const MOST_OPENINGS = 4;

/** Returns each way to satisfy one of the members, following `$ref`, `allOf` and the branches of unions. */
export function alternativesOf(members: readonly Parts[], specification: Specification): Parts[] {
  const openings = new Map<Node, number>();
  const open = (part: Node): Node[] => {
    const count = (openings.get(part) ?? 0) + 1;
    openings.set(part, count);
    return count > MOST_OPENINGS ? [] : openapi.branchesOf(part);
  };
  const under = (schemas: Parts, outer: Parts): Parts[] => {
    // A branch may include its own union again, as a subtype includes its parent.
    const own = schemas
      .flatMap((schema) => openapi.partsOf(schema, specification))
      .filter((part) => !outer.includes(part));
    const [parts, branches] = [[...outer, ...own], own.flatMap(open)];
    return branches.length > 0 ? branches.flatMap((branch) => under([branch], parts)) : [parts];
  };
  return members.flatMap((schemas) => under(schemas, []));
}

/** Returns the values that the parts give a keyword. */
export const valuesAt = (parts: Parts, keyword: string): Node[] =>
  parts.flatMap((part) => tree.get(part, keyword) ?? []);

function typeOfValue(value: Node): string {
  const data = tree.toData(value);
  if (data === null) return 'null';
  if (Array.isArray(data)) return 'array';
  return Number.isInteger(data) ? 'integer' : typeof data;
}

/** Returns the types that an alternative names, or that its `enum` implies. */
function declaredTypes(parts: Parts, specification: Specification): string[] | undefined {
  // The alternative has one branch of each of its unions, so the types of the other branches do not count.
  const own = parts.map((part) =>
    tree.omit(part, (key) => ['oneOf', 'anyOf', 'allOf', '$ref'].includes(key)),
  );
  const types =
    openapi.typesOf(own, specification) ?? openapi.allowedValues(own, specification)?.map(typeOfValue);
  return types && valuesAt(parts, 'nullable').some(tree.isTrue) ? [...types, 'null'] : types;
}

/** Returns the types of an alternative, but for `null`. Without a `type`, generators go by `properties` and `items`. */
export function typesIn(parts: Parts, specification: Specification): string[] {
  const declared = declaredTypes(parts, specification);
  if (declared) return declared.filter((type) => type !== 'null');
  if (['properties', 'additionalProperties'].some((keyword) => valuesAt(parts, keyword).length > 0))
    return ['object'];
  return [valuesAt(parts, 'items').length > 0 ? 'array' : 'any'];
}

/** Returns the one type of all alternatives, or `any`. */
export function commonType(alternatives: readonly Parts[], specification: Specification): string {
  const types = new Set(alternatives.flatMap((parts) => typesIn(parts, specification)));
  if (types.has('number')) types.delete('integer');
  const [type = 'any'] = types;
  return types.size === 1 ? type : 'any';
}

/** Returns the keywords that name a type and allow `null` too. */
export const orNull = (type: string, { version }: Specification): tree.Fields =>
  version < 3.1 ? { type, nullable: true } : { type: tree.shortList([type, 'null']) };

/** Returns the keywords that name the common type, unless they would rule out a value that an alternative allows. */
export function typeFields(
  type: string,
  alternatives: readonly Parts[],
  specification: Specification,
): tree.Fields {
  const declared = alternatives.map((parts) => declaredTypes(parts, specification));
  if (declared.includes(undefined)) return {};
  return declared.flat().includes('null') ? orNull(type, specification) : { type };
}

/** These keywords mean the same whatever stands beside them. */
const INDEPENDENT = [
  ...['format', 'pattern', 'minLength', 'maxLength', 'minimum', 'maximum', 'multipleOf'],
  ...['minItems', 'maxItems', 'uniqueItems', 'readOnly', 'writeOnly', 'deprecated', 'description'],
];

/** Returns the keywords on which all alternatives agree, and an `enum` if each lists its values. */
export function sharedKeywords(alternatives: readonly Parts[], specification: Specification): tree.Fields {
  const agreed = (keyword: string): Node | undefined => {
    const [first, ...others] = alternatives.map((parts) => valuesAt(parts, keyword)[0]);
    return first && others.every((other) => tree.sameData(first, other)) ? tree.detach(first) : undefined;
  };
  const type = commonType(alternatives, specification);
  const lists = alternatives.map((parts) => openapi.allowedValues(parts, specification));
  const values = tree.distinct(
    lists.flatMap((list) => list ?? []),
    (value) => value,
  );
  const listsAll = type === 'boolean' && values.filter((value) => typeOfValue(value) === type).length === 2;
  const hasEnum = values.length > 0 && !lists.includes(undefined) && !listsAll;
  // Without its `format`, an integer has 32 bits in generated code.
  const isLong =
    type === 'integer' && valuesAt(alternatives.flat(), 'format').map(tree.textOf).includes('int64');
  return {
    ...Object.fromEntries(INDEPENDENT.map((keyword) => [keyword, agreed(keyword)])),
    ...(isLong && { format: 'int64' }),
    enum: hasEnum ? tree.shortList(values.map(tree.detach)) : undefined,
  };
}
