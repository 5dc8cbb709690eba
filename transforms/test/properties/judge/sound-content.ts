import { imposedIn, isObject } from './description';
import { declarationsOf, standalone } from './schemas';
import { headerFaults } from './sound-parameters';
import {
  bodyOf,
  contentValidator,
  isMeant,
  MEDIA_TYPES,
  payloadsWith,
  responseOf,
  UNTAGGED,
} from './traffic';
import { fit, mediaFor, partTypes, serialise } from './wire';

/** Whether the body and the responses of a merged operation allow what those of an overload did. */

const FIELDS = { size: 7, note: 'a', list: ['a', 'b'] };

function* encodingFaults([was, own], [is, merged], mediaType, isTold) {
  const schemas = [standalone(was, own.schema), standalone(is, merged.schema)];
  for (const [name, value] of Object.entries(FIELDS)) {
    const declarations = declarationsOf(schemas[0], name);
    if (declarations.length === 0 || isTold(name)) continue;
    const [before, after] = [own.encoding?.[name] ?? {}, merged.encoding?.[name] ?? {}];
    if (serialise(before, value) !== serialise(after, value)) yield `a field is written otherwise: ${name}`;
    if (!mediaType.startsWith('multipart')) continue;
    const allowed = partTypes(after, declarationsOf(schemas[1], name));
    for (const type of merged.schema ? partTypes(before, declarations) : []) {
      if (!allowed.some((range) => fit(range, type) >= 0))
        yield `a part refuses a media type: ${name} ${type}`;
    }
    yield* headerFaults([was, before.headers], [is, after.headers], isTold);
  }
}

const examplesOf = (description, media) => [
  ...('example' in media ? [media.example] : []),
  ...Object.values(media.examples ?? {}).map((example) => description.resolve(example).value),
];

function* exampleFaults([was, own], [is, merged]) {
  const kept = examplesOf(is, merged).map((value) => JSON.stringify(value));
  for (const value of examplesOf(was, own)) {
    if (!kept.includes(JSON.stringify(value))) yield `an example is lost: ${JSON.stringify(value)}`;
  }
}

/** The payloads of a media type that `content` allows. A sequence is tried with each payload as its items. */
export function payloadsOf(description, content, mediaType, direction, candidates) {
  const allows = contentValidator(description, content, mediaType, direction);
  const isSequence = mediaType.endsWith('jsonl');
  return (isSequence ? candidates.filter(isObject).map((each) => [each, each]) : candidates).filter(
    (value) => allows(value) && isMeant(description, content, mediaType, value),
  );
}

function* contentFaults([was, own = {}], [is, merged = {}], { direction, candidates, added, isTold }) {
  for (const mediaType of MEDIA_TYPES.filter((type) => mediaFor(own, type).length > 0)) {
    const allows = contentValidator(is, merged, mediaType, direction);
    const refused = payloadsOf(was, own, mediaType, direction, candidates).find(
      (value) => !allows(value) && !(added && (value === null || allows({ ...value, ...added }))),
    );
    if (refused !== undefined) yield `a ${direction} is refused: ${mediaType} ${JSON.stringify(refused)}`;
    const [before, after] = [
      was.resolve(mediaFor(own, mediaType)[0]),
      is.resolve(mediaFor(merged, mediaType)[0]),
    ];
    if (after) yield* imposedIn(before, after, mediaType);
    if (after && is.version >= 3 && /form/.test(mediaType))
      yield* encodingFaults([was, before], [is, after], mediaType, isTold);
    if (after && mediaType in own)
      yield* exampleFaults([was, before], [is, is.resolve(merged[mediaType] ?? after)]);
  }
}

/** `added` is the property that `--tag` gives this overload's requests, if it does. */
export function* bodyFaults(overload, merged, selector, added, isTold) {
  const [own, after] = [bodyOf(overload), bodyOf(merged)];
  if (after.required && !own.required) yield 'the body is required';
  if (overload.fields.requestBody) yield* imposedIn(own, after, 'the body');
  const candidates = selector.slot === 'body kind' ? payloadsWith(selector.values) : UNTAGGED;
  const settings = { direction: 'request', candidates, added, isTold };
  yield* contentFaults([overload.description, own.content], [merged.description, after.content], settings);
}

const ANSWERS = [...UNTAGGED, ...payloadsWith(['x', 'y', 'z'])];

export function* responseFaults(overload, merged, isTold) {
  const [was, is] = [overload.description, merged.description];
  for (const status of [200, 201, 302, 404, 500]) {
    const [own, after] = [responseOf(overload, status, true), responseOf(merged, status, false)];
    if (own && !after) yield `a response is lost: ${status}`;
    if (!own || !after) continue;
    yield* imposedIn(own, after, status);
    const settings = { direction: 'response', candidates: ANSWERS, added: undefined, isTold };
    // In Swagger 2.0, a schema that says nothing can be left out.
    if (is.version >= 3 || after.content)
      yield* contentFaults([was, own.content], [is, after.content], settings);
    yield* headerFaults([was, own.headers], [is, after.headers], isTold);
  }
}
