import { isObject } from './description';
import { declarationsOf, partsOf, standalone, validatorOf } from './schemas';
import { bodyOf, contentValidator, isMeant, payloadsWith, responseOf, schemaOf, UNTAGGED } from './traffic';
import { mediaFor } from './wire';

/** Whether the overloads of a split take every request that the operation took, and give every response. */

const VALUES = ['add', 'put', 'drop', 'other', true, false, 0, 7];
const PAYLOADS = [...UNTAGGED, ...payloadsWith([...VALUES, null])];
const MEDIA_TYPES = ['application/json', 'application/xml', 'text/plain', 'multipart/mixed', 'image/png'];
const SLOTS = { 'path.id': 'path 0', 'query.do': 'query do', 'header.x-do': 'header x-do' };

/** With a discriminator, a payload must be valid by the schema that its tag names. ajv does not know that. */
function fitsMapping(description, content, mediaType, body) {
  return mediaFor(content, mediaType).every((media) => {
    const { discriminator } = description.resolve(description.resolve(media).schema) ?? {};
    const $ref = discriminator?.mapping?.[body?.kind];
    return !discriminator?.mapping || ($ref !== undefined && validatorOf(description, { $ref })(body));
  });
}

function takesBody(operation, { mediaType, body }) {
  const { required, content = {} } = bodyOf(operation);
  if (mediaType === undefined) return !required;
  return contentValidator(operation.description, content, mediaType, 'request')(body);
}

/** A client sends the tag only in a media type that declares it. */
const declaresTag = (description, content, mediaType, body) =>
  body?.kind === undefined ||
  mediaFor(content, mediaType).every(
    (media) => declarationsOf(standalone(description, description.resolve(media).schema), 'kind').length > 0,
  );

const takesValues = ({ description, parameters }, { values }) =>
  Object.entries(values).every(([slot, value]) => {
    const parameter = parameters.get(slot);
    if (value === undefined || !parameter) return !parameter?.required;
    return validatorOf(description, schemaOf(parameter))(value);
  });

const takes = (operation, request) => takesValues(operation, request) && takesBody(operation, request);

/** Returns requests that an operation takes. `by` says which parameters are worth varying. */
export function requestsOf(operation, by) {
  const { description } = operation;
  const { content } = bodyOf(operation);
  const bodies = MEDIA_TYPES.flatMap((mediaType) =>
    PAYLOADS.filter((body) =>
      [isMeant, declaresTag, fitsMapping].every((holds) => holds(description, content, mediaType, body)),
    ).map((body) => ({ mediaType, body })),
  );
  const taken = [{}, ...bodies].filter((request) => takesBody(operation, request));
  const varied = by
    .flatMap((each) => SLOTS[each] ?? [])
    .reduce(
      (all, slot) =>
        all.flatMap((values) => [undefined, ...VALUES].map((value) => ({ ...values, [slot]: value }))),
      [{}],
    )
    .filter((values) => takesValues(operation, { values }));
  const count = Math.max(taken.length, varied.length);
  return taken.length === 0 || varied.length === 0
    ? []
    : Array.from({ length: count }, (_, at) => ({
        ...taken[at % taken.length],
        values: varied[at % varied.length],
      }));
}

/** Whether a body has the properties that an overload requires, and a tag that it lists. Routing looks no deeper. */
function looksLike(overload, { mediaType, body }, takesAnyType = false) {
  const { description } = overload;
  const { content = {} } = bodyOf(overload);
  // An overload without a body requires nothing of one.
  if (Object.keys(content).length === 0) return takesAnyType;
  return mediaFor(content, mediaType ?? '').some((media) => {
    const schema = standalone(description, description.resolve(media).schema);
    const required = partsOf(schema).flatMap((part) => part.required ?? []);
    const isSent = (name) => !declarationsOf(schema, name).some(({ readOnly }) => readOnly);
    const lists = partsOf(schema)
      .flatMap((part) => partsOf(part.properties?.kind))
      .flatMap((tag) => ('const' in tag ? [[tag.const]] : tag.enum ? [tag.enum] : []));
    // A router does not read a text that is not JSON.
    if (!isObject(body) && mediaType !== 'application/json') return true;
    const sent = isObject(body) ? body : {};
    return (
      required.every((name) => name in sent || !isSent(name)) &&
      (!('kind' in sent) || lists.every((list) => list.includes(sent.kind)))
    );
  });
}

/** `reached` gives the overload that the product routes a request to. */
export function* requestFaults(requests, overloads, by, reached) {
  for (const request of requests) {
    const taking = overloads.filter((overload) => takes(overload, request));
    if (taking.length === 0) return yield `a request is lost: ${JSON.stringify(request)}`;
    const found = reached(request);
    // Neither a tag nor a property of the body tells media types apart for a request that has no body.
    const isBodiless = by.includes('content-type') && request.mediaType === undefined;
    const takesAnyType = taking.some((each) => '*/*' in (bodyOf(each).content ?? {}));
    // An array satisfies any `required`, so properties may point to the wrong member, or to none that takes it.
    const isUntold =
      (found && looksLike(found, request, takesAnyType)) || !taking.some((each) => looksLike(each, request));
    const isInDoubt =
      found && takesValues(found, request) && (isBodiless || (by.includes('union') && isUntold));
    if (!taking.includes(found) && !isInDoubt)
      return yield `a request reaches an overload that refuses it: ${JSON.stringify(request)} ${found?.key}`;
  }
}

export function* responseFaults(operation, overloads) {
  const gives = (each, status, mediaType) =>
    contentValidator(each.description, responseOf(each, status)?.content, mediaType, 'response');
  for (const mediaType of MEDIA_TYPES) {
    const [before, ...after] = [operation, ...overloads].map((each) => gives(each, 200, mediaType));
    const lost = PAYLOADS.find((value) => before(value) && !after.some((allows) => allows(value)));
    if (lost !== undefined) yield `a response is lost: ${mediaType} ${JSON.stringify(lost)}`;
  }
  for (const status of [204, 404]) {
    if (responseOf(operation, status) && !overloads.every((overload) => responseOf(overload, status)))
      yield `a status is lost: ${status}`;
  }
}
