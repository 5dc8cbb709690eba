import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { mapContent, mapField } from './operation-parts';

const JSON_TYPE = /^application\/(?:[^;]*\+)?json\s*(?:;|$)/i;

function withEveryBody(operation: Node, specification: Specification): Node {
  const bodies = openapi
    .requestContent(operation, [], specification)
    .filter(({ mediaType }) => JSON_TYPE.test(mediaType));
  const schemas = tree.distinct(
    bodies.map(({ schema }) => schema ?? tree.mapping({})),
    (schema) => schema,
  );
  if (schemas.length < 2) return operation;
  const widened = (own: Node): Node =>
    tree.mapping({ anyOf: [own, ...schemas.filter((other) => !tree.sameData(other, own)).map(tree.detach)] });
  return mapContent(operation, specification, (content, { status, mediaType }) =>
    status === undefined && (mediaType === bodies[0]?.mediaType || mediaType === 'application/json')
      ? mapField(content, 'schema', widened)
      : content,
  );
}

/** Widens one JSON media type to allow every JSON body, for tools that check only the first or `application/json`. */
export const oneJsonBody: Shape = {
  name: 'one-json-body',
  givesUp: 'the first JSON media type of a request also allows the bodies of the others',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) => withEveryBody(operation, specification)),
};
