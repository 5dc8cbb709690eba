import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { mapContent, mapField } from './operation-parts';

/** Some tools read only the first media type of a body or response, or only `application/json`. */

const JSON_TYPE = /^application\/(?:[^;]*\+)?json\s*(?:;|$)/i;

/** Widens those two to allow every JSON payload of a response, or with no `status` of the request. */
function withEveryPayload(operation: Node, status: string | undefined, specification: Specification): Node {
  const payloads = (
    status === undefined
      ? openapi.requestContent(operation, [], specification)
      : openapi.responseContent(operation, specification).filter((each) => each.status === status)
  ).filter(({ mediaType }) => JSON_TYPE.test(mediaType));
  const schemas = tree.distinct(
    payloads.map(({ schema }) => schema ?? tree.mapping({})),
    (schema) => schema,
  );
  if (schemas.length < 2) return operation;
  const copyOf = (schema: Node): Node => tree.detach(openapi.referringToIdentified(schema, specification));
  const widened = (own: Node): Node =>
    tree.mapping({ anyOf: [own, ...schemas.filter((other) => !tree.sameData(other, own)).map(copyOf)] });
  return mapContent(operation, specification, (content, place) =>
    place.status === status && [payloads[0]?.mediaType, 'application/json'].includes(place.mediaType)
      ? mapField(content, 'schema', widened)
      : content,
  );
}

export const oneJsonBody: Shape = {
  name: 'one-json-body',
  givesUp: 'the first JSON media type of a request also allows the bodies of the others',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) => withEveryPayload(operation, undefined, specification)),
};

export const oneJsonResponse: Shape = {
  name: 'one-json-response',
  givesUp: 'the first JSON media type of a response also allows the bodies of the others',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      tree
        .keys(tree.get(operation, 'responses'))
        .reduce((result, status) => withEveryPayload(result, status, specification), operation),
    ),
};
