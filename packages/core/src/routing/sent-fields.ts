import type { Overload } from '../model/overload';
import { isIgnored, isReadOnly, type Selector } from '../model/selector';
import { requestContent, schemaOfParameter, type Parameter } from '../openapi/operation';
import { partsOf, propertyNames, propertySchemas, requiredIn } from '../openapi/schema';
import type { Specification } from '../openapi/specification';
import { dig, get, has, isTrue, stringOf, textAt, textsOf } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { compact, constraintOf, formConstraintOf, keywordsOf, textConstraintOf } from './constraints';
import { isVersionParameter } from './joined-versions';
import type { Constraint, Field } from './runtime/table';

/** What an overload's parameters and body look like on the wire, where an object may be several fields. */

export interface SentField {
  readonly field: Field;
  readonly required: boolean;
  /** Whether its schema has an `enum` or a `const`. */
  readonly listsValues: boolean;
  /** It is a function because it warns of patterns that cannot be used, and most fields never break a tie. */
  constraint(): Constraint;
}

const FORM = /^(?:application\/x-www-form-urlencoded|multipart\/)/i;

const listsValues = (schemas: readonly (Node | undefined)[], specification: Specification): boolean =>
  ['enum', 'const'].some(keywordsOf(schemas, specification));

interface Pieces {
  /** The schema of the object, with those that it includes. */
  readonly parts: readonly Node[];
  /** Gives the name on the wire for a property. */
  nameOf(property: string): string;
  /** The value of `Field.parts`. */
  readonly names: readonly string[];
}

/** Returns how an object is taken apart, if it is. `styled` is the parameter or the encoding that has its `style`. */
function piecesOf(
  name: string,
  schemas: readonly (Node | undefined)[],
  styled: Node | undefined,
  specification: Specification,
): Pieces | undefined {
  const style = textAt(styled, 'style') ?? 'form';
  const isExploded = has(styled, 'explode') ? isTrue(get(styled, 'explode')) : style === 'form';
  if (style !== 'deepObject' && !(isExploded && /^(?:form|cookie)$/.test(style))) return undefined;
  const parts = schemas.flatMap((schema) => partsOf(schema, specification));
  if (style === 'deepObject')
    return { parts, nameOf: (property) => `${name}[${property}]`, names: [`${name}[*`] };
  const type = parts.map((part) => get(part, 'type')).find(Boolean);
  const names = propertyNames(parts);
  const isObject = type ? [stringOf(type), ...textsOf(type)].includes('object') : names.length > 0;
  return isObject
    ? { parts, nameOf: (property) => property, names: names.length > 0 ? names : ['*'] }
    : undefined;
}

/** An object's required properties stand for it. Without any, it is there if one of its pieces is. */
function inPieces(
  whole: Field,
  required: boolean,
  pieces: Pieces,
  specification: Specification,
): SentField[] {
  const demanded = required ? requiredIn(pieces.parts) : new Set<string>();
  const properties = [...new Set([...demanded, ...propertyNames(pieces.parts)])].map(
    (property): SentField => {
      const schemas = propertySchemas(pieces.parts, property);
      return {
        field: { in: whole.in, name: pieces.nameOf(property) },
        required: demanded.has(property),
        listsValues: listsValues(schemas, specification),
        constraint: () => textConstraintOf(schemas[0], specification),
      };
    },
  );
  if (demanded.size > 0) return properties;
  // An object that takes any name would claim the parameters of its rivals, so it only breaks a tie.
  const isTelling = required && !pieces.names.includes('*');
  const field = { ...whole, parts: pieces.names };
  return [{ field, required: isTelling, listsValues: false, constraint: () => ({}) }, ...properties];
}

const piecesOfParameter = (parameter: Parameter, specification: Specification): Pieces | undefined =>
  parameter.place === 'header' || specification.isSwagger || has(parameter.resolved, 'content')
    ? undefined
    : piecesOf(parameter.name, [schemaOfParameter(parameter)], parameter.resolved, specification);

function fieldsOfParameter(parameter: Parameter, specification: Specification): SentField[] {
  const { place, name, required, id } = parameter;
  if (place !== 'query' && place !== 'header' && place !== 'cookie') return [];
  if (isIgnored(parameter, specification) || isVersionParameter(id, specification)) return [];
  const field: Field = { in: place, name: place === 'header' ? name.toLowerCase() : name };
  const pieces = piecesOfParameter(parameter, specification);
  if (pieces) return inPieces(field, required, pieces, specification);
  const schema = schemaOfParameter(parameter);
  const constraint = (): Constraint => textConstraintOf(schema, specification);
  return [{ field, required, listsValues: listsValues([schema], specification), constraint }];
}

/** A property is required only if every media type requires it. One that is `readOnly` is never sent. */
function fieldsOfBody({ operation, parameters }: Overload, specification: Specification): SentField[] {
  const bodies = requestContent(operation, parameters, specification);
  const [parts = [], ...others] = bodies.map(({ schema }) => partsOf(schema, specification));
  const [demanded = [], ...alsoDemanded] = [parts, ...others].map(requiredIn);
  const form = bodies.find(({ mediaType }) => FORM.test(mediaType))?.mediaType;
  const body =
    form === undefined ? undefined : specification.resolve(get(operation, 'requestBody'), 'requestBodies');
  const names = new Set(demanded);
  return [...new Set([...demanded, ...propertyNames(parts)])].flatMap((name): SentField[] => {
    const schemas = propertySchemas(parts, name);
    if (isReadOnly(schemas, specification)) return [];
    const required = names.has(name) && alsoDemanded.every((each) => each.has(name));
    // Without a `style` or `explode`, an object in a form is one field of JSON.
    const encoding = dig(body, ['content', form ?? '', 'encoding', name]);
    const isStyled = has(encoding, 'style') || has(encoding, 'explode');
    const field = compact<Field>({
      in: 'body',
      name,
      parts: isStyled ? piecesOf(name, schemas, encoding, specification)?.names : undefined,
    });
    const constraint = (): Constraint =>
      (form === undefined ? constraintOf : formConstraintOf)(schemas, specification);
    return [{ field, required, listsValues: listsValues(schemas, specification), constraint }];
  });
}

export const sentFieldsOf = (overload: Overload, specification: Specification): SentField[] => [
  ...overload.parameters.flatMap((parameter) => fieldsOfParameter(parameter, specification)),
  ...fieldsOfBody(overload, specification),
];

/** Returns `Field.parts` for the parameter or the property of a form that a selector names. */
export function partsOfSelector(
  { id, place, name }: Selector,
  overload: Overload,
  specification: Specification,
): Field['parts'] {
  if (place === 'body')
    return fieldsOfBody(overload, specification).find(({ field }) => field.name === name)?.field.parts;
  const parameter = overload.parameters.find((each) => each.id === id);
  return parameter && piecesOfParameter(parameter, specification)?.names;
}
