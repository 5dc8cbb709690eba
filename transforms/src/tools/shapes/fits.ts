import { routing, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * Checks a generated example against its schema. A JSON Schema library would run the document's patterns with
 * backtracking, and could not follow its references. Where this check cannot tell, the example does not fit.
 */

type Data = unknown;
type Fits = (value: Data, schema: Node | undefined) => boolean;

/** The sampler does not heed these, and they are too rare to be worth checking. */
const UNCHECKED = ['$dynamicRef', 'unevaluatedItems', 'minContains', 'maxContains'];

/** Schemas can include each other without ever reaching a part of the value. */
const MOST_STEPS = 50_000;

const isObject = (value: Data): value is Record<string, Data> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const canonical = (value: Data): string =>
  JSON.stringify(value, (_, member: Data) =>
    isObject(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );

/** `NaN` where there is no such number, which fails every comparison. */
const numberAt = (schema: Node, keyword: string): number => Number(tree.textAt(schema, keyword));

const isWithin = (size: number, schema: Node, what: string): boolean =>
  !(size < numberAt(schema, `min${what}`) || size > numberAt(schema, `max${what}`));

function hasType(value: Data, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

function fitsNumber(value: number, schema: Node): boolean {
  // Before 3.1, `exclusiveMinimum` is a flag on `minimum`.
  const excluded = (keyword: string, flagged: string): number =>
    numberAt(schema, tree.isTrue(tree.get(schema, keyword)) ? flagged : keyword);
  const step = numberAt(schema, 'multipleOf');
  return (
    isWithin(value, schema, 'imum') &&
    !(value <= excluded('exclusiveMinimum', 'minimum') || value >= excluded('exclusiveMaximum', 'maximum')) &&
    (Number.isNaN(step) || Number.isInteger(value / step))
  );
}

function fitsText(value: string, schema: Node): boolean {
  const pattern = tree.textAt(schema, 'pattern');
  return (
    isWithin([...value].length, schema, 'Length') &&
    routing.FORMATS.get(tree.textAt(schema, 'format') ?? '')?.test(value) !== false &&
    (pattern === undefined || routing.matchesPattern(pattern, value))
  );
}

function fitsList(items: readonly Data[], schema: Node, fits: Fits): boolean {
  const first = tree.items(tree.get(schema, 'prefixItems'));
  return (
    isWithin(items.length, schema, 'Items') &&
    items.every((item, index) => fits(item, first[index] ?? tree.get(schema, 'items'))) &&
    (!tree.has(schema, 'contains') || items.some((item) => fits(item, tree.get(schema, 'contains')))) &&
    (!tree.isTrue(tree.get(schema, 'uniqueItems')) || new Set(items.map(canonical)).size === items.length)
  );
}

/** `declared` are the names that the whole schema has, of which this is one part. */
function fitsMembers(object: Record<string, Data>, schema: Node, declared: string[], fits: Fits): boolean {
  const schemasFor = (name: string): (Node | undefined)[] => {
    const patterned = tree
      .fields(tree.get(schema, 'patternProperties'))
      .flatMap(({ key, value }) => (routing.matchesPattern(key, name) ? value : []));
    const own = [...openapi.propertySchemas([schema], name), ...patterned];
    const unevaluated = declared.includes(name) ? undefined : tree.get(schema, 'unevaluatedProperties');
    return own.length > 0 ? own : [tree.get(schema, 'additionalProperties') ?? unevaluated];
  };
  return (
    isWithin(Object.keys(object).length, schema, 'Properties') &&
    Object.entries(object).every(
      ([name, value]) =>
        fits(name, tree.get(schema, 'propertyNames')) &&
        schemasFor(name).every((own) => fits(value, own)) &&
        fits(object, tree.dig(schema, ['dependentSchemas', name])) &&
        tree
          .textsOf(tree.dig(schema, ['dependentRequired', name]))
          .every((other) => Object.hasOwn(object, other)),
    )
  );
}

function fitsConditions(value: Data, schema: Node, fits: Fits): boolean {
  const fitsAt = (keyword: string): boolean => fits(value, tree.get(schema, keyword));
  const fitting = (keyword: string): number =>
    tree.items(tree.get(schema, keyword)).filter((branch) => fits(value, branch)).length;
  return (
    (!tree.has(schema, 'anyOf') || fitting('anyOf') > 0) &&
    (!tree.has(schema, 'oneOf') || fitting('oneOf') === 1) &&
    (!tree.has(schema, 'not') || !fitsAt('not')) &&
    (!tree.has(schema, 'if') || fitsAt(fitsAt('if') ? 'then' : 'else'))
  );
}

/** Whether a value is valid. A required property may be missing if it has the flag `absent`. */
export function fitsSchema(
  example: Data,
  whole: Node,
  absent: 'readOnly' | 'writeOnly',
  specification: Specification,
): boolean {
  let steps = 0;
  const isExcused = (name: string, parts: readonly Node[]): boolean =>
    openapi
      .propertySchemas(parts, name)
      .flatMap((property) => openapi.partsOf(property, specification))
      .some((part) => tree.isTrue(tree.get(part, absent)));

  const fitsPart = (value: Data, part: Node, parts: readonly Node[]): boolean => {
    if (UNCHECKED.some((keyword) => tree.has(part, keyword))) throw new RangeError('an unchecked keyword');
    if (!fitsConditions(value, part, fits)) return false;
    if (typeof value === 'number') return fitsNumber(value, part);
    if (typeof value === 'string') return fitsText(value, part);
    if (Array.isArray(value)) return fitsList(value, part, fits);
    return !isObject(value) || fitsMembers(value, part, openapi.propertyNames(parts), fits);
  };

  const fits: Fits = (value, schema) => {
    if (steps++ > MOST_STEPS) throw new RangeError('too many steps');
    if (!tree.asMapping(schema)) return schema === undefined || tree.isTrue(schema);
    const parts = openapi.partsOf(schema, specification);
    const lacks = (name: string): boolean =>
      isObject(value) && !Object.hasOwn(value, name) && !isExcused(name, parts);
    return (
      openapi.typesOf([schema], specification)?.some((type) => hasType(value, type)) !== false &&
      openapi
        .allowedValues([schema], specification)
        ?.some((own) => canonical(tree.toData(own)) === canonical(value)) !== false &&
      ![...openapi.requiredIn(parts)].some(lacks) &&
      parts.every((part) => fitsPart(value, part, parts))
    );
  };

  try {
    return fits(example, whole);
  } catch {
    // The pattern engine throws too, for what it cannot run in linear time.
    return false;
  }
}
