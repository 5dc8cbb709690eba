import { discardComments, type Node, type Specification } from '@oas-xform/core';
import type * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { mapField, narrow } from '../../infer/narrow';
import { mapComponents } from '../sections';
import { isSuccess, mediaTypesFor, mediaVersionsOf } from '../identify/media-types';
import { sameVersion, servedTo } from '../identify/order';

/** Removes the media types of other versions, and the responses that belong only to those. */

/** Filters the entries of a mapping or list. If none would stay, all do. */
function keeping(
  holder: Node,
  stays: (key: string, value: Node) => boolean,
  specification: Specification,
): Node {
  const entries = tree.asSequence(holder)?.entries ?? tree.fields(holder);
  const dropped = entries.filter(({ key, value }) => !stays(key, value));
  if (dropped.length === entries.length) return holder;
  for (const entry of dropped) discardComments(specification, entry);
  return tree.mapValues(holder, (value, key) => (stays(key, value) ? value : undefined));
}

function withContentOf(version: string, holder: Node, specification: Specification): Node {
  return mapField(holder, 'content', (content) => {
    const list = tree
      .fields(content)
      .map(({ key, value }) => ({ mediaType: key, schema: tree.get(value, 'schema') }));
    const kept = mediaTypesFor(version, list);
    return keeping(content, (mediaType) => kept.includes(mediaType), specification);
  });
}

/** Filters the `consumes` and `produces` of a Swagger 2.0 operation or document. */
function withListsOf(version: string, holder: Node, specification: Specification): Node {
  return tree.mapValues(holder, (list, key) => {
    if (key !== 'consumes' && key !== 'produces') return list;
    const kept = mediaTypesFor(
      version,
      tree.textsOf(list).map((mediaType) => ({ mediaType, schema: undefined })),
    );
    return keeping(list, (_, item) => kept.includes(tree.textOf(item) ?? ''), specification);
  });
}

/** Filters the shared responses and request bodies in place, so that the references to them can stay. */
export function withSharedContentOf(version: string, specification: Specification): Specification {
  if (specification.isSwagger)
    return specification.with(withListsOf(version, specification.root, specification));
  return specification.with(
    mapComponents(specification, (entry, { role }) =>
      role === 'responses' || role === 'requestBodies'
        ? tree.withValue(entry, withContentOf(version, entry.value, specification))
        : entry,
    ),
  );
}

/**
 * Filters one operation, after `withSharedContentOf` has run. A changed body or response of another file is inlined.
 */
export function withOwnContentOf(
  version: string,
  overload: Pick<model.Overload, 'operation' | 'parameters'>,
  specification: Specification,
): Node {
  if (specification.isSwagger) return withListsOf(version, overload.operation, specification);
  const { success, byStatus } = mediaVersionsOf(overload, specification);
  const answered = servedTo(version, success);
  const stays = (status: string): boolean => {
    const versions = byStatus.get(status) ?? [];
    if (versions.length === 0) return true;
    const served = servedTo(version, versions);
    // A newer version may succeed with another status, but an error response applies until a version replaces it.
    if (!isSuccess(status)) return served !== undefined;
    return answered === undefined || (served !== undefined && sameVersion(served, answered));
  };
  const own = (holder: Node): Node => withContentOf(version, holder, specification);
  const sending = mapField(overload.operation, 'requestBody', (body) =>
    narrow(body, 'requestBodies', specification, own),
  );
  return mapField(sending, 'responses', (responses) =>
    tree.mapValues(keeping(responses, stays, specification), (response) =>
      narrow(response, 'responses', specification, own),
    ),
  );
}
