import type { Content, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mapField, narrow } from '../../infer/narrow';

/** Reads and narrows the success responses of an operation, in Swagger 2.0 and in OpenAPI 3. */

/** One media type of one success response. */
export interface Success extends Content {
  readonly status: string;
}

export const isSuccess = (status: string): boolean => status.startsWith('2');

/** In Swagger 2.0, a response without a schema has no body, whatever `produces` says. */
export const successesOf = (operation: Node, specification: Specification): Success[] =>
  openapi
    .responseContent(
      mapField(operation, 'responses', (all) => tree.omit(all, (status) => !isSuccess(status))),
      specification,
    )
    .filter(({ schema }) => schema !== undefined || !specification.isSwagger);

/** Returns a Swagger 2.0 operation with some of the media types that it has, or that it takes from the document. */
export function withMediaTypes(
  operation: Node,
  key: 'consumes' | 'produces',
  isKept: (mediaType: string) => boolean,
  { root }: Specification,
): Node {
  const list = tree.get(operation, key) ?? tree.shortList(tree.textsOf(tree.get(root, key)));
  const kept = tree.mapValues(list, (item) => (isKept(tree.textOf(item) ?? '') ? item : undefined));
  if (kept === list || tree.items(kept).length === 0) return operation;
  return tree.set(operation, key, kept, ['produces', 'parameters', 'responses']);
}

type Change = (media: Node, success: Success) => Node | undefined;

/** All media types share the response's schema here, so the first one that is kept decides it. */
function withSwaggerSuccesses(operation: Node, change: Change, specification: Specification): Node {
  const successes = successesOf(operation, specification);
  const produced = new Set<string>();
  const narrowed = (response: Node, status: string): Node | undefined => {
    const own = successes.filter((success) => success.status === status);
    const changed = own.map((success) => change(response, success));
    const kept = own.filter((_, index) => changed[index]).map(({ mediaType }) => mediaType);
    for (const mediaType of kept) produced.add(mediaType);
    const result = own.length > 0 ? changed.find(Boolean) : response;
    if (!result || kept.length === own.length) return result;
    return mapField(result, 'examples', (examples) => {
      const left = tree.omit(examples, (mediaType) => !kept.includes(mediaType));
      return tree.fields(left).length > 0 ? left : undefined;
    });
  };
  const answering = mapSuccesses(operation, narrowed, specification);
  return withMediaTypes(answering, 'produces', (mediaType) => produced.has(mediaType), specification);
}

const mapSuccesses = (
  operation: Node,
  change: (response: Node, status: string) => Node | undefined,
  specification: Specification,
): Node =>
  mapField(operation, 'responses', (responses) =>
    tree.mapValues(responses, (response, status) =>
      isSuccess(status)
        ? narrow(response, 'responses', specification, (each) => change(each, status))
        : response,
    ),
  );

/**
 * Returns the operation with each media type of its success responses changed, or left out. A response that loses
 * all of them goes too. In Swagger 2.0, `change` is given the response.
 */
export function withSuccesses(operation: Node, change: Change, specification: Specification): Node {
  if (specification.isSwagger) return withSwaggerSuccesses(operation, change, specification);
  const narrowed = (response: Node, status: string): Node | undefined => {
    const changed = mapField(response, 'content', (content) =>
      tree.mapValues(content, (media, mediaType) =>
        narrow(media, 'other', specification, (each) =>
          change(each, { status, mediaType, schema: tree.get(each, 'schema') }),
        ),
      ),
    );
    return changed === response || tree.fields(tree.get(changed, 'content')).length > 0 ? changed : undefined;
  };
  return mapSuccesses(operation, narrowed, specification);
}
