import { asMapping, field, get, has, items, keys, textAt, textsOf, unalias } from '../source/access';
import type { Node, Scalar } from '../source/node';
import type { Specification } from './specification';

/** A schema and all that it includes through `$ref` and `allOf`: the schemas that a value must all satisfy. */
export function partsOf(schema: Node | undefined, specification: Specification): Node[] {
  const own = asMapping(schema);
  if (!own || (!has(own, '$ref') && !has(own, 'allOf'))) return own ? [own] : [];
  const parts = new Set<Node>();
  const add = (node: Node | undefined): void => {
    const part = asMapping(node);
    if (part && (specification.version >= 3.1 || !has(part, '$ref'))) parts.add(part);
    if (has(part, '$ref')) add(specification.resolve(part, 'schemas'));
  };
  add(schema);
  for (const part of parts) items(get(part, 'allOf')).forEach(add);
  return [...parts];
}

export const requiredIn = (parts: readonly Node[]): Set<string> =>
  new Set(parts.flatMap((part) => textsOf(get(part, 'required'))));

export const propertyNames = (parts: readonly Node[]): string[] => [
  ...new Set(parts.flatMap((part) => keys(get(part, 'properties')))),
];

/** The schemas that the parts give one property. */
export const propertySchemas = (parts: readonly Node[], name: string): Node[] =>
  parts.flatMap((part) => field(get(part, 'properties'), name)?.value ?? []);

/** The one value that the schemas together allow, by `const` or an `enum` of one. */
export function onlyValue(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar | undefined {
  for (const part of schemas.flatMap((schema) => partsOf(schema, specification))) {
    const allowed = items(get(part, 'enum'));
    const value = unalias(get(part, 'const') ?? (allowed.length === 1 ? allowed[0] : undefined));
    if (value?.kind === 'scalar' && value.type !== 'null') return value;
  }
  return undefined;
}

/** The required properties of a schema that have one allowed value. */
export function constantsOf(schema: Node | undefined, specification: Specification): Map<string, Scalar> {
  const parts = partsOf(schema, specification);
  const constants = new Map<string, Scalar>();
  for (const name of requiredIn(parts)) {
    const value = onlyValue(propertySchemas(parts, name), specification);
    if (value) constants.set(name, value);
  }
  return constants;
}

/** Whether a value could be a list or an object, for all that the schema's own `type` says. */
export const mayHaveParts = (schema: Node | undefined): boolean =>
  !/^(?:string|integer|number|boolean)$/.test(textAt(schema, 'type') ?? '');
