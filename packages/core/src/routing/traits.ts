import { groupBy, partition } from '../group-by';
import type { Overload } from '../model/overload';
import { requestContent, responseContent, schemaOfParameter, type Content } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { compact, nonEmpty, textConstraintOf } from './constraints';
import { describeField } from './describe';
import type { Expectation, Field, Target } from './runtime/table';
import { sentFieldsOf, type SentField } from './sent-fields';
import type { RoutedPath } from './templates';

/** What may tell apart overloads that have the same selectors. */
type Traits = Pick<Target, 'pathSchemas' | 'consumes' | 'produces' | 'expects' | 'extras'>;

/** An overload that may get the same requests as others. */
export interface Rival {
  readonly overload: Overload;
  readonly form: RoutedPath;
}

/** Returns each overload's optional parameters that not all of the others declare. */
function extrasOf(rivals: readonly (readonly SentField[])[]): Field[][] {
  const declarations = groupBy(rivals.flat(), ({ field }) => describeField(field));
  const isShared = (field: Field): boolean =>
    (declarations.get(describeField(field))?.length ?? 0) >= rivals.length;
  return rivals.map((sent) =>
    sent.flatMap(({ field, required }) => (required || field.in === 'body' || isShared(field) ? [] : field)),
  );
}

const mediaTypesOf = (content: readonly Content[]): string[] | undefined =>
  content.length > 0 ? [...new Set(content.map(({ mediaType }) => mediaType))].sort() : undefined;

/** Returns an overload's required fields, and the optional ones that list their values. */
const expectationsOf = (sent: readonly SentField[]): Expectation[] =>
  sent
    .filter(({ required, listsValues }) => required || listsValues)
    .map(({ field, required, constraint }) => ({
      ...field,
      ...(!required && { optional: true }),
      ...constraint(),
    }));

function traitsOf(
  { overload, form }: Rival,
  sent: readonly SentField[],
  specification: Specification,
): Traits {
  const bodies = requestContent(overload.operation, overload.parameters, specification);
  // Errors usually have one media type in all overloads, which would make every overload acceptable.
  const responses = responseContent(overload.operation, specification);
  const successes = responses.filter(({ status }) => /^[23]/.test(status));
  return compact<Traits>({
    pathSchemas: form.parameters.map(({ declared: [declared] }) =>
      textConstraintOf(declared && schemaOfParameter(declared), specification),
    ),
    consumes: mediaTypesOf(bodies),
    produces: mediaTypesOf(
      successes.length > 0 ? successes : responses.filter(({ status }) => status === 'default'),
    ),
    expects: expectationsOf(sent),
  });
}

/**
 * Returns the expectations that not all rivals share. An optional field counts only if another gives it other values.
 */
function tellingExpectations(all: readonly Traits[]): Set<Expectation> {
  const fields = partition(
    all.flatMap(({ expects = [] }) => expects),
    describeField,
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
  const sent = rivals.map(({ overload }) => sentFieldsOf(overload, specification));
  const all = rivals.map((rival, index) => traitsOf(rival, sent[index] ?? [], specification));
  const differ = (pick: (traits: Traits) => unknown): boolean =>
    new Set(all.map((traits) => JSON.stringify(pick(traits)))).size > 1;
  const slots = (all[0]?.pathSchemas ?? []).map((_, at) => differ((traits) => traits.pathSchemas?.[at]));
  const consumes = differ((traits) => traits.consumes);
  const produces = differ((traits) => traits.produces);
  const telling = tellingExpectations(all);
  const tags = tagsAmong(telling);
  const extras = extrasOf(sent);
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
