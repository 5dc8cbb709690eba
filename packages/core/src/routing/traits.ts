import { partition } from '../group-by';
import type { Overload } from '../model/overload';
import { isIgnored } from '../model/selector';
import {
  requestContent,
  responseContent,
  schemaOfParameter,
  type Content,
  type Parameter,
} from '../openapi/operation';
import { partsOf, propertyNames, propertySchemas, requiredIn } from '../openapi/schema';
import type { Specification } from '../openapi/specification';
import { compact, constraintOf, keywordsOf, nonEmpty, textConstraintOf } from './constraints';
import { isVersionParameter } from './joined-versions';
import type { Expectation, Field, Target } from './runtime/table';
import type { RoutedPath } from './templates';

/** What may tell apart overloads that have the same selectors. */
type Traits = Pick<Target, 'pathSchemas' | 'consumes' | 'produces' | 'expects' | 'extras'>;

/** An overload that may get the same requests as others. */
export interface Rival {
  readonly overload: Overload;
  readonly form: RoutedPath;
}

/** Returns a parameter as a field of the table, or undefined if it cannot break a tie. */
function fieldOf(parameter: Parameter, specification: Specification): Field | undefined {
  const { place, name } = parameter;
  if ((place !== 'query' && place !== 'header') || isIgnored(parameter, specification)) return undefined;
  if (isVersionParameter(parameter.id, specification)) return undefined;
  return { in: place, name: place === 'header' ? name.toLowerCase() : name };
}

/** Returns each overload's optional parameters that not all of the others declare. */
function extrasOf(rivals: readonly Overload[], specification: Specification): Field[][] {
  const declarations = partition(
    rivals.flatMap(({ parameters }) => parameters),
    ({ id }) => id,
  );
  const shared = new Set(declarations.flatMap((same) => (same.length >= rivals.length ? same[0].id : [])));
  return rivals.map(({ parameters }) =>
    parameters.flatMap((each) =>
      each.required || shared.has(each.id) ? [] : (fieldOf(each, specification) ?? []),
    ),
  );
}

const mediaTypesOf = (content: readonly Content[]): string[] | undefined =>
  content.length > 0 ? [...new Set(content.map(({ mediaType }) => mediaType))].sort() : undefined;

/** Returns an overload's required fields, and the optional ones that list their values. */
function expectationsOf(
  overload: Overload,
  bodies: readonly Content[],
  specification: Specification,
): Expectation[] {
  const listsValues = (...schemas: Parameters<typeof keywordsOf>[0]): boolean =>
    ['enum', 'const'].some(keywordsOf(schemas, specification));
  const expectations: Expectation[] = [];
  for (const parameter of overload.parameters) {
    const { required } = parameter;
    const field = fieldOf(parameter, specification);
    const schema = schemaOfParameter(parameter);
    if (!field || (!required && !listsValues(schema))) continue;
    expectations.push({
      ...field,
      ...(!required && { optional: true }),
      ...textConstraintOf(schema, specification),
    });
  }
  const [parts = [], ...others] = bodies.map(({ schema }) => partsOf(schema, specification));
  const [required, ...alsoRequired] = [parts, ...others].map(requiredIn);
  for (const name of new Set([...(required ?? []), ...propertyNames(parts)])) {
    const schemas = propertySchemas(parts, name);
    const optional = ![required, ...alsoRequired].every((names) => names?.has(name));
    if (optional && !listsValues(...schemas)) continue;
    expectations.push({
      in: 'body',
      name,
      ...(optional && { optional }),
      ...constraintOf(schemas, specification),
    });
  }
  return expectations;
}

function traitsOf(overload: Overload, { parameters }: RoutedPath, specification: Specification): Traits {
  const bodies = requestContent(overload.operation, overload.parameters, specification);
  // Errors usually have one media type in all overloads, which would make every overload acceptable.
  const responses = responseContent(overload.operation, specification);
  const successes = responses.filter(({ status }) => /^[23]/.test(status));
  return compact<Traits>({
    pathSchemas: parameters.map(({ declared: [declared] }) =>
      textConstraintOf(declared && schemaOfParameter(declared), specification),
    ),
    consumes: mediaTypesOf(bodies),
    produces: mediaTypesOf(
      successes.length > 0 ? successes : responses.filter(({ status }) => status === 'default'),
    ),
    expects: expectationsOf(overload, bodies, specification),
  });
}

/**
 * Returns the expectations that not all rivals share. An optional field counts only if another gives it other values.
 */
function tellingExpectations(all: readonly Traits[]): Set<Expectation> {
  const fields = partition(
    all.flatMap(({ expects = [] }) => expects),
    (field) => `${field.in} ${field.name}`,
  );
  return new Set(
    fields.flatMap((same) => {
      const agree = new Set(same.map((each) => JSON.stringify(each))).size === 1;
      return agree && (same.length === all.length || same[0].optional) ? [] : same;
    }),
  );
}

/** Returns the body properties for which several overloads list values, with no value in two of them. */
function tagsAmong(expectations: Iterable<Expectation>): Set<Expectation> {
  const listed = [...expectations].filter((field) => field.in === 'body' && field.enum);
  return new Set(
    partition(listed, ({ name }) => name).flatMap((same) => {
      const values = same.flatMap((field) => field.enum ?? []);
      return same.length > 1 && new Set(values).size === values.length ? same : [];
    }),
  );
}

/** Given overloads with the same selectors, returns for each the traits that not all of them share. */
export function tellingTraits(rivals: readonly Rival[], specification: Specification): Traits[] {
  if (rivals.length < 2) return [{}];
  const all = rivals.map(({ overload, form }) => traitsOf(overload, form, specification));
  const differ = (pick: (traits: Traits) => unknown): boolean =>
    new Set(all.map((traits) => JSON.stringify(pick(traits)))).size > 1;
  const slots = (all[0]?.pathSchemas ?? []).map((_, at) => differ((traits) => traits.pathSchemas?.[at]));
  const consumes = differ((traits) => traits.consumes);
  const produces = differ((traits) => traits.produces);
  const telling = tellingExpectations(all);
  const tags = tagsAmong(telling);
  const extras = extrasOf(
    rivals.map(({ overload }) => overload),
    specification,
  );
  return all.map((traits, index) =>
    compact<Traits>({
      pathSchemas: slots.includes(true)
        ? traits.pathSchemas?.map((schema, at) => (slots[at] ? schema : {}))
        : undefined,
      consumes: consumes ? traits.consumes : undefined,
      produces: produces ? traits.produces : undefined,
      expects: nonEmpty(
        traits.expects
          ?.filter((each) => telling.has(each))
          .map((each) => (tags.has(each) ? { ...each, isTag: true } : each)),
      ),
      extras: nonEmpty(extras[index]),
    }),
  );
}
