import type { Overload } from '../model/overload';
import { requestContent, responseContent, schemaOfParameter, type Content } from '../openapi/operation';
import { partsOf, propertyNames, propertySchemas, requiredIn } from '../openapi/schema';
import type { Specification } from '../openapi/specification';
import { compact, constraintOf, keywordsOf, textConstraintOf } from './constraints';
import { groupBy } from './grouping';
import type { Expectation, Target } from './runtime/table';
import type { Form } from './templates';

/** What may tell apart overloads that have the same selectors. */
type Traits = Pick<Target, 'pathSchemas' | 'consumes' | 'produces' | 'expects'>;

/** OpenAPI says to ignore parameters with these names. */
const RESERVED = new Set(['header.accept', 'header.content-type', 'header.authorization']);

const mediaTypesOf = (content: readonly Content[]): string[] | undefined =>
  content.length > 0 ? [...new Set(content.map(({ mediaType }) => mediaType))].sort() : undefined;

/** The required fields, and the optional ones that list their values. */
function expectationsOf(
  overload: Overload,
  bodies: readonly Content[],
  specification: Specification,
): Expectation[] {
  const listsValues = (...schemas: Parameters<typeof keywordsOf>[0]): boolean =>
    ['enum', 'const'].some(keywordsOf(schemas, specification));
  const expectations: Expectation[] = [];
  for (const parameter of overload.parameters) {
    const { id, place, name, required } = parameter;
    const schema = schemaOfParameter(parameter);
    if ((place !== 'query' && place !== 'header') || RESERVED.has(id)) continue;
    if (!required && !listsValues(schema)) continue;
    expectations.push({
      in: place,
      name: place === 'header' ? name.toLowerCase() : name,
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

function traitsOf(overload: Overload, { parameters }: Form, specification: Specification): Traits {
  const bodies = requestContent(overload.operation, overload.parameters, specification);
  // Errors tend to come in one type for all, which would make every overload acceptable.
  const responses = responseContent(overload.operation, specification);
  const successes = responses.filter(({ status }) => /^[23]/.test(status));
  return compact<Traits>({
    pathSchemas: parameters.map(({ declared }) =>
      textConstraintOf(declared && schemaOfParameter(declared), specification),
    ),
    consumes: mediaTypesOf(bodies),
    produces: mediaTypesOf(
      successes.length > 0 ? successes : responses.filter(({ status }) => status === 'default'),
    ),
    expects: expectationsOf(overload, bodies, specification),
  });
}

/** For each of some overloads with the same selectors, the traits that not all of them share. */
export function tellingTraits(
  rivals: readonly { overload: Overload; form: Form }[],
  specification: Specification,
): Traits[] {
  if (rivals.length < 2) return [{}];
  const all = rivals.map(({ overload, form }) => traitsOf(overload, form, specification));
  const differ = (pick: (traits: Traits) => unknown): boolean =>
    new Set(all.map((traits) => JSON.stringify(pick(traits)))).size > 1;
  const slots = (all[0]?.pathSchemas ?? []).map((_, at) => differ((traits) => traits.pathSchemas?.[at]));
  const consumes = differ((traits) => traits.consumes);
  const produces = differ((traits) => traits.produces);
  const fields = groupBy(
    all.flatMap(({ expects = [] }) => expects),
    (field) => `${field.in} ${field.name}`,
  );
  // An optional field tells only where another overload gives it other values.
  const telling = new Set(
    fields.flatMap((same) => {
      const agree = new Set(same.map((each) => JSON.stringify(each))).size === 1;
      return agree && (same.length === all.length || same[0].optional) ? [] : same;
    }),
  );
  return all.map((traits) => {
    const expects = traits.expects?.filter((each) => telling.has(each)) ?? [];
    return compact<Traits>({
      pathSchemas: slots.includes(true)
        ? traits.pathSchemas?.map((schema, at) => (slots[at] ? schema : {}))
        : undefined,
      consumes: consumes ? traits.consumes : undefined,
      produces: produces ? traits.produces : undefined,
      expects: expects.length > 0 ? expects : undefined,
    });
  });
}
