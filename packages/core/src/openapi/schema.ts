import { groupBy } from '../group-by';
import {
  asMapping,
  field,
  fields,
  get,
  has,
  isTrue,
  items,
  keys,
  textAt,
  textOf,
  textsOf,
  unalias,
} from '../source/tree/access';
import { sameData } from '../source/tree/compare';
import type { Node, Scalar } from '../source/tree/node';
import type { Specification } from './specification';

export { isIdentified } from './identifiers';
export * from './schema-copy';

/** Returns a schema and all that it includes through `$ref` and `allOf`. A valid value satisfies every one of them. */
export function partsOf(schema: Node | undefined, specification: Specification): Node[] {
  const own = asMapping(schema);
  if (!own || (!has(own, '$ref') && !has(own, 'allOf'))) return own ? [own] : [];
  const parts = new Set<Node>();
  const add = (node: Node | undefined): void => {
    const part = asMapping(node);
    if (!part || parts.has(part)) return;
    if (specification.version >= 3.1 || !has(part, '$ref')) parts.add(part);
    if (has(part, '$ref')) add(specification.included(part));
  };
  add(schema);
  for (const part of parts) items(get(part, 'allOf')).forEach(add);
  return [...parts];
}

const partsOfAll = (schemas: readonly (Node | undefined)[], specification: Specification): Node[] =>
  schemas.flatMap((schema) => partsOf(schema, specification));

export const requiredIn = (parts: readonly Node[]): Set<string> =>
  new Set(parts.flatMap((part) => textsOf(get(part, 'required'))));

export const propertyNames = (parts: readonly Node[]): string[] => [
  ...new Set(parts.flatMap((part) => keys(get(part, 'properties')))),
];

/** The parts of a union of hundreds of branches are asked for each of their names, so they get an index. */
const MANY_PARTS = 16;
const propertyIndexes = new WeakMap<readonly Node[], ReadonlyMap<string, readonly Node[]>>();

/** Returns the schemas that the parts declare for one property. */
export function propertySchemas(parts: readonly Node[], name: string): Node[] {
  if (parts.length < MANY_PARTS)
    return parts.flatMap((part) => field(get(part, 'properties'), name)?.value ?? []);
  let index = propertyIndexes.get(parts);
  if (!index) {
    const declared = parts.flatMap((part) => fields(get(part, 'properties')));
    propertyIndexes.set(
      parts,
      (index = groupBy(
        declared,
        ({ key }) => key,
        ({ value }) => value,
      )),
    );
  }
  return [...(index.get(name) ?? [])];
}

/** Returns the only value that the schemas allow, if a `const` or a one-value `enum` fixes it. */
export function onlyValue(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar | undefined {
  for (const part of partsOfAll(schemas, specification)) {
    const allowed = items(get(part, 'enum'));
    const value = unalias(get(part, 'const') ?? (allowed.length === 1 ? allowed[0] : undefined));
    if (value?.kind === 'scalar' && value.type !== 'null') return value;
  }
  return undefined;
}

/** Returns the required properties of a schema that allow only one value. */
export function constantsOf(schema: Node | undefined, specification: Specification): Map<string, Scalar> {
  const parts = partsOf(schema, specification);
  const constants = new Map<string, Scalar>();
  for (const name of requiredIn(parts)) {
    const value = onlyValue(propertySchemas(parts, name), specification);
    if (value) constants.set(name, value);
  }
  return constants;
}

/** Returns the values that all the schemas allow, if `const` or `enum` lists them. */
export function allowedValues(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Node[] | undefined {
  const [first, ...others] = partsOfAll(schemas, specification)
    .filter((part) => has(part, 'const') || has(part, 'enum'))
    .map((part) => (has(part, 'const') ? [get(part, 'const') as Node] : items(get(part, 'enum'))));
  return first?.filter((value) => others.every((list) => list.some((other) => sameData(value, other))));
}

/** Returns the types that one part of a schema names, counting 3.0's `nullable` as `null`. */
function ownTypes(part: Node): string[] | undefined {
  const type = get(part, 'type');
  if (!type) return undefined;
  const named = textOf(type) === undefined ? textsOf(type) : [textOf(type) as string];
  return isTrue(get(part, 'nullable')) ? [...named, 'null'] : named;
}

/** Returns the types that all the schemas allow, looking into unions too. Returns undefined if they name no type. */
export function typesOf(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
  depth = 0,
): string[] | undefined {
  const lists: string[][] = [];
  for (const part of partsOfAll(schemas, specification)) {
    const alternatives = depth < DEEPEST ? (get(part, 'oneOf') ?? get(part, 'anyOf')) : undefined;
    const own = ownTypes(part);
    const united = alternatives && typesOfAny(items(alternatives), specification, depth + 1);
    if (own) lists.push(own);
    if (united) lists.push(united);
  }
  if (lists.length === 0 || (lists.length === 1 && lists[0]?.length === 1)) return lists[0];
  const isAllowed = (type: string): boolean =>
    lists.every((types) => types.includes(type) || (type === 'integer' && types.includes('number')));
  return [...new Set(lists.flat())].filter(isAllowed);
}

function typesOfAny(
  schemas: readonly Node[],
  specification: Specification,
  depth: number,
): string[] | undefined {
  const each = schemas.map((schema) => typesOf([schema], specification, depth));
  return each.length > 0 && each.every((types) => types !== undefined) ? each.flat() : undefined;
}

/** Limits the recursion, since unions can include one another. */
const DEEPEST = 4;

/** Whether the schema's own `type` leaves room for an array or an object. */
export const mayHaveParts = (schema: Node | undefined): boolean =>
  !/^(?:string|integer|number|boolean)$/.test(textAt(schema, 'type') ?? '');
